/** @import { EngineStatus, Manifest } from "./protocol.js" */
import { downloadAll, fetchFile } from "./download.js";

/** @typedef {(request: string, emit: (event: string) => void) => string} Bridge */

/**
 * Starts Pyodide, installs the engine's wheel, and returns `wavelane.bridge.handle`.
 * @param {string} engineUrl @param {(status: EngineStatus) => void} report
 * @param {(call: string) => string | undefined} callSolver
 * @returns {Promise<Bridge>}
 */
export async function bootPython(engineUrl, report, callSolver) {
  /** @type {Manifest} */
  const manifest = await (await fetchFile(new URL("manifest.json", engineUrl), { cache: "no-cache" })).json();
  const indexURL = new URL(manifest.pyodide, engineUrl).href;
  const [files, { loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    downloadAll([...manifest.runtime, manifest.wheel], engineUrl, (loaded, total) =>
      report({ stage: "downloading", loaded, total }),
    ),
    /** @type {Promise<typeof import("pyodide")>} */ (import(/* @vite-ignore */ `${indexURL}pyodide.mjs`)),
    import(/* @vite-ignore */ `${indexURL}pyodide.asm.mjs`),
  ]);

  report({ stage: "starting" });
  const pyodide = await servingFromMemory(files, () => loadPyodide({ indexURL, createPyodideModule }));
  const wheel = /** @type {ArrayBuffer} */ (files.get(new URL(manifest.wheel.path, engineUrl).href));
  const sitePackages = pyodide.runPython("import site; site.getsitepackages()[0]");
  pyodide.unpackArchive(wheel, "zip", { extractDir: sitePackages });
  pyodide.runPython("from wavelane.programs.highs import use_page_solver; use_page_solver")(callSolver);
  return pyodide.runPython("from wavelane.bridge import handle; handle");
}

/**
 * Pyodide reports no progress for its own downloads, and hangs when one fails. So the files are downloaded
 * first, and its fetches are answered from memory while it starts.
 * @template T
 * @param {Map<string, ArrayBuffer>} files @param {() => Promise<T>} start
 */
async function servingFromMemory(files, start) {
  const networkFetch = globalThis.fetch;
  globalThis.fetch = async (resource, options) => {
    const url = String(resource);
    if (!files.has(url)) return networkFetch(resource, options);
    const type = url.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    return new Response(files.get(url), { headers: { "Content-Type": type } });
  };
  try {
    return await start();
  } finally {
    globalThis.fetch = networkFetch;
  }
}
