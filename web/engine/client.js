/** @import { EngineEvent, EngineStatus, FromWorker, ToWorker } from "./protocol.js" */

/**
 * @typedef {object} Job
 * @property {object} request
 * @property {(result: any) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {AbortSignal} signal
 * @property {(event: EngineEvent) => void} [onEvent]
 * @property {boolean} [urgent] Goes ahead of other work, which is started again afterward if it must be.
 */

/** Restarting Python takes seconds, so a job that is in the way first gets this long to end by itself. */
const GRACE_MS = 1500;

/** Runs bridge requests in a worker, one at a time. Requests wait while Python loads or is down. */
export class EngineClient {
  /** @type {Worker | undefined} */
  #worker;
  #ready = false;
  /** @type {Job[]} */
  #waiting = [];
  /** @type {Job | undefined} */
  #running;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #graceTimer;
  #onStatus;

  /** @param {(status: EngineStatus) => void} onStatus */
  constructor(onStatus) {
    this.#onStatus = onStatus;
  }

  /** Starts a new worker. Ending the old one is the only way to interrupt Python on a static host. */
  restart() {
    this.#shutDown();
    this.#onStatus({ stage: "starting" });
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => this.#receive(data);
    worker.onerror = (event) =>
      this.#setStatus({ stage: "failed", message: event.message || "Could not download the worker script." });
    this.#worker = worker;
    this.#send({ type: "boot", engineUrl: new URL("engine/", document.baseURI).href });
  }

  /**
   * Rejects with the engine's message on bad input, or with the signal's reason once aborted.
   * @param {object} request @param {Pick<Job, "signal" | "onEvent" | "urgent">} options
   * @returns {Promise<any>}
   */
  request(request, options) {
    return new Promise((resolve, reject) => {
      options.signal.throwIfAborted();
      const job = { request, resolve, reject, ...options };
      job.signal.addEventListener("abort", () => {
        reject(job.signal.reason);
        if (this.#running === job) this.#interruptSoon();
      });
      if (job.urgent) {
        this.#waiting.unshift(job);
        if (this.#running && !this.#running.urgent) this.#interruptSoon();
      } else {
        this.#waiting.push(job);
      }
      this.#runNext();
    });
  }

  #runNext() {
    this.#waiting = this.#waiting.filter((job) => !job.signal.aborted);
    if (!this.#ready || this.#running) return;
    this.#running = this.#waiting.shift();
    if (this.#running) this.#send({ type: "request", json: JSON.stringify(this.#running.request) });
  }

  /** @param {FromWorker} message */
  #receive(message) {
    if (message.type === "status") return this.#setStatus(message.status);
    const job = this.#running;
    if (message.type === "event") {
      if (!job?.signal.aborted) job?.onEvent?.(JSON.parse(message.json));
      return;
    }
    this.#clearRunning();
    const { result, error } = JSON.parse(message.json);
    if (error) job?.reject(new Error(error.message));
    else job?.resolve(result);
    // The caller reacts first: its result may make the next job pointless.
    setTimeout(() => this.#runNext());
  }

  /** @param {EngineStatus} status */
  #setStatus(status) {
    if (status.stage === "failed") this.#shutDown();
    this.#ready = status.stage === "ready";
    this.#onStatus(status);
    this.#runNext();
  }

  #interruptSoon() {
    this.#graceTimer ??= setTimeout(() => this.restart(), GRACE_MS);
  }

  #clearRunning() {
    clearTimeout(this.#graceTimer);
    this.#graceTimer = undefined;
    this.#running = undefined;
  }

  #shutDown() {
    if (this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.terminate();
    }
    this.#ready = false;
    if (this.#running) this.#waiting.push(this.#running);
    this.#clearRunning();
  }

  /** @param {ToWorker} message */
  #send(message) {
    this.#worker?.postMessage(message);
  }
}
