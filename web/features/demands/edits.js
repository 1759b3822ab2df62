// Each edit is one step in the history. One that is refused throws its message and changes nothing.
/** @import { Demand, Scenario } from "../../documents.js" */
import { askEngine } from "../../shared/state/engine.js";
import { showNotices } from "../../shared/state/messages.js";
import { commit, commitChecked } from "../../shared/state/history.js";
import { withTrafficOf } from "../../shared/state/networkEdits.js";
import { catalog, scenario } from "../../shared/state/store.js";
import { isFlexible, lostRulesNotices, withoutPins } from "../../shared/state/rules.js";
import { counted, totalOf } from "../../shared/format.js";

/**
 * Plain counts go through at once. What widths and Gb/s add up to is for the engine to say.
 * @param {string} label @param {(scenario: Scenario) => Demand[]} edit
 */
export function setDemands(label, edit) {
  const [before, limit] = [scenario.peek(), catalog.peek()?.limits.lightpaths ?? Infinity];
  if (!before) return;
  const demands = edit(before);
  if (isFlexible({ ...before, demands }))
    return commitChecked(label, (now) => ({ ...now, demands: edit(now) }));
  if (totalOf(demands) > limit || demands.length > limit) {
    throw new Error(`That would take the traffic past the limit of ${counted(limit, "lightpath")}.`);
  }
  commit(label, { scenario: { ...before, demands } });
}

/**
 * @param {string} label @param {{op: string} & Record<string, unknown>} request
 * @param {AbortSignal} signal
 */
export async function setDemandsByEngine(label, request, signal) {
  const before = scenario.peek();
  const answer = await askEngine({ ...request, scenario: before && withoutPins(before) }, { signal });
  if (!before || scenario.peek() !== before) throw new Error("The scenario changed meanwhile. Try again.");
  const { demands } = answer.scenario;
  showNotices([...(answer.notices ?? []), ...lostRulesNotices(before.demands, demands)]);
  commit(label, { scenario: withTrafficOf(before, answer.scenario) });
}

/** @param {string} text @param {AbortSignal} signal */
export async function pasteDemands(text, signal) {
  if (text.length > (catalog.peek()?.limits.file_bytes ?? Infinity)) {
    throw new Error("That is more text than a file may hold.");
  }
  await setDemandsByEngine("paste demands", { op: "paste_demands", text }, signal);
}
