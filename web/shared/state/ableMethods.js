// Not every method can give every protection, or honor every rule. The catalog says which can.
/** @import { Method, Options, Protection, Scenario } from "../../documents.js" */
import { computed } from "@preact/signals";
import { hasCost, isFlexible, restrictionsOf } from "./rules.js";
import * as store from "./store.js";

/** @typedef {{protections: Protection[], restrictions: string[]}} Asked */

const STAGES = /** @type {const} */ (["routing", "assignment"]);

/** @param {Scenario | null} scenario @param {Options | null} options @returns {Asked} */
function askedIn(scenario, options) {
  const named = new Set(scenario?.demands.map(({ protection }) => protection)).add(options?.protection);
  return {
    protections: /** @type {Protection[]} */ (["shared", "dedicated"]).filter((each) => named.has(each)),
    restrictions: scenario ? restrictionsOf(scenario) : [],
  };
}

export const asked = computed(() => askedIn(store.scenario.value, store.options.value));

/** The usual baseline where there is a reach or a flexible grid. */
export const BASELINE = "k-shortest";

/** The baseline stays out of the way of someone who came for the paper. @param {STAGES[number]} stage */
export function offered(stage) {
  const [scenario, chosen] = [store.scenario.value, store.options.value?.[stage]];
  const isWanted = chosen === BASELINE || (scenario && (hasCost(scenario) || isFlexible(scenario)));
  return store.catalog.value?.[stage].filter(({ name }) => isWanted || name !== BASELINE) ?? [];
}

/** What rules a method out, if anything. @param {Method} method @param {Asked} asked */
export function obstacleTo(method, { protections, restrictions }) {
  const protection = protections.find((each) => !method.protections.includes(each));
  if (protection) return { name: `${protection} protection`, inability: "cannot give this protection" };
  const key = restrictions.find((each) => method.refuses.includes(each));
  return key ? { name: `“${key}”`, inability: `cannot honor “${key}”` } : undefined;
}

/** The key that rules out shared protection, if any. @param {Pick<Asked, "restrictions">} asked */
export const obstacleToSharing = ({ restrictions }) =>
  restrictions.find((key) => store.catalog.value?.sharing_refuses.includes(key));

/** The options, with the default in place of a method that would be refused, and what to say about that. @param {Scenario} scenario @param {Options} options */
export function withAbleMethods(scenario, options) {
  const [catalog, notices] = [store.catalog.peek(), /** @type {string[]} */ ([])];
  const key = options.protection === "shared" && obstacleToSharing(askedIn(scenario, options));
  if (key) {
    options = { ...options, protection: "dedicated" };
    notices.push(`The protection is now “Dedicated”, because “Shared” cannot honor “${key}”.`);
  }
  for (const stage of STAGES) {
    if (!catalog || options[stage] === catalog.defaults[stage]) continue;
    const [method, usual] = [options, catalog.defaults].map((each) =>
      catalog[stage].find(({ name }) => name === each[stage]),
    );
    const obstacle = method && obstacleTo(method, askedIn(scenario, options));
    if (!obstacle) continue;
    options = { ...options, [stage]: catalog.defaults[stage], ...(stage === "routing" && { k: undefined }) };
    notices.push(`The ${stage} is now “${usual?.title}”, because “${method.title}” ${obstacle.inability}.`);
  }
  return { options, notices };
}
