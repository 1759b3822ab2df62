// The plans that Compare shows. They are made only while it is open, and kept for as long as the problem lasts.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { askEngine } from "../../shared/state/engine.js";
import { isSameProblem } from "../../shared/state/sameProblem.js";
import * as store from "../../shared/state/store.js";
import { messageOf } from "../../shared/format.js";

/** @import { Options, PlanRow } from "../../documents.js" */
/** @import { Work } from "../../shared/state/sameProblem.js" */
/** @typedef {{rows: PlanRow[], isDone: boolean}} Listing */
/** @typedef {{work: Work, compare: Listing, trade_off: Listing, converter_trade_off: Listing, halted: string | null}} Comparison */

const OPERATIONS = /** @type {const} */ (["compare", "trade_off", "converter_trade_off"]);
/** @type {Listing} */
const NOTHING = { rows: [], isDone: false };
const cache = signal(/** @type {Comparison | null} */ (null));

/** @param {Work} work */
export function useComparison(work) {
  const comparison = cache.value && serves(cache.value.work, work) ? cache.value : fresh(work);
  const isSolved =
    store.solveProgress.value === null && !store.isStale.value && store.solved.value?.origin === "engine";
  const isDone = OPERATIONS.every((op) => comparison[op].isDone);
  const isRunning = isSolved && !isDone && !comparison.halted;
  useEffect(() => {
    if (!isRunning) return;
    const controller = new AbortController();
    cache.value = comparison;
    fill(comparison, controller.signal);
    return () => controller.abort();
  }, [isRunning, comparison.work.scenario, sharedOptions(comparison.work.options)]);
  return { ...comparison, isDone, isRunning };
}

export const stopComparing = () => update({ halted: "Stopped." });
export const resumeComparing = () => update({ halted: null });

/** @param {Comparison} comparison @param {AbortSignal} signal */
async function fill(comparison, signal) {
  const { scenario, options } = comparison.work;
  try {
    for (const op of OPERATIONS.filter((op) => !comparison[op].isDone)) {
      /** A run that starts over leaves the rows in place until it has caught up. @param {{rows?: PlanRow[]}} event */
      const onEvent = ({ rows }) => {
        if (rows && rows.length > (cache.peek()?.[op].rows.length ?? 0))
          update({ [op]: { rows, isDone: false } });
      };
      const canSave = options.assignment === "optimize" && cache.peek()?.trade_off.rows[0]?.converters;
      const { rows } =
        op === "converter_trade_off" && !canSave
          ? NOTHING
          : await askEngine({ op, scenario, options }, { signal, onEvent, isLong: true });
      update({ [op]: { rows, isDone: true } });
    }
  } catch (error) {
    if (!signal.aborted) update({ halted: messageOf(error) });
  }
}

/** @param {Partial<Comparison>} changes */
function update(changes) {
  const current = cache.peek();
  if (current) cache.value = { ...current, ...changes };
}

/** @param {Work} work @returns {Comparison} */
const fresh = (work) => ({
  work,
  compare: NOTHING,
  trade_off: NOTHING,
  converter_trade_off: NOTHING,
  halted: null,
});

/** @param {Work} made @param {Work} wanted */
function serves(made, wanted) {
  return (
    sharedOptions(made.options) === sharedOptions(wanted.options) &&
    isSameProblem(made, { scenario: wanted.scenario, options: made.options })
  );
}

/** The rows differ in routing and budgets, so choosing one of them keeps the rest. @param {Options} options */
function sharedOptions(options) {
  const shared = {
    ...options,
    routing: undefined,
    wavelength_budget: undefined,
    converter_budget: undefined,
  };
  return JSON.stringify(shared, Object.keys(shared).sort());
}
