// What version 2 of the scenario adds: channels, pins and the rules of links and demands.
/** @import { Demand, Scenario } from "../../documents.js" */
import { counted } from "../format.js";

const DEMAND_RULES = /** @type {const} */ (["via", "avoid", "max_hops", "max_km", "diverse"]);

export const BROKEN_PINS_WARNING =
  "Some pins no longer fit. Release them or undo the edit first, or a file or link of this scenario will not open.";

/** An empty list is never written. @param {Demand} demand */
export const hasRules = (demand) => DEMAND_RULES.some((key) => demand[key] !== undefined);

/** The keys in use that restrict a plan. @param {Scenario} scenario */
export function restrictionsOf({ channels, pinned, links, demands }) {
  const holders = /** @type {Record<string, unknown>[]} */ ([
    { channels, pinned },
    ...links,
    ...demands.filter(hasRules),
  ]);
  const keys = ["channels", "unavailable", "risks", "pinned", ...DEMAND_RULES];
  return keys.filter((key) => holders.some((holder) => holder[key] !== undefined));
}

/** An older Wavelane opens version 1, and refuses version 2 rather than misplan it. @param {Scenario} scenario */
export function withVersion(scenario) {
  const version =
    scenario.grid_start_thz || scenario.grid_spacing_ghz || restrictionsOf(scenario).length ? 2 : 1;
  return scenario.version === version ? scenario : { ...scenario, version };
}

/** For checking and generating edits: one that breaks a pin goes through, and the solve then says so. @param {Scenario} scenario @returns {Scenario} */
export const withoutPins = (scenario) => ({ ...scenario, pinned: undefined });

/** @template Item @param {Item[]} items */
export const unlessEmpty = (items) => (items.length > 0 ? items : undefined);

/** What to say when new traffic lacks rules that the old had. @param {Demand[]} before @param {Demand[]} after */
export function lostRulesNotices(before, after) {
  /** @param {Demand} demand */
  const keyOf = (demand) =>
    JSON.stringify([demand.source, demand.target, ...DEMAND_RULES.map((key) => demand[key])]);
  const kept = new Set(after.filter(hasRules).map(keyOf));
  const lost = before.filter((demand) => hasRules(demand) && !kept.has(keyOf(demand))).length;
  return lost
    ? [`The route rules of ${counted(lost, "demand")} went with the old traffic. Undo brings them back.`]
    : [];
}
