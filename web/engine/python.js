/** @import { PyodideAPI } from "pyodide" */
/** @import { EngineStatus, OnBytes } from "./protocol.js" */
/** @import { StartPyodide } from "./runtime.js" */
import { ENGINE_ARCHIVE, IMPORT_ENGINE } from "./archives.js";
import { Downloads } from "./download.js";
import { manifest } from "./manifest.js";
import { fetchRuntime } from "./runtime.js";

/**
 * @typedef {object} Python
 * @property {PyodideAPI} pyodide
 * @property {(onBytes?: OnBytes) => Promise<void>} [loadLibrary] Given after a boot from the snapshot, which
 *   holds the modules that the engine imports at its start. Any other import must wait for this.
 */

/**
 * Starts Python with `wavelane.bridge` imported, for any kind of worker.
 * @param {(status: EngineStatus) => void} report @returns {Promise<Python>}
 */
export async function bootPython(report) {
  const downloads = new Downloads((loaded, total) =>
    report(loaded < total ? { stage: "downloading", loaded, total } : { stage: "starting" }),
  );
  const runtime = fetchRuntime(downloads);
  try {
    return await bootFromSnapshot(runtime, downloads);
  } catch (error) {
    // Pyodide's snapshots are a private feature, so nothing depends on them but speed.
    const start = await runtime;
    console.warn("Starting Python without its snapshot.", error);
    return bootPlainly(start, downloads);
  }
}

/** @param {Promise<StartPyodide>} runtime @param {Downloads} downloads @returns {Promise<Python>} */
async function bootFromSnapshot(runtime, downloads) {
  const [start, snapshot] = await Promise.all([runtime, downloads.unpacked(manifest.snapshot)]);
  const pyodide = await start(new Uint8Array(), { _loadSnapshot: snapshot });
  // Pyodide keeps its settings, and with them a second copy of the whole memory.
  delete (/** @type {any} */ (pyodide)._api.config._loadSnapshot);
  // Otherwise every start would draw the same "random" numbers.
  pyodide.runPython("import random; random.seed()");
  const stdlibPath = pyodide.runPython(`"/lib/python%d%d.zip" % sys.version_info[:2]`);
  // An empty archive makes an early import fail loudly, where a missing one would look like a missing module.
  pyodide.FS.writeFile(ENGINE_ARCHIVE, "");
  return {
    pyodide,
    async loadLibrary(onBytes) {
      const [stdlib, engine] = await fetchLibrary(new Downloads(onBytes));
      pyodide.FS.writeFile(stdlibPath, stdlib);
      pyodide.FS.writeFile(ENGINE_ARCHIVE, engine);
    },
  };
}

/** @param {StartPyodide} start @param {Downloads} downloads @returns {Promise<Python>} */
async function bootPlainly(start, downloads) {
  const [stdlib, engine] = await fetchLibrary(downloads);
  const pyodide = await start(stdlib);
  pyodide.FS.writeFile(ENGINE_ARCHIVE, engine);
  pyodide.runPython(IMPORT_ENGINE);
  return { pyodide };
}

/** @param {Downloads} downloads */
function fetchLibrary(downloads) {
  return Promise.all([downloads.bytes(manifest.stdlib), downloads.bytes(manifest.engine)]);
}
