// A plan for each kind of protection. They are made only while they show, and kept while the problem lasts.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { askEngine } from "../../shared/state/engine.js";
import { isSameProblem } from "../../shared/state/sameProblem.js";
import { asked, obstacleToSharing, withAbleMethods } from "../../shared/state/ableMethods.js";
import { messageOf } from "../../shared/format.js";

/** @import { Options, PlanRow, Protection, Scenario } from "../../documents.js" */
/** @typedef {PlanRow & {worst_loss: number}} Cost */
/** @typedef {{scenario: Scenario, key: string, rows: Cost[], halted: string | null}} Costs */

/** @type {Protection[]} */
export const PROTECTIONS = ["none", "dedicated", "shared"];
const cache = signal(/** @type {Costs | null} */ (null));

/** Each row is the plan that choosing it gives. @param {import("../../shared/state/sameProblem.js").Work} work @param {boolean} mayStart */
export function useCosts({ scenario, options }, mayStart) {
  const choices = PROTECTIONS.slice(0, obstacleToSharing(asked.value) ? -1 : undefined).map(
    (protection) => withAbleMethods(scenario, { ...options, protection }).options,
  );
  const key = JSON.stringify(choices, Object.keys(choices[0]).sort());
  const kept = cache.value;
  const isKept =
    kept?.key === key && isSameProblem({ scenario: kept.scenario, options }, { scenario, options });
  const costs = isKept ? kept : { scenario, key, rows: [], halted: null };
  const isRunning = mayStart && costs.rows.length < choices.length && !costs.halted;
  useEffect(() => {
    if (!isRunning) return;
    const controller = new AbortController();
    cache.value = costs;
    fill(costs, choices, controller.signal);
    return () => controller.abort();
  }, [isRunning, costs.scenario, key]);
  return { ...costs, isRunning };
}

/** Null goes on. @param {string | null} reason */
export const haltCosts = (reason) => update({ halted: reason });

/** @param {Costs} costs @param {Options[]} choices @param {AbortSignal} signal */
async function fill({ scenario, rows: done }, choices, signal) {
  const onEvent = (/** @type {{rows: Cost[]}} */ { rows }) =>
    signal.aborted || update({ rows: [...done, ...rows] });
  const request = { op: "compare_protection", scenario, choices: choices.slice(done.length) };
  try {
    onEvent(await askEngine(request, { signal, onEvent, isLong: true }));
  } catch (error) {
    if (!signal.aborted) haltCosts(messageOf(error));
  }
}

/** @param {Partial<Costs>} changes */
function update(changes) {
  const current = cache.peek();
  if (current) cache.value = { ...current, ...changes };
}
