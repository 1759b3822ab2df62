// A scenario's demands as a matrix of counts, by node position.
/** @import { Demand, Scenario } from "../../documents.js" */
import { group } from "d3-array";
import { totalOf } from "../../shared/format.js";
import { hasRules } from "../../shared/state/rules.js";

/**
 * @typedef {{row: number, column: number}} Cell
 * @typedef {Cell & {count: number}} Entry
 */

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

/** Repeated demands for a pair add up. @param {Scenario} scenario */
export function matrixOf(scenario) {
  const keyOf = demandKeys(scenario);
  const counts = new Uint32Array(scenario.nodes.length ** 2);
  let highest = 0;
  for (const demand of scenario.demands) {
    highest = Math.max(highest, (counts[keyOf(demand)] += demand.lightpaths));
  }
  return { highest, countAt: (/** @type {Cell} */ cell) => counts[pairKey(scenario, cell)] };
}

/**
 * The demands with these pairs set. A pair keeps its place in the list, since the order breaks ties in a plan.
 * @param {Scenario} scenario @param {Entry[]} entries
 */
export function demandsWith(scenario, entries) {
  const keyOf = demandKeys(scenario);
  const unplaced = new Map(entries.map((entry) => [pairKey(scenario, entry), entry]));
  const edited = group(
    scenario.demands.filter((demand) => unplaced.has(keyOf(demand))),
    keyOf,
  );
  const demands = [];
  for (const demand of scenario.demands) {
    const key = keyOf(demand);
    const [ofPair, count] = [edited.get(key), unplaced.get(key)?.count];
    if (!ofPair) demands.push(demand);
    else if (count !== undefined) demands.push(...withTotal(ofPair, count));
    unplaced.delete(key);
  }
  for (const { row, column, count } of unplaced.values()) {
    const [source, target] = [scenario.nodes[row].name, scenario.nodes[column].name];
    if (count) demands.push({ source, target, lightpaths: count });
  }
  return demands;
}

/**
 * One pair's demands without rules become one for each protection. The first takes up the change, as far as it can.
 * A demand with rules comes last in that, and stays even with no lightpath left, so that its rules are not lost.
 * @param {Demand[]} demands @param {number} total
 */
function withTotal(demands, total) {
  const kinds = [...group(demands, (demand) => (hasRules(demand) ? demand : demand.protection)).values()];
  const byTurn = kinds.toSorted(([one], [other]) => Number(hasRules(one)) - Number(hasRules(other)));
  const counts = new Map();
  for (const kind of byTurn.toReversed()) {
    counts.set(kind, kind === byTurn[0] ? total : Math.min(total, totalOf(kind)));
    total -= counts.get(kind);
  }
  return kinds
    .map((kind) => ({ ...kind[0], lightpaths: counts.get(kind) }))
    .filter((demand) => demand.lightpaths > 0 || hasRules(demand));
}

/** Blank is 0. @param {string} text */
export function parseCount(text) {
  const trimmed = text.trim();
  if (/^(\d*|\d{1,3}(,\d{3})+)$/.test(trimmed)) return Number(trimmed.replaceAll(",", ""));
  throw new Error(`“${trimmed.slice(0, 20)}” is not a count. Type a whole number, 0 or more.`);
}
