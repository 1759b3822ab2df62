/** @import { FromWorker, ToWorker } from "./protocol.js" */
import { bootPython } from "./python.js";

/** @type {import("./python.js").Bridge} */
let handle;

/** @param {FromWorker} message */
const send = (message) => postMessage(message);

addEventListener("message", async (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  try {
    if (data.type === "boot") {
      handle = await bootPython(data.engineUrl, (status) => send({ type: "status", status }));
      send({ type: "status", status: { stage: "ready" } });
    } else {
      send({ type: "response", json: handle(data.json, (json) => send({ type: "event", json })) });
    }
  } catch (error) {
    // The bridge answers bad input itself, so this is a failed load or a crash, and Python cannot be reused.
    console.error(error);
    const text = error instanceof Error ? error.message : String(error);
    const lastTracebackLine = text.trim().split("\n").at(-1) ?? text;
    send({ type: "status", status: { stage: "failed", message: lastTracebackLine } });
  }
});
