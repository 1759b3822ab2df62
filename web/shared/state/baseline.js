// What the plan is compared with: the baseline if one is kept, or else the plan before the last change.
import { computed, effect, signal } from "@preact/signals";
import { fiberNames, rounded, totalOf } from "../format.js";
import { isFlexible } from "./rules.js";
import { readSmall, writeSmall } from "./storage.js";
import * as store from "./store.js";

/** @typedef {{title: string, summary: import("../../documents.js").Figures, loads: [string, number][], isFlexible?: boolean, isShort?: boolean}} Yardstick */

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
    summary: figuresOf({ plan, scenario }),
    isShort: plan.unrouted.length > 0,
    isFlexible: isFlexible(scenario),
    loads: fiberKeys(scenario).map((key, at) => [key, plan.loads[at]]),
  };
}

/**
 * Its summary counts what is carried only where some may not be. Lightpaths in a mode count by their Gb/s alone.
 * @param {Pick<store.Solved, "plan" | "scenario">} solved @returns {import("../../documents.js").Figures}
 */
export function figuresOf({ plan: { summary, lightpaths, unrouted }, scenario: { demands } }) {
  const asked = totalOf(demands, "gbps");
  return {
    ...summary,
    carried: lightpaths.filter(({ mode }) => !mode).length,
    carried_gbps: asked ? rounded(asked - totalOf(unrouted, "gbps")) : undefined,
  };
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
