import { useEffect, useState } from "preact/hooks";
import { askEngine } from "./engine.js";

/** @typedef {Parameters<typeof askEngine>[0]} Request */

/**
 * The engine's answer to this very request, once it is there.
 * @param {Request | null} request Memoize it. @param {boolean} [isLong]
 * @returns {{answer?: any, error?: string, progress?: string}}
 */
export function useAnswer(request, isLong = false) {
  const [latest, setLatest] = useState(
    /** @type {{request?: Request, answer?: any, error?: string, progress?: string}} */ ({}),
  );
  useEffect(() => {
    if (!request) return;
    const controller = new AbortController();
    const onEvent = (/** @type {{message?: string}} */ { message }) =>
      setLatest({ request, progress: message });
    askEngine(request, { signal: controller.signal, isLong, onEvent }).then(
      (answer) => setLatest({ request, answer }),
      (error) => controller.signal.aborted || setLatest({ request, error: error.message }),
    );
    return () => controller.abort();
  }, [request]);
  return latest.request === request ? latest : {};
}
