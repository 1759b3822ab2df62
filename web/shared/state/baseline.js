// What the plan is compared with: the baseline if one is kept, or else the plan before the last change.
import { computed, effect, signal } from "@preact/signals";
import { fiberNames } from "../format.js";
import { readSmall, writeSmall } from "./storage.js";
import * as store from "./store.js";

/** @typedef {{title: string, summary: import("../../documents.js").Figures, loads: [string, number][]}} Yardstick */

const KEY = "wavelane-baseline-v1";

const kept = signal(/** @type {Yardstick | null} */ (readSmall(KEY)?.baseline ?? null));
export const baseline = computed(() => (store.isEmbedded.value ? null : kept.value));

/** @param {boolean} isWanted Otherwise it is dropped. */
export function keepBaseline(isWanted) {
  const solved = store.solved.value;
  kept.value =
    isWanted && solved
      ? { ...yardstickOf(solved), title: store.scenario.value?.name || "Untitled network" }
      : null;
  writeSmall(KEY, { version: 1, baseline: kept.value });
}

/** The last plan that was left behind in the open scenario. */
const previous = signal(/** @type {store.Solved | null} */ (null));
/** @type {{solved: store.Solved, opened: unknown} | null} */
let settled = null;
effect(() => {
  const [solved, opened] = [store.solved.value, store.opened.value];
  if (opened !== settled?.opened) previous.value = settled = null;
  if (!solved || solved === settled?.solved || store.isStale.value) return;
  previous.value = settled?.solved ?? null;
  if (store.solveProgress.value === null) settled = { solved, opened };
});

export const yardstick = computed(() => baseline.value ?? (previous.value && yardstickOf(previous.value)));

/** @param {store.Solved} solved @returns {Yardstick} */
function yardstickOf({ plan, scenario }) {
  return {
    title: "",
    summary: figuresOf(plan),
    loads: fiberKeys(scenario).map((key, at) => [key, plan.loads[at]]),
  };
}

/** Its summary counts what is carried only where some may not be. @param {import("../../documents.js").Plan} plan */
export function figuresOf({ summary, lightpaths }) {
  return { ...summary, carried: lightpaths.length };
}

/** Names that find a fiber again after links were added, removed or turned around. @param {import("../../documents.js").Scenario} scenario */
export function fiberKeys(scenario) {
  /** @type {Map<string, number>} */
  const seen = new Map();
  return fiberNames(scenario).map((name) => {
    const ends = name.split(" ↔ ").sort().join(" ↔ ");
    seen.set(ends, (seen.get(ends) ?? 0) + 1);
    return `${ends} ${seen.get(ends)}`;
  });
}
