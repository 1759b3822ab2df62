/** @import { EngineEvent, EngineStatus, Fetching, FromWorker, ToWorker } from "./protocol.js" */

/**
 * @typedef {object} Task
 * @property {{op: string}} request
 * @property {AbortSignal} signal
 * @property {(event: EngineEvent) => void} [onEvent]
 */

/** Ending a worker is the only way to interrupt Python on a static host. One that is nearly done is spared. */
const GRACE_MS = 150;

/** One worker, as the page sees it. */
export class Thread {
  /** @type {"starting" | "idle" | "busy" | "ended"} */
  state = "starting";
  /** @type {Fetching | null} */
  fetching = null;
  #worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  /** @type {{resolve: (json: string) => void, reject: (error: Error) => void, onEvent?: Task["onEvent"]} | undefined} */
  #call;
  #onStatus;
  #onFetching;

  /** @param {(status: EngineStatus) => void} onStatus Tells how the start goes. @param {() => void} onFetching */
  constructor(onStatus, onFetching) {
    this.#onStatus = onStatus;
    this.#onFetching = onFetching;
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => this.#crash(event.message || "Could not download the worker script.");
  }

  /** Fetches whatever the bridge says it needs, and asks again. @param {Task} task @returns {Promise<any>} */
  async run(task) {
    this.state = "busy";
    try {
      const loaded = new Set();
      for (;;) {
        const { needs, result } = await this.#compute(task);
        if (!needs) return result;
        if (loaded.has(needs)) throw new Error(`The engine could not use ${needs}. Reload the page.`);
        loaded.add(needs);
        task.signal.throwIfAborted();
        this.#setFetching({ name: needs, loaded: 0, total: 0 });
        await this.#ask({ type: "load", name: needs }).finally(() => this.#setFetching(null));
      }
    } finally {
      if (this.state === "busy") this.state = "idle";
    }
  }

  /** @param {string} name */
  preload(name) {
    this.#worker.postMessage(/** @satisfies {ToWorker} */ ({ type: "preload", name }));
  }

  end(reason = "The engine was restarted.") {
    this.state = "ended";
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#call?.reject(new Error(reason));
  }

  /** @param {Task} task */
  async #compute({ request, signal, onEvent }) {
    signal.throwIfAborted();
    let timer;
    const endSoon = () => (timer = setTimeout(() => this.end(), GRACE_MS));
    signal.addEventListener("abort", endSoon);
    try {
      // The snapshot holds all that a solve imports, so the first plan need not wait for Python's library.
      const isSelfContained = request.op === "solve";
      return await this.#ask({ type: "request", json: JSON.stringify(request), isSelfContained }, (event) => {
        if (!signal.aborted) onEvent?.(event);
      });
    } finally {
      signal.removeEventListener("abort", endSoon);
      clearTimeout(timer);
    }
  }

  /** @param {ToWorker} message @param {Task["onEvent"]} [onEvent] */
  async #ask(message, onEvent) {
    this.#worker.postMessage(message);
    const response = JSON.parse(
      await new Promise((resolve, reject) => (this.#call = { resolve, reject, onEvent })),
    );
    if (response.error) throw new Error(response.error.message);
    return response;
  }

  /** @param {FromWorker} message */
  #receive(message) {
    if (message.type === "status") {
      if (message.status.stage === "ready") this.state = "idle";
      this.#onStatus(message.status);
    } else if (message.type === "fetching") this.#setFetching(message.fetching);
    else if (message.type === "crash") this.#crash(message.message);
    else if (message.type === "event") this.#call?.onEvent?.(JSON.parse(message.json));
    else this.#call?.resolve(message.json);
  }

  /** @param {Fetching | null} fetching */
  #setFetching(fetching) {
    this.fetching = fetching;
    this.#onFetching();
  }

  /** Python may be left in any state, so the worker is not used again. @param {string} message */
  #crash(message) {
    const wasStarting = this.state === "starting";
    this.end(
      /MemoryError|out of memory|allocation failed|bad_alloc|\bOOM\b/i.test(message)
        ? "The engine ran out of memory. Your work is unchanged. Try fewer lightpaths or a simpler method."
        : `The engine hit an unexpected error (${message}). Your work is unchanged.`,
    );
    if (wasStarting) this.#onStatus({ stage: "failed", message });
  }
}
