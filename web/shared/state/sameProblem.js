import { digestOf } from "./digest.js";
import { hasCost } from "./rules.js";

/** @typedef {{scenario: import("../../documents.js").Scenario, options: import("../../documents.js").Options}} Work */

const OF_TRANSPONDERS = /** @type {const} */ (["reach_km", "modes", "guard_slots"]);

/**
 * Whether one plan serves both. Titles and positions do not matter, unless positions give the kilometers.
 * Edits share what they leave untouched, so comparing by identity is enough.
 * @param {Work} one @param {Work} other
 */
export function isSameProblem(one, other) {
  const [first, second] = [one.scenario, other.scenario];
  if (one.options !== other.options || first.traffic !== second.traffic) return false;
  if (first.links !== second.links || first.demands !== second.demands) return false;
  if (first.channels !== second.channels || first.pinned !== second.pinned) return false;
  if (OF_TRANSPONDERS.some((key) => first[key] !== second[key])) return false;
  if (first.nodes === second.nodes) return true;
  return (
    !countsKm(first, one.options.objective) &&
    first.nodes.length === second.nodes.length &&
    first.nodes.every(
      ({ name, converts }, at) => name === second.nodes[at].name && converts === second.nodes[at].converts,
    )
  );
}

/** The same test, for scenarios that share no parts, such as a stored one. @param {Work["scenario"]} scenario @param {string} [objective] */
export function essenceOf(scenario, objective) {
  const { traffic = "duplex", nodes, links, demands, channels, pinned } = scenario;
  const isPlaced = countsKm(scenario, objective);
  const kept = nodes.map(({ converts = true, ...node }) => [isPlaced ? node : node.name, converts]);
  // Plans that an earlier release kept are found under the first four alone.
  const essence = [traffic, kept, links, demands, ...(channels || pinned ? [channels, pinned] : [])];
  return digestOf(hasCost(scenario) ? [essence, OF_TRANSPONDERS.map((key) => scenario[key])] : essence);
}

/** Then every key of a node matters, also whether it regenerates. @param {Work["scenario"]} scenario @param {string} [objective] */
const countsKm = (scenario, objective) =>
  objective === "km" || hasCost(scenario) || scenario.demands.some(({ max_km }) => max_km !== undefined);
