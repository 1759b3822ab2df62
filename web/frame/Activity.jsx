import { useEffect, useRef, useState } from "preact/hooks";
import { fetching, isQuickStart } from "../shared/state/engine.js";
import { solve, stopSolving } from "../shared/state/solving.js";
import * as store from "../shared/state/store.js";

/** Most solves end sooner, and then no card flashes. */
const PATIENCE_MS = 400;
/** @type {Record<string, string>} */
const PART_NAMES = { highs: "the HiGHS solver", library: "Python’s library" };

/** @typedef {{text: string, detail?: string, share?: number, button?: {label: string, act: () => void}}} Card */

/** What the engine is doing, or left undone. It is one card, so that focus stays from Stop to Solve again. */
export function Activity() {
  const work = workInProgress();
  const isSlow = useLasting(work !== null) && !isQuickStart.value;
  const wasShown = useRef(false);
  const card = work ? (isSlow || wasShown.current ? work : null) : unfinishedWork();
  wasShown.current = card !== null;
  if (!card) return null;
  const { text, detail, share, button } = card;
  return (
    <div class="message card activity">
      <div>
        <span role="status">{text}</span> <span class="muted">{detail}</span>
        {work && share === undefined && <progress key="unknown" aria-label={text} />}
        {share !== undefined && <progress key="known" aria-label={text} value={share} />}
      </div>
      {button && (
        <button class={work ? "" : "primary"} onClick={button.act}>
          {button.label}
        </button>
      )}
    </div>
  );
}

/** @returns {Card | null} */
function workInProgress() {
  const [status, part, progress] = [store.engineStatus.value, fetching.value, store.solveProgress.value];
  const offered = store.isOpening.value ? undefined : unfinishedWork()?.button;
  const button = progress === null ? offered : { label: "Stop", act: stopSolving };
  if (part) {
    const name = PART_NAMES[part.name] ?? part.name;
    return { ...(part.loaded < part.total ? downloading(name, part) : { text: `Loading ${name}` }), button };
  }
  if (!store.isOpening.value && progress === null) return null;
  if (status.stage === "downloading") return downloading("Python", status);
  if (status.stage === "starting") return { text: "Starting Python" };
  return store.isOpening.value ? { text: "Opening" } : { text: progress ?? "", button };
}

/** @param {string} name @param {{loaded: number, total: number}} bytes @returns {Card} */
function downloading(name, { loaded, total }) {
  // The bytes are counted unpacked, so they would overstate what crosses the network.
  return {
    text: `Downloading ${name}`,
    detail: `${Math.floor((100 * loaded) / total)}%`,
    share: loaded / total,
  };
}

/** @returns {Card | null} */
function unfinishedWork() {
  if (!store.scenario.value || store.problem.value || store.brokenPins.value.length > 0) return null;
  const solved = store.solved.value;
  const button = { label: "Solve again", act: solve };
  if (!solved) return { text: "There is no plan yet.", button };
  if (store.isStale.value) return { text: "This plan is from before your last change.", button };
  return solved.origin === "engine" ? null : { text: "Stopped. This is the best plan so far.", button };
}

/** Whether a condition has held for a while. @param {boolean} holds */
function useLasting(holds) {
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    if (!holds) return setLasted(false);
    const timer = setTimeout(() => setLasted(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [holds]);
  return holds && hasLasted;
}
