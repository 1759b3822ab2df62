/** @import { EngineFile, OnBytes } from "./protocol.js" */
import { siteUrl } from "./manifest.js";

/** @param {URL} url */
export const fileName = (url) => url.pathname.slice(url.pathname.lastIndexOf("/") + 1);

/** Like fetch, but any failure is an error that names the file. @param {URL} url */
export async function fetchFile(url) {
  const name = fileName(url);
  const response = await fetch(url).catch(() => {
    throw new Error(`Could not download ${name}. Check your connection.`);
  });
  if (!response.ok) throw new Error(`Could not download ${name}: the server answered ${response.status}.`);
  return response;
}

/**
 * The offline copy, read directly: that is quicker than through the service worker, and needs no progress bar.
 * Paths carry a hash, so a copy from any release is right.
 * @param {EngineFile} file
 */
export async function storedCopy(file) {
  return globalThis.caches?.match(siteUrl(file.path), { ignoreVary: true }).catch(() => undefined);
}

/** Downloads that share one progress bar. Sizes come from the build: Content-Length counts compressed bytes. */
export class Downloads {
  #loaded = 0;
  #total = 0;
  #percent = -1;
  #onBytes;

  /** @param {OnBytes} [onBytes] */
  constructor(onBytes) {
    this.#onBytes = onBytes;
  }

  /**
   * Hands the file to `read` while it is still arriving.
   * @template T
   * @param {EngineFile} file @param {(body: ReadableStream) => Promise<T>} read
   * @param {Response} [response] If the file has been asked for already.
   */
  async stream(file, read, response) {
    this.#total += file.bytes;
    const url = siteUrl(file.path);
    let received = 0;
    const counter = new TransformStream({
      transform: (chunk, controller) => {
        received += chunk.length;
        this.#count(chunk.length);
        controller.enqueue(chunk);
      },
      flush() {
        if (received !== file.bytes) throw new Error("It is incomplete.");
      },
    });
    const body = /** @type {ReadableStream} */ ((response ?? (await fetchFile(url))).body);
    return read(body.pipeThrough(counter)).catch((cause) => {
      throw new Error(`Could not load ${fileName(url)}: ${cause.message}`, { cause });
    });
  }

  /** @param {EngineFile} file */
  bytes(file) {
    return this.stream(file, readBytes);
  }

  /** The contents of a gzipped file, which the service worker may have unpacked. @param {EngineFile} file */
  async unpacked(file) {
    const response = (await storedCopy(file)) ?? (await fetchFile(siteUrl(file.path)));
    if (response.headers.has("Wavelane-Unpacked")) return new Uint8Array(await response.arrayBuffer());
    return this.stream(
      file,
      async (body) => readBytes(body.pipeThrough(new DecompressionStream("gzip"))),
      response,
    );
  }

  /** @param {number} bytes */
  #count(bytes) {
    this.#loaded += bytes;
    const percent = Math.floor((100 * this.#loaded) / this.#total);
    if (percent !== this.#percent) this.#onBytes?.(this.#loaded, this.#total);
    this.#percent = percent;
  }
}

/** @param {ReadableStream} body */
const readBytes = async (body) => new Uint8Array(await new Response(body).arrayBuffer());
