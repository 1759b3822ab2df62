import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { messageOf } from "../format.js";
import { scenario } from "../state/store.js";

/** @typedef {(edit: (signal: AbortSignal) => unknown) => boolean} Attempt False if the edit was refused at once. */

/**
 * Runs edits that may be refused, and keeps the reason until one goes through or the scenario changes.
 * Closing the caller aborts the signal.
 * @param {(message: string) => string} [reword]
 */
export function useAttempt(reword = (message) => message) {
  const [refusal, setRefusal] = useState("");
  const [isBusy, setBusy] = useState(false);
  const controller = useMemo(() => new AbortController(), []);
  useEffect(() => () => controller.abort(), [controller]);

  const clear = () => setRefusal("");
  useLayoutEffect(clear, [scenario.value]);
  /** @param {unknown} error */
  const refuse = (error) => setRefusal(reword(messageOf(error)));

  /** @type {Attempt} */
  function attempt(edit) {
    try {
      const outcome = edit(controller.signal);
      if (outcome instanceof Promise) {
        setBusy(true);
        outcome.then(clear, refuse).finally(() => setBusy(false));
      } else clear();
      return true;
    } catch (error) {
      refuse(error);
      return false;
    }
  }
  return { attempt, refusal, isBusy, clear };
}

/** The engine points into the JSON, as in "nodes[3].name: ...", which a form has no need of. @param {string} message */
export function besideField(message) {
  const text = message
    .replace(/^(?:\w+\[\d+\]\.)?(\w+)(?:\[\d+\])?:/, (_, key) =>
      key.replace(/_[tg]hz$/, "").replaceAll("_", " "),
    )
    .replace(/^km/, "length")
    .replace(/^gbps/, "Gb/s")
    .replace(/^reach km/, "reach")
    .replace(/(?:nodes|modes)\[\d+\]$/, "taken");
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
