// What the map shows on top of the network: the plan and the selection, or another view's overlay.
/** @import { Overlay, OverlayRoute } from "./overlay.js" */
import { computed } from "@preact/signals";
import { endMarks, overlay } from "./overlay.js";
import { details } from "../state/details.js";
import {
  highlightedLinks,
  regeneratorsByNode,
  regeneratorsOn,
  routesOf,
  selectedLightpath,
  selectedUnrouted,
  selection,
  shownCut,
  slotsOf,
} from "../state/selection.js";
import * as store from "../state/store.js";

/**
 * Every link position here refers to the open scenario.
 * @typedef {object} Picture
 * @property {(number | undefined)[] | null} loads
 * @property {(number | undefined)[] | null} capacities Where the plan's loads are shown, and channels are limited.
 * @property {number | undefined} fullAt The load of some fiber with no channel left. Such fibers are then the bottleneck.
 * @property {number} highestLoad The top of the color scale.
 * @property {number} fullestLoad
 * @property {boolean} isStale
 * @property {OverlayRoute[]} routes
 * @property {NonNullable<Overlay["links"]>} links
 * @property {NonNullable<Overlay["nodes"]>} nodes
 * @property {Set<string>} converters
 * @property {Map<string, number>} [regenerators] How many each node has.
 * @property {Set<number>} [longLinks] Those beyond all reach.
 * @property {boolean} [isInSlots] Whether the loads count slots.
 * @property {{links: number[], side: Set<string>, isFull: boolean}} [cut]
 * @property {Overlay["newLinks"]} [newLinks]
 * @property {Set<number>} [litLinks] If given, the other links fade.
 * @property {Set<string>} [litNodes]
 */

/** Where each of the plan's links is now, or -1. An edit keeps the link objects that it does not touch. */
const linkPositions = computed(() => {
  const [then, now] = [store.planScenario.value, store.scenario.value];
  const positionOf = new Map(now?.links.map((link, index) => [link, index]));
  return then?.links.map((link) => (then.traffic === now?.traffic ? (positionOf.get(link) ?? -1) : -1)) ?? [];
});

/** @param {Iterable<number>} links */
const stillThere = (links) => [...links].map((link) => linkPositions.value[link]).filter((link) => link >= 0);

/** The plan's load on each fiber of the open scenario, where it has one. */
const fiberLoads = computed(() => {
  const plan = store.plan.value;
  return plan?.lightpaths.length || plan?.full_cuts ? onOpenFibers(plan.loads) : null;
});
const fiberCapacities = computed(() => onOpenFibers(details.value?.capacities));

/** @param {(number | null)[] | null} [values] One for each fiber of the plan. */
function onOpenFibers(values) {
  const scenario = store.scenario.value;
  if (!values || !scenario || linkPositions.value.every((position) => position < 0)) return null;
  const fibers = scenario.traffic === "directed" ? 2 : 1;
  /** @type {(number | undefined)[]} */
  const moved = Array(scenario.links.length * fibers).fill(undefined);
  values.forEach((value, fiber) => {
    const position = linkPositions.value[Math.floor(fiber / fibers)];
    if (position >= 0) moved[position * fibers + (fiber % fibers)] = value ?? undefined;
  });
  return moved;
}

export const picture = computed(() => (overlay.value ? overlaid(overlay.value) : planned()));

/** @param {Overlay} shown @returns {Picture} */
function overlaid({
  loads,
  highestLoad,
  routes = [],
  links = [],
  nodes = [],
  regenerators,
  newLinks: proposed = [],
}) {
  // An overlay follows an edit one render late.
  const isNode = (/** @type {string} */ end) => store.scenario.value?.nodes.some(({ name }) => name === end);
  const newLinks = proposed.filter(({ source, target }) => isNode(source) && isNode(target));
  const count = (store.scenario.value?.links.length ?? 0) + newLinks.length;
  const exists = (/** @type {number} */ index) => index >= 0 && index < count;
  const base = loads === undefined ? byLoad(fiberLoads.value, fiberCapacities.value) : byLoad(loads, null);
  return {
    ...base,
    highestLoad: Math.max(highestLoad ?? 0, base.highestLoad),
    isStale: loads === undefined && store.isStale.value,
    routes: routes.filter((route) => route.links.every(exists)),
    links: links.filter(({ index }) => exists(index)),
    nodes,
    regenerators: regeneratorsOn([{ regenerators }]),
    isInSlots: store.planUnit.value === "slot",
    newLinks,
  };
}

/** @param {Picture["loads"]} loads @param {Picture["capacities"]} capacities @returns {Picture} */
function byLoad(loads, capacities) {
  const fullestLoad = Math.max(0, ...(loads ?? []).map((load) => load ?? 0));
  const highestLoad = Math.max(fullestLoad, ...(capacities ?? []).map((capacity) => capacity ?? 0));
  const fullAt = capacities?.find((capacity, fiber) => capacity !== undefined && capacity === loads?.[fiber]);
  const marks = { routes: [], links: [], nodes: [], converters: new Set() };
  return { loads, capacities, fullAt, highestLoad, fullestLoad, isStale: false, ...marks };
}

/** @returns {Picture} */
function planned() {
  const plan = fiberLoads.value && store.plan.value;
  const cut = plan ? shownCut.value : undefined;
  const counts = Object.entries(plan?.converters_by_node ?? {});
  return {
    ...byLoad(fiberLoads.value, fiberCapacities.value),
    isStale: store.isStale.value,
    converters: new Set(counts.filter(([, count]) => count > 0).map(([name]) => name)),
    regenerators: plan ? regeneratorsByNode.value : undefined,
    longLinks: new Set(stillThere(store.plan.value?.long_links ?? [])),
    isInSlots: store.planUnit.value === "slot",
    cut: cut && { links: stillThere(cut.links), side: new Set(cut.side), isFull: Boolean(plan?.full_cuts) },
    ...selected(),
  };
}

/** @returns {Partial<Picture>} */
function selected() {
  const [what, lightpath] = [selection.value, selectedLightpath.value];
  if (!what) return {};
  if (what.kind === "node") return { nodes: [{ name: what.name, tone: "accent" }] };
  if (what.kind === "link") return { links: [{ index: what.index, tone: "accent" }] };
  const links = stillThere(highlightedLinks.value);
  const bare = { converters: new Set(), regenerators: undefined };
  if (what.kind === "cut") return { litLinks: new Set(links), ...bare };
  if (selectedUnrouted.value) {
    const nodes = endMarks(selectedUnrouted.value, "bad");
    return { nodes, litLinks: shownCut.value && new Set(links), ...bare };
  }
  const own = lightpath ? routesOf(lightpath) : [];
  if (lightpath && links.length < highlightedLinks.value.size) return {};
  return {
    routes: lightpath
      ? own.map((route) => ({
          links: stillThere(route.links),
          wavelengths: route.wavelengths,
          slots: slotsOf(lightpath),
          isDashed: route !== lightpath,
        }))
      : [{ links, wavelengths: links.map(() => what.index), slots: slotsOf({}) }],
    litLinks: new Set(),
    litNodes: lightpath ? new Set(own.flatMap(({ path }) => path)) : undefined,
    converters: new Set(own.flatMap(({ converters }) => converters)),
    regenerators: regeneratorsOn(own),
    cut: undefined,
  };
}
