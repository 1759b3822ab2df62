// The wall around the user's code. A worker loaded from a URL would have the site's origin and no policy at all.
import { FRAME_SCRIPT } from "./frame-script.js";

/** It names no address, not even the site's. The page's own policy applies as well. */
const POLICY = `default-src 'none'; script-src '${import.meta.env.SANDBOX_SCRIPT_HASH}' 'wasm-unsafe-eval' blob:`;

/**
 * Starts a worker in a frame with an origin of its own, and so with none of the site's storage. The frame is
 * written here, since one with such an origin could not be served by the service worker when offline.
 * @param {string} script @param {(message: string) => void} onError
 * @returns {{port: MessagePort, end: () => void}}
 */
export function startWalledWorker(script, onError) {
  const [messages, errors] = [new MessageChannel(), new MessageChannel()];
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.title = "Sandbox for your code";
  frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
  frame.addEventListener(
    "load",
    () => frame.contentWindow?.postMessage(script, "*", [messages.port2, errors.port2]),
    { once: true },
  );
  errors.port1.onmessage = ({ data }) => onError(String(data));
  document.body.append(frame);
  return {
    port: messages.port1,
    end() {
      messages.port1.close();
      errors.port1.close();
      frame.remove();
    },
  };
}
