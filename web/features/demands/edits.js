// Each edit is one step in the history. One that is refused throws its message and changes nothing.
/** @import { Demand } from "../../documents.js" */
import { askEngine } from "../../shared/state/engine.js";
import { showNotices } from "../../shared/state/messages.js";
import { commit } from "../../shared/state/history.js";
import { catalog, scenario } from "../../shared/state/store.js";
import { lostRulesNotices, withoutPins } from "../../shared/state/rules.js";
import { counted, totalOf } from "../../shared/format.js";

/** @param {string} label @param {Demand[]} demands */
export function setDemands(label, demands) {
  const [before, limit] = [scenario.peek(), catalog.peek()?.limits.lightpaths ?? Infinity];
  if (totalOf(demands) > limit || demands.length > limit) {
    throw new Error(`That would take the traffic past the limit of ${counted(limit, "lightpath")}.`);
  }
  if (before) commit(label, { scenario: { ...before, demands } });
}

/**
 * @param {string} label @param {{op: string} & Record<string, unknown>} request
 * @param {AbortSignal} signal
 */
export async function setDemandsByEngine(label, request, signal) {
  const before = scenario.peek();
  const answer = await askEngine({ ...request, scenario: before && withoutPins(before) }, { signal });
  if (!before || scenario.peek() !== before) throw new Error("The scenario changed meanwhile. Try again.");
  const { demands, traffic } = answer.scenario;
  showNotices([...(answer.notices ?? []), ...lostRulesNotices(before.demands, demands)]);
  commit(label, { scenario: { ...before, demands, traffic } });
}

/** @param {string} text @param {AbortSignal} signal */
export async function pasteDemands(text, signal) {
  if (text.length > (catalog.peek()?.limits.file_bytes ?? Infinity)) {
    throw new Error("That is more text than a file may hold.");
  }
  await setDemandsByEngine("paste demands", { op: "paste_demands", text }, signal);
}
