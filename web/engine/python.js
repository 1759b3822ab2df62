/** @import { PyodideAPI } from "pyodide" */
/** @import { EngineStatus, OnBytes } from "./protocol.js" */
/** @import { StartPyodide } from "./start.js" */
import { Downloads } from "./download.js";
import { manifest } from "./manifest.js";
import { fetchRuntime } from "./runtime.js";
import { addLibrary, startFromSnapshot, startPlainly } from "./start.js";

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
  const pyodide = await startFromSnapshot(start, snapshot);
  return {
    pyodide,
    async loadLibrary(onBytes) {
      const [stdlib, engine] = await fetchLibrary(new Downloads(onBytes));
      addLibrary(pyodide, stdlib, engine);
    },
  };
}

/** @param {StartPyodide} start @param {Downloads} downloads @returns {Promise<Python>} */
async function bootPlainly(start, downloads) {
  const [stdlib, engine] = await fetchLibrary(downloads);
  return { pyodide: await startPlainly(start, stdlib, engine) };
}

/** @param {Downloads} downloads */
function fetchLibrary(downloads) {
  return Promise.all([downloads.bytes(manifest.stdlib), downloads.bytes(manifest.engine)]);
}
