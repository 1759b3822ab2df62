// Not every method can give every protection, or honor every rule. The catalog says which can.
/** @import { Method, Options, Protection, Scenario } from "../../documents.js" */
import { computed } from "@preact/signals";
import { restrictionsOf } from "./rules.js";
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

/** What rules a method out, if anything. @param {Method} method @param {Asked} asked */
export function obstacleTo(method, { protections, restrictions }) {
  const protection = protections.find((each) => !method.protections.includes(each));
  if (protection) return { name: `${protection} protection`, inability: "cannot give this protection" };
  const key = restrictions.find((each) => method.refuses.includes(each));
  return key ? { name: `“${key}”`, inability: `cannot honor “${key}”` } : undefined;
}

/** The options, with the default in place of a method that would be refused, and what to say about that. @param {Scenario} scenario @param {Options} options */
export function withAbleMethods(scenario, options) {
  const [catalog, notices] = [store.catalog.peek(), /** @type {string[]} */ ([])];
  for (const stage of STAGES) {
    if (!catalog || options[stage] === catalog.defaults[stage]) continue;
    const [method, usual] = [options, catalog.defaults].map((each) =>
      catalog[stage].find(({ name }) => name === each[stage]),
    );
    const obstacle = method && obstacleTo(method, askedIn(scenario, options));
    if (!obstacle) continue;
    options = { ...options, [stage]: catalog.defaults[stage] };
    notices.push(`The ${stage} is now “${usual?.title}”, because “${method.title}” ${obstacle.inability}.`);
  }
  return { options, notices };
}
