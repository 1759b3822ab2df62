import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { writeEngineFiles } from "./engine-files.js";
import { writeExampleFiles } from "./example-files.js";
import { dist, fail, root } from "./project.js";

export const viteOptions = { configFile: join(root, "vite.config.js"), build: { outDir: dist } };

/** Writes the whole site to the output folder, and uses no other folder on the way. */
export async function buildSite() {
  // The build empties its output folder, which a mistyped WAVELANE_DIST would make costly.
  if (existsSync(dist) && readdirSync(dist).length > 0 && !existsSync(join(dist, "assets"))) {
    fail(`${dist} holds files that are not a built site. Empty it, or choose another WAVELANE_DIST.`);
  }
  // Imported late: on a fresh clone, Vite is installed only after this module has loaded.
  const { build } = await import("vite");
  await build({ ...viteOptions, logLevel: "warn" });
  writeEngineFiles(join(dist, "engine"));
  writeExampleFiles(dist);
  console.log(`Built the site in ${dist}`);
}
