// Not every method can give every protection, or honor every rule. The catalog says which can.
/** @import { Method, Options, Protection, Scenario } from "../../documents.js" */
import { computed } from "@preact/signals";
import { hasCost, isFlexible, restrictionsOf } from "./rules.js";
import * as store from "./store.js";

/** @typedef {{protections: Protection[], restrictions: string[]}} Asked */

const STAGES = /** @type {const} */ (["routing", "assignment"]);
/** The page's words for the keys of a file. @type {Record<string, string>} */
const WORDS = {
  channels: "limited channels",
  unavailable: "unavailable wavelengths",
  risks: "shared risks",
  pinned: "pins",
  via: "nodes to pass",
  avoid: "nodes to avoid",
  max_hops: "a limit on hops",
  max_km: "a limit on km",
  diverse: "diverse groups",
  reach_km: "a reach",
  modes: "modes",
  slots: "widths",
  gbps: "Gb/s",
};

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
  return key ? { name: WORDS[key], inability: `cannot honor ${WORDS[key]}` } : undefined;
}

/** What rules out shared protection, if anything. @param {Pick<Asked, "restrictions">} asked */
export const obstacleToSharing = ({ restrictions }) =>
  WORDS[restrictions.find((key) => store.catalog.value?.sharing_refuses.includes(key)) ?? ""];

/** The options, with the default in place of a method that would be refused, and what to say about that. @param {Scenario} scenario @param {Options} options */
export function withAbleMethods(scenario, options) {
  const [catalog, notices] = [store.catalog.peek(), /** @type {string[]} */ ([])];
  const unshareable = options.protection === "shared" && obstacleToSharing(askedIn(scenario, options));
  if (unshareable) {
    options = { ...options, protection: "dedicated" };
    notices.push(`The protection is now “Dedicated”, because “Shared” cannot honor ${unshareable}.`);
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
