// One selection, shared by every view.
/** @import { Signal } from "@preact/signals" */
import { computed, effect, signal } from "@preact/signals";
import { rollup } from "d3-array";
import { openedScenario } from "./opening.js";
import { plan, planUnit, scenario } from "./store.js";

/**
 * A link or a lightpath by its position, a node by its name, a wavelength by its number, or the cut on the map.
 * An unrouted demand goes by its position in the plan's list of those.
 * @typedef {{kind: "lightpath" | "link" | "wavelength" | "unrouted", index: number} | {kind: "node", name: string} | {kind: "cut"}} Selection
 */

/** @type {Signal<Selection | null>} */
const chosen = signal(null);
effect(() => void (openedScenario.value, (chosen.value = null)));

/** @param {Selection | null} what */
export function select(what) {
  chosen.value = what;
}

/** What holds the plan back: a full cut if it has one, or else the proof's. */
const mainCut = computed(() => plan.value?.full_cuts?.[0] ?? plan.value?.bounds.wavelengths?.cut);

/** Null also when what was selected is gone. */
export const selection = computed(() => {
  const what = chosen.value;
  if (what?.kind === "lightpath" && !plan.value?.lightpaths[what.index]) return null;
  if (what?.kind === "link" && !scenario.value?.links[what.index]) return null;
  if (what?.kind === "node" && !scenario.value?.nodes.some(({ name }) => name === what.name)) return null;
  if (what?.kind === "cut" && !mainCut.value) return null;
  if (what?.kind === "unrouted" && !plan.value?.unrouted[what.index]) return null;
  return what;
});

export const selectedIndex = computed(() =>
  selection.value?.kind === "lightpath" ? selection.value.index : null,
);
export const selectedLightpath = computed(() => plan.value?.lightpaths[selectedIndex.value ?? -1] ?? null);

export const selectedUnrouted = computed(() =>
  selection.value?.kind === "unrouted" ? plan.value?.unrouted[selection.value.index] : undefined,
);
export const shownCut = computed(() =>
  selectedUnrouted.value ? plan.value?.full_cuts?.[selectedUnrouted.value.cut ?? -1] : mainCut.value,
);

/** The working route, and then the backup if there is one. @param {import("../../documents.js").Lightpath} lightpath */
export const routesOf = (lightpath) => (lightpath.backup ? [lightpath, lightpath.backup] : [lightpath]);

/** How many regenerators each node has for these routes. @param {{regenerators?: string[]}[]} routes */
export const regeneratorsOn = (routes) =>
  rollup(
    routes.flatMap(({ regenerators = [] }) => regenerators),
    (names) => names.length,
    String,
  );

/** In the whole plan, backups included. */
export const regeneratorsByNode = computed(() =>
  regeneratorsOn(plan.value?.summary.regenerators ? plan.value.lightpaths.flatMap(routesOf) : []),
);

/** Its width, or nothing on a fixed grid. @param {{slots?: number}} lightpath */
export const slotsOf = ({ slots }) => slots ?? (planUnit.value === "slot" ? 1 : undefined);

/** @param {number} wavelength @param {number} lowest Of a block. @param {number} [slots] */
const isWithin = (wavelength, lowest, slots = 1) => lowest <= wavelength && wavelength < lowest + slots;

/** The positions of the links that the selection is, or runs over. */
export const highlightedLinks = computed(() => {
  const what = selection.value;
  if (what?.kind === "link") return new Set([what.index]);
  if (what?.kind === "cut" || what?.kind === "unrouted") return new Set(shownCut.value?.links);
  if (what?.kind !== "wavelength")
    return new Set(
      selectedLightpath.value ? routesOf(selectedLightpath.value).flatMap(({ links }) => links) : [],
    );
  return new Set(
    plan.value?.lightpaths.flatMap((lightpath) =>
      routesOf(lightpath).flatMap(({ links, wavelengths }) =>
        links.filter((_, hop) => isWithin(what.index, wavelengths[hop], lightpath.slots)),
      ),
    ),
  );
});

/** The positions of the lightpaths that the selection is, or that use it. */
export const highlightedLightpaths = computed(() => {
  const what = selection.value;
  if (!what || what.kind === "lightpath") return new Set(what ? [what.index] : []);
  const onLinks = highlightedLinks.value;
  /** @param {import("../../documents.js").Route} route @param {number} [slots] */
  const uses = ({ path, links, wavelengths }, slots) => {
    if (what.kind === "node") return path.includes(what.name);
    return what.kind === "wavelength"
      ? wavelengths.some((lowest) => isWithin(what.index, lowest, slots))
      : links.some((link) => onLinks.has(link));
  };
  return new Set(
    plan.value?.lightpaths.flatMap((lightpath, index) =>
      routesOf(lightpath).some((route) => uses(route, lightpath.slots)) ? [index] : [],
    ),
  );
});
