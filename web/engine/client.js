/** @import { EngineStatus, Fetching } from "./protocol.js" */
import { Thread } from "./thread.js";

/**
 * Jobs in one lane run in turn, and lanes run side by side.
 * @typedef {"short" | "plan" | "background"} Lane
 * @typedef {import("./thread.js").Task & {lane: Lane}} Order
 * @typedef {Order & {resolve: (result: any) => void, reject: (error: unknown) => void}} Job
 */

/** One for each lane. */
const MOST_THREADS = 3;

/** Runs bridge requests in a small pool of workers. Requests wait while Python loads or is down. */
export class EngineClient {
  /** @type {Thread[]} */
  #threads = [];
  /** @type {Job[]} */
  #waiting = [];
  /** @type {Set<Job>} */
  #running = new Set();
  /** @type {EngineStatus["stage"]} */
  #stage = "starting";
  #isWarm = false;
  /** After a worker fails to start, only a new request or a retry may start another. */
  #mayGrow = true;
  #onStatus;
  #onFetching;

  /** @param {(status: EngineStatus) => void} onStatus @param {(fetching: Fetching | null) => void} onFetching */
  constructor(onStatus, onFetching) {
    this.#onStatus = onStatus;
    this.#onFetching = onFetching;
  }

  /** Starts the first worker, or tries again after a failure. */
  start() {
    if (this.#threads.length > 0) return;
    this.#mayGrow = true;
    this.#setStatus({ stage: "starting" });
    this.#addThread();
  }

  /** From now on, every worker loads ahead what an edit may need, and a spare one stands ready. */
  warmUp() {
    this.#isWarm = true;
    for (const thread of this.#threads) if (thread.state !== "starting") preload(thread);
    this.#dispatch();
  }

  /**
   * Rejects with the engine's message on bad input or a crash, or with the signal's reason once aborted.
   * @param {Order} order @returns {Promise<any>}
   */
  request(order) {
    return new Promise((resolve, reject) => {
      order.signal.throwIfAborted();
      order.signal.addEventListener("abort", () => {
        reject(order.signal.reason);
        queueMicrotask(() => this.#dispatch());
      });
      this.#waiting.push({ ...order, resolve, reject });
      this.#mayGrow = true;
      this.#dispatch();
    });
  }

  #dispatch() {
    this.#threads = this.#threads.filter(({ state }) => state !== "ended");
    this.#waiting = this.#waiting.filter(({ signal }) => !signal.aborted);
    const takenLanes = new Set(
      [...this.#running].filter(({ signal }) => !signal.aborted).map(({ lane }) => lane),
    );
    let isShortOfThreads = false;
    for (const lane of /** @type {Lane[]} */ (["short", "plan", "background"])) {
      const job = takenLanes.has(lane) ? undefined : this.#waiting.find((job) => job.lane === lane);
      const thread = this.#threads.find(({ state }) => state === "idle");
      if (job && thread) this.#run(job, thread);
      else if (job) isShortOfThreads = true;
    }
    const count = this.#threads.length;
    const hasFree = this.#threads.some(({ state }) => state !== "busy");
    // Beyond the second, a spare is only worth its memory while two lanes are at work.
    const wantsSpare = this.#isWarm && (count < 2 || (!hasFree && takenLanes.size >= 2));
    const isWanted = wantsSpare || (isShortOfThreads && !hasFree);
    if (isWanted && this.#stage === "ready" && this.#mayGrow && count < MOST_THREADS) this.#addThread();
  }

  /** @param {Job} job @param {Thread} thread */
  async #run(job, thread) {
    this.#waiting.splice(this.#waiting.indexOf(job), 1);
    this.#running.add(job);
    await thread.run(job).then(job.resolve, job.reject);
    this.#running.delete(job);
    // The caller reacts first: its result may make the next job pointless.
    setTimeout(() => this.#dispatch());
  }

  #addThread() {
    const thread = new Thread(
      (status) => this.#followStart(thread, status),
      () => this.#onFetching(this.#threads.find(({ fetching }) => fetching)?.fetching ?? null),
    );
    this.#threads.push(thread);
  }

  /** Only the first worker's start is news, or the failure of the last. @param {Thread} thread @param {EngineStatus} status */
  #followStart(thread, status) {
    if (status.stage === "failed") this.#mayGrow = false;
    if (status.stage === "ready" && this.#isWarm) preload(thread);
    if (this.#stage !== "ready" || this.#threads.every(({ state }) => state === "ended"))
      this.#setStatus(status);
    this.#dispatch();
  }

  /** @param {EngineStatus} status */
  #setStatus(status) {
    this.#stage = status.stage;
    this.#onStatus(status);
  }
}

/** @param {Thread} thread */
function preload(thread) {
  thread.preload("highs");
  thread.preload("library");
}
