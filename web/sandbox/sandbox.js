// One sandbox, as the page sees it. Once code has run there, nothing that it sends is trusted.
/** @import { Supplies } from "./protocol.js" */
import { startWalledWorker } from "./frame.js";
import { MOST_OUTPUT, MOST_RESPONSE } from "./protocol.js";
import { fetchSupplies } from "./supplies.js";

const MOST_MESSAGE = 10_000;

/** From the first sandbox, before it saw any code. @type {Uint8Array | undefined} */
let bytecode;
/** @type {Sandbox | undefined} */
let spare;

/** Starts Python ahead of the next run. */
export function prepareSandbox() {
  if (!spare || spare.hasEnded) spare = new Sandbox();
  return spare;
}

/** A Python that has run no code yet. The caller ends it. */
export function takeSandbox() {
  const taken = prepareSandbox();
  spare = undefined;
  return taken;
}

/** A failure of the user's code. With a `line`, the message is a traceback. */
export class CodeFailure extends Error {
  /** @param {string} message @param {number} [line] */
  constructor(message, line) {
    super(message.length > MOST_MESSAGE ? `…${message.slice(-MOST_MESSAGE)}` : message);
    this.line = line;
  }
}

class Sandbox {
  hasEnded = false;
  /** @type {(text: string) => void} */
  onOutput = () => {};
  /** @type {ReturnType<typeof startWalledWorker> | undefined} */
  #worker;
  /** @type {{resolve: (text: string) => void, reject: (error: Error) => void} | undefined} */
  #call;
  #hasSeenCode = false;
  #outputLeft = MOST_OUTPUT;
  /** @type {Error | undefined} */
  #failure;
  ready = this.#start();

  constructor() {
    this.ready.catch((error) => this.end(error));
  }

  /** @param {object} request @returns {Promise<Record<string, unknown>>} */
  async ask(request) {
    this.#hasSeenCode = true;
    const response = Object(JSON.parse(await this.#send(JSON.stringify(request))));
    const { traceback, line, refusal } = response;
    if (typeof traceback === "string") throw new CodeFailure(traceback, Number.isInteger(line) ? line : 0);
    if (typeof refusal === "string") throw new CodeFailure(refusal);
    return response;
  }

  end(failure = new Error("The run was stopped.")) {
    this.hasEnded = true;
    this.#failure ??= failure;
    this.#worker?.end();
    this.#call?.reject(this.#failure);
  }

  async #start() {
    const { script, ...supplies } = await fetchSupplies();
    if (this.#failure) throw this.#failure;
    this.#worker = startWalledWorker(script, (message) => this.#crash(message));
    this.#worker.port.onmessage = ({ data }) => this.#receive(Object(data));
    await this.#send({ ...supplies, bytecode });
  }

  /** @param {Supplies | string} message @returns {Promise<string>} */
  #send(message) {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      this.#call = { resolve, reject };
      this.#worker?.port.postMessage(message);
    });
  }

  /** @param {{type?: unknown, text?: unknown, bytecode?: Uint8Array}} message */
  #receive({ type, text, bytecode: compiled }) {
    const call = this.#call;
    if (type === "ready" && !this.#hasSeenCode) {
      bytecode ??= compiled;
      call?.resolve("");
    } else if (typeof text !== "string" || text === "") this.#crash("It sent a message that makes no sense.");
    else if (text.length > MOST_RESPONSE) this.#crash("Its answer is too large.");
    else if (type === "output" && this.#outputLeft >= 0) this.#print(text);
    else if (type === "response" && call) {
      this.#call = undefined;
      call.resolve(text);
    } else this.#crash(type === "crash" ? text : "It sent more than it was asked for.");
  }

  /** @param {string} text */
  #print(text) {
    const notice = `\n… Output beyond ${MOST_OUTPUT.toLocaleString("en-US")} characters is not shown.`;
    this.onOutput(text.length > this.#outputLeft ? text.slice(0, this.#outputLeft) + notice : text);
    this.#outputLeft -= text.length;
  }

  /** The last line of a traceback says what happened. @param {string} message */
  #crash(message) {
    const cause = message.slice(-300).trim().split("\n").at(-1);
    this.end(new Error(`Python ${this.#hasSeenCode ? "broke down" : "did not start"}: ${cause}`));
  }
}
