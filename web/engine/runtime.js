/** @import { PyodideAPI, PyodideConfig } from "pyodide" */
import { manifest, siteUrl } from "./manifest.js";

/** @typedef {(stdlib: Uint8Array<ArrayBuffer>, config?: PyodideConfig) => Promise<PyodideAPI>} StartPyodide */

/**
 * Fetches and compiles Pyodide. Left to download its own files, it reports no progress and hangs when one fails.
 * @param {import("./download.js").Downloads} downloads @returns {Promise<StartPyodide>}
 */
export async function fetchRuntime(downloads) {
  const indexURL = siteUrl(manifest.pyodide).href;
  const headers = { "Content-Type": "application/wasm" };
  const [module, { loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    downloads.stream(manifest.wasm, (body) => WebAssembly.compileStreaming(new Response(body, { headers }))),
    /** @type {Promise<typeof import("pyodide")>} */ (import(/* @vite-ignore */ `${indexURL}pyodide.mjs`)),
    import(/* @vite-ignore */ `${indexURL}pyodide.asm.mjs`),
  ]);
  // With no packages listed, micropip has nothing to look up on another origin.
  const lockFileContents = { info: manifest.lockInfo, packages: {} };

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
