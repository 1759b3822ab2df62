// A scenario's demands as a matrix of counts, by node position.
/** @import { Demand, Scenario } from "../../documents.js" */
import { group } from "d3-array";
import { rounded, totalOf } from "../../shared/format.js";
import { merged } from "../../shared/state/networkEdits.js";
import { hasRules } from "../../shared/state/rules.js";

/**
 * @typedef {{row: number, column: number}} Cell
 * @typedef {Cell & {count: number}} Entry
 * @typedef {keyof typeof MEASURES} Measure What the cells hold.
 */

export const MEASURES = { lightpaths: "Lightpaths", slots: "Width in slots", gbps: "Gb/s" };

/** A demand is either in Gb/s, or in lightpaths with a width. @param {Demand} demand @param {Measure} measure */
export const hasMeasure = ({ gbps }, measure) => (gbps !== undefined) === (measure === "gbps");

/** The same for both orders of a pair under duplex traffic. @param {Scenario} scenario @param {Cell} cell */
export function pairKey({ nodes, traffic }, { row, column }) {
  const isMirrored = traffic !== "directed" && row > column;
  return isMirrored ? column * nodes.length + row : row * nodes.length + column;
}

/** @param {Scenario} scenario @returns {(demand: Demand) => number} */
function demandKeys(scenario) {
  const positions = new Map(scenario.nodes.map(({ name }, at) => [name, at]));
  return ({ source, target }) =>
    pairKey(scenario, { row: positions.get(source) ?? 0, column: positions.get(target) ?? 0 });
}

/** Repeated demands for a pair add up, and the widest gives its width. @param {Scenario} scenario @param {Measure} measure */
export function matrixOf(scenario, measure) {
  const keyOf = demandKeys(scenario);
  const counts = new Float64Array(scenario.nodes.length ** 2);
  let [highest, letters] = [0, 1];
  for (const demand of scenario.demands) {
    if (!hasMeasure(demand, measure)) continue;
    const [key, value] = [keyOf(demand), demand[measure] ?? 1];
    counts[key] = measure === "slots" ? Math.max(counts[key], value) : rounded(counts[key] + value);
    highest = Math.max(highest, counts[key]);
    letters = Math.max(letters, String(counts[key]).length);
  }
  return { highest, letters, countAt: (/** @type {Cell} */ cell) => counts[pairKey(scenario, cell)] };
}

/**
 * The demands with these pairs set. A pair keeps its place in the list, since the order breaks ties in a plan.
 * @param {Scenario} scenario @param {Entry[]} entries @param {Measure} measure
 */
export function demandsWith(scenario, entries, measure) {
  const keyOf = demandKeys(scenario);
  const unplaced = new Map(entries.map((entry) => [pairKey(scenario, entry), entry]));
  const edited = group(
    scenario.demands.filter((demand) => hasMeasure(demand, measure) && unplaced.has(keyOf(demand))),
    keyOf,
  );
  const demands = [];
  for (const demand of scenario.demands) {
    const key = keyOf(demand);
    const [ofPair, count] = [edited.get(key), unplaced.get(key)?.count];
    if (!ofPair || !hasMeasure(demand, measure)) {
      demands.push(demand);
      continue;
    }
    if (count !== undefined)
      demands.push(...(measure === "slots" ? withWidth(ofPair, count) : withTotal(ofPair, count, measure)));
    unplaced.delete(key);
  }
  for (const { row, column, count } of unplaced.values()) {
    const [source, target] = [scenario.nodes[row].name, scenario.nodes[column].name];
    if (count && measure === "slots")
      throw new Error(`${source} and ${target} have no lightpath to give a width to.`);
    if (count) demands.push({ source, target, [measure]: count });
  }
  return demands;
}

/** @param {Demand[]} demands @param {number} slots */
const withWidth = (demands, slots) =>
  demands.map((demand) => merged(demand, { slots: slots > 1 ? slots : undefined }));

/**
 * One pair's demands without rules become one for each protection and width. The first takes up the change, as far as it can.
 * A demand with rules comes last in that, and stays even with no lightpath left, so that its rules are not lost.
 * @param {Demand[]} demands @param {number} total @param {"lightpaths" | "gbps"} unit
 */
function withTotal(demands, total, unit) {
  const kinds = [
    ...group(demands, (demand) =>
      hasRules(demand) ? demand : `${demand.protection} ${demand.slots}`,
    ).values(),
  ];
  const byTurn = kinds.toSorted(([one], [other]) => Number(hasRules(one)) - Number(hasRules(other)));
  const counts = new Map();
  for (const kind of byTurn.toReversed()) {
    counts.set(kind, kind === byTurn[0] ? total : Math.min(total, totalOf(kind, unit)));
    total = rounded(total - counts.get(kind));
  }
  return kinds
    .map((kind) => ({ ...kind[0], [unit]: counts.get(kind) }))
    .filter((demand) => demand[unit] || hasRules(demand));
}

/** Blank is 0. @param {string} text @param {Measure} measure */
export function parseCount(text, measure) {
  const trimmed = text.trim();
  const whole = measure === "gbps" ? trimmed.replace(/\.\d+$/, "") : trimmed;
  if (/^(\d*|\d{1,3}(,\d{3})+)$/.test(whole)) return Number(trimmed.replaceAll(",", ""));
  const advice =
    measure === "gbps"
      ? "a number of Gb/s. Type one such as 400 or 2.5"
      : "a count. Type a whole number, 0 or more";
  throw new Error(`“${trimmed.slice(0, 20)}” is not ${advice}.`);
}
