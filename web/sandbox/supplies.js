// The sandbox has no network, so the page fetches all that it needs.
import { Downloads, fetchFile } from "../engine/download.js";
import { manifest, siteUrl } from "../engine/manifest.js";
import workerUrl from "./worker.js?worker&url";

/** @type {ReturnType<typeof fetchAll> | undefined} */
let fetched;

/** Fetches once; after a failure, the next call tries again. */
export function fetchSupplies() {
  fetched ??= fetchAll();
  fetched.catch(() => (fetched = undefined));
  return fetched;
}

async function fetchAll() {
  const downloads = new Downloads();
  /** @param {string} path */
  const blob = async (path) => (await fetchFile(siteUrl(path))).blob();
  const [script, loader, runtime, wasm, stdlib, engine, networkx, snapshot] = await Promise.all([
    fetchFile(new URL(workerUrl, document.baseURI)).then((response) => response.text()),
    blob(`${manifest.pyodide}pyodide.mjs`),
    blob(`${manifest.pyodide}pyodide.asm.mjs`),
    blob(manifest.wasm.path),
    blob(manifest.stdlib.path),
    blob(manifest.engine.path),
    blob(manifest.wheels.networkx.path),
    // Python starts without the snapshot too, only slower.
    downloads.unpacked(manifest.snapshot).then(
      (bytes) => new Blob([bytes]),
      () => new Blob(),
    ),
  ]);
  const files = { loader, runtime, wasm, stdlib, engine, networkx, snapshot };
  return { script, files, lockInfo: manifest.lockInfo };
}
