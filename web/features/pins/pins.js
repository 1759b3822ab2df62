// Pinning and releasing, each as one step in the history.
/** @import { Lightpath, Pin, Scenario } from "../../documents.js" */
import { computed, effect, signal } from "@preact/signals";
import { counted } from "../../shared/format.js";
import { details } from "../../shared/state/details.js";
import { commit } from "../../shared/state/history.js";
import { merged } from "../../shared/state/networkEdits.js";
import { unlessEmpty } from "../../shared/state/rules.js";
import { select } from "../../shared/state/selection.js";
import * as store from "../../shared/state/store.js";

/** Positions in the plan and among the pins hold only while the plan is the open scenario's. */
export const canPin = computed(
  () => !store.isStale.value && (!store.scenario.value?.pinned || details.value !== null),
);

/** The positions of the pins that these lightpaths keep. @param {number[]} lightpaths */
export function pinsKeptBy(lightpaths) {
  const pins = details.value?.pins;
  return pins ? lightpaths.flatMap((index) => pins[index] ?? []) : [];
}

/** @param {Lightpath} lightpath */
export function pinOf(lightpath) {
  const { source, target, backup, protection, diverse, slots, mode, demand } = lightpath;
  /** @param {import("../../documents.js").Route} route */
  const pathOf = ({ links, wavelengths, regenerators = [] }) =>
    merged({ links, wavelengths, regenerators: unlessEmpty(regenerators) }, {});
  return merged(/** @type {Pin} */ ({ source, target, ...pathOf(lightpath) }), {
    backup: backup && pathOf(backup),
    protection,
    diverse,
    slots,
    mode,
    demand,
  });
}

/** The open scenario, with the new pins last. @param {Pin[]} added @param {number[]} released Positions. */
export function withPins(added, released) {
  const [scenario, gone] = [/** @type {Scenario} */ (store.scenario.peek()), new Set(released)];
  const kept = scenario.pinned?.filter((_, at) => !gone.has(at)) ?? [];
  return merged(scenario, { pinned: unlessEmpty(kept.concat(added)) });
}

/** @param {Pin[]} pins @param {number[]} replaced The positions of the pins that they stand in for. */
export function pin(pins, replaced) {
  commit(`pin ${counted(pins.length, "lightpath")}`, { scenario: withPins(pins, replaced) });
}

/** @param {number[]} positions */
export function release(positions) {
  commit(`release ${counted(positions.length, "pin")}`, { scenario: withPins([], positions) });
}

/** The pins whose last one is to be selected once it is planned. */
const awaited = signal(/** @type {Pin[] | undefined} */ (undefined));

/** The new plan may list the lightpath at another position. @param {Pin} one @param {number[]} replaced */
export function pinAndSelect(one, replaced) {
  pin([one], replaced);
  awaited.value = store.scenario.peek()?.pinned;
}

effect(() => {
  const pinned = awaited.value;
  if (!pinned || pinned !== store.planScenario.value?.pinned || !details.value?.pins) return;
  select({ kind: "lightpath", index: details.value.pins.indexOf(pinned.length - 1) });
  awaited.value = undefined;
});
