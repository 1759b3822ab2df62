/** @import { StartPyodide } from "./start.js" */
import { storedCopy } from "./download.js";
import { manifest, siteUrl } from "./manifest.js";
import { starterFor } from "./start.js";

/**
 * Fetches and compiles Pyodide. Left to download its own files, it reports no progress and hangs when one fails.
 * @param {import("./download.js").Downloads} downloads @returns {Promise<StartPyodide>}
 */
export async function fetchRuntime(downloads) {
  const indexURL = siteUrl(manifest.pyodide).href;
  const [module, { loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    compile(downloads),
    /** @type {Promise<typeof import("pyodide")>} */ (import(/* @vite-ignore */ `${indexURL}pyodide.mjs`)),
    import(/* @vite-ignore */ `${indexURL}pyodide.asm.mjs`),
  ]);
  return starterFor({ module, loadPyodide, createPyodideModule, indexURL, lockInfo: manifest.lockInfo });
}

/** @param {import("./download.js").Downloads} downloads */
async function compile(downloads) {
  const stored = await storedCopy(manifest.wasm);
  const headers = { "Content-Type": "application/wasm" };
  if (stored?.headers.get("Content-Type") === headers["Content-Type"])
    return WebAssembly.compileStreaming(stored);
  return downloads.stream(manifest.wasm, (body) =>
    WebAssembly.compileStreaming(new Response(body, { headers })),
  );
}
