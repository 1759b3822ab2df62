/** @import { EngineFile } from "./protocol.js" */

/**
 * Like fetch, but any failure is an error that names the file.
 * @param {URL} url @param {RequestInit} [options]
 */
export async function fetchFile(url, options) {
  const name = url.pathname.split("/").at(-1);
  const response = await fetch(url, options).catch(() => {
    throw new Error(`Could not download ${name}. Check your connection.`);
  });
  if (!response.ok) throw new Error(`Could not download ${name}: the server answered ${response.status}.`);
  return response;
}

/**
 * Downloads files side by side. Sizes come from the manifest, because Content-Length counts compressed bytes.
 * @param {EngineFile[]} files @param {string} baseUrl @param {(loaded: number, total: number) => void} onProgress
 * @returns {Promise<Map<string, ArrayBuffer>>} The contents, by URL.
 */
export async function downloadAll(files, baseUrl, onProgress) {
  const total = files.reduce((sum, file) => sum + file.bytes, 0);
  let loaded = 0;
  const contents = new Map();
  await Promise.all(
    files.map(async (file) => {
      const url = new URL(file.path, baseUrl);
      const counter = new TransformStream({
        transform(chunk, controller) {
          loaded += chunk.length;
          onProgress(loaded, total);
          controller.enqueue(chunk);
        },
      });
      const { body } = await fetchFile(url);
      const buffer = await new Response(body?.pipeThrough(counter)).arrayBuffer().catch(() => null);
      if (buffer?.byteLength !== file.bytes) throw new Error(`${file.path} arrived incomplete or damaged.`);
      contents.set(url.href, buffer);
    }),
  );
  return contents;
}
