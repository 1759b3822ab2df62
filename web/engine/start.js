// Starting Pyodide from files in hand. The engine's workers download them; the sandbox is handed them.
/** @import { PyodideAPI, PyodideConfig } from "pyodide" */
import { ENGINE_ARCHIVE, IMPORT_ENGINE } from "./archives.js";

/**
 * @typedef {(stdlib: Uint8Array<ArrayBuffer>, config?: PyodideConfig) => Promise<PyodideAPI>} StartPyodide
 *
 * @typedef {object} Runtime
 * @property {WebAssembly.Module} module
 * @property {typeof import("pyodide").loadPyodide} loadPyodide
 * @property {PyodideConfig["createPyodideModule"]} createPyodideModule
 * @property {string} indexURL Nothing is requested from it.
 * @property {import("pyodide").LockfileInfo} lockInfo
 */

/** @param {Runtime} runtime @returns {StartPyodide} */
export function starterFor({ module, loadPyodide, createPyodideModule, indexURL, lockInfo }) {
  // With no packages listed, micropip has nothing to look up on another origin.
  const lockFileContents = { info: lockInfo, packages: {} };

  return (stdlib, config) => {
    const [networkFetch, { instantiateStreaming }] = [globalThis.fetch, WebAssembly];
    return new Promise((resolve, reject) => {
      globalThis.fetch = async (url, options) =>
        String(url).startsWith(indexURL) ? new Response(stdlib) : networkFetch(url, options);
      WebAssembly.instantiateStreaming = async (_, imports) => {
        const instance = WebAssembly.instantiate(module, imports);
        instance.catch(reject);
        return { module, instance: await instance };
      };
      loadPyodide({ indexURL, createPyodideModule, lockFileContents, ...config }).then(resolve, reject);
    }).finally(() => {
      globalThis.fetch = networkFetch;
      WebAssembly.instantiateStreaming = instantiateStreaming;
    });
  };
}

/** Only the modules in the snapshot can be used until `addLibrary`. @param {StartPyodide} start @param {Uint8Array} snapshot */
export async function startFromSnapshot(start, snapshot) {
  const pyodide = await start(new Uint8Array(), { _loadSnapshot: snapshot });
  // Pyodide keeps its settings, and with them a second copy of the whole memory.
  delete (/** @type {any} */ (pyodide)._api.config._loadSnapshot);
  // Otherwise every start would draw the same "random" numbers.
  pyodide.runPython("import random; random.seed()");
  // An empty archive makes an early import fail loudly, where a missing one would look like a missing module.
  pyodide.FS.writeFile(ENGINE_ARCHIVE, "");
  return pyodide;
}

/** @param {PyodideAPI} pyodide @param {Uint8Array} stdlib @param {Uint8Array} engine */
export function addLibrary(pyodide, stdlib, engine) {
  pyodide.FS.writeFile(pyodide.runPython(`"/lib/python%d%d.zip" % sys.version_info[:2]`), stdlib);
  pyodide.FS.writeFile(ENGINE_ARCHIVE, engine);
}

/** @param {StartPyodide} start @param {Uint8Array<ArrayBuffer>} stdlib @param {Uint8Array} engine */
export async function startPlainly(start, stdlib, engine) {
  const pyodide = await start(stdlib);
  pyodide.FS.writeFile(ENGINE_ARCHIVE, engine);
  pyodide.runPython(IMPORT_ENGINE);
  return pyodide;
}
