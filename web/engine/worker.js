/** @import { FromWorker, ToWorker } from "./protocol.js" */
import { loadSolver } from "./highs.js";
import { bootPython } from "./python.js";

/** @type {import("./python.js").Bridge} */
let handle;
/** Loaded when Python first asks for it: small networks are often proven without. @type {import("./highs.js").Solver | undefined} */
let solver;

/** @param {FromWorker} message */
const send = (message) => postMessage(message);

addEventListener("message", async (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  try {
    if (data.type === "boot") {
      handle = await bootPython(
        data.engineUrl,
        (status) => send({ type: "status", status }),
        (call) => solver?.answer(call),
      );
      send({ type: "status", status: { stage: "ready" } });
    } else {
      send({ type: "response", json: await respond(data.json) });
    }
  } catch (error) {
    // The bridge answers bad input itself, so this is a failed load or a crash, and Python cannot be reused.
    console.error(error);
    const text = error instanceof Error ? error.message : String(error);
    const lastTracebackLine = text.trim().split("\n").at(-1) ?? text;
    send({ type: "status", status: { stage: "failed", message: lastTracebackLine } });
  }
});

/** @param {string} request @returns {Promise<string>} */
async function respond(request) {
  const response = handle(request, (json) => send({ type: "event", json }));
  solver?.release();
  if (!response.startsWith('{"needs"')) return response;
  solver = await loadSolver();
  return respond(request);
}
