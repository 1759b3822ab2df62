// What version 2 of the scenario adds: channels, pins, the rules of links and demands, reach and widths.
/** @import { Demand, Scenario } from "../../documents.js" */
import { counted } from "../format.js";

const DEMAND_RULES = /** @type {const} */ (["via", "avoid", "max_hops", "max_km", "diverse"]);

export const BROKEN_PINS_WARNING =
  "Some pins no longer fit. Release them or undo the edit first, or a file or link of this scenario will not open.";

/** An empty list is never written. @param {Demand} demand */
export const hasRules = (demand) => DEMAND_RULES.some((key) => demand[key] !== undefined);

/** @param {Scenario} scenario */
export const hasTraffic = ({ demands }) => demands.some(({ lightpaths, gbps }) => lightpaths || gbps);

/** Whether its wavelengths are slots, of which a lightpath may take several. @param {Scenario} scenario */
export const isFlexible = ({ modes, demands }) => Boolean(modes) || demands.some(({ slots }) => slots);

/** Whether its plans count regenerators and transponders. @param {Scenario} scenario */
export const hasCost = ({ reach_km, modes }) => Boolean(reach_km || modes);

/** The keys in use that restrict a plan. @param {Scenario} scenario */
export function restrictionsOf({ channels, pinned, reach_km, modes, links, demands }) {
  const holders = /** @type {Record<string, unknown>[]} */ ([
    { channels, pinned, reach_km, modes },
    ...links,
    ...demands.filter((demand) => hasRules(demand) || demand.slots || demand.gbps),
  ]);
  const keys = [
    "channels",
    "unavailable",
    "risks",
    "pinned",
    ...DEMAND_RULES,
    "reach_km",
    "modes",
    "slots",
    "gbps",
  ];
  return keys.filter((key) => holders.some((holder) => holder[key] !== undefined));
}

/** An older Wavelane opens version 1, and refuses version 2 rather than misplan it. @param {Scenario} scenario */
export function withVersion(scenario) {
  const { grid_start_thz, grid_spacing_ghz, guard_slots, nodes } = scenario;
  const hasSettings =
    grid_start_thz ||
    grid_spacing_ghz ||
    guard_slots ||
    nodes.some(({ regenerates }) => regenerates === false);
  const version = hasSettings || restrictionsOf(scenario).length ? 2 : 1;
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
