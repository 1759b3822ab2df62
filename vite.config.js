import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  root: fileURLToPath(new URL("web", import.meta.url)),
  // Relative URLs let the same build be served from any sub-path.
  base: "./",
  // A missing file must be a 404, as on a static host, not a copy of index.html.
  appType: "mpa",
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  // HiGHS imports this only when it runs in Node.
  worker: { format: "es", rolldownOptions: { external: ["node:module"] } },
  build: { emptyOutDir: true, assetsInlineLimit: 0 },
});
