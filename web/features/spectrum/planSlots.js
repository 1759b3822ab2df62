import { fiberNames, fibersPerLink } from "../../shared/format.js";
import { details } from "../../shared/state/details.js";
import { slotsOf } from "../../shared/state/selection.js";
import { planUnit } from "../../shared/state/store.js";

/** @import { Contents, Slot } from "../../shared/grid/layout.js" */

/**
 * The row of the fiber that a route's hop runs on.
 * @param {import("../../documents.js").Scenario} scenario @param {{path: string[], links: number[]}} route @param {number} hop
 */
export function fiberRow(scenario, { path, links }, hop) {
  const link = links[hop];
  if (scenario.traffic !== "directed") return link;
  return 2 * link + (scenario.links[link].source === path[hop] ? 0 : 1);
}

/** A slot's id is its lightpath's position. @param {import("../../shared/plan/PlanView.jsx").Planned} planned @returns {Contents} */
export function planSlots({ plan, scenario }) {
  /** @type {Slot[]} */
  const slots = [];
  plan.lightpaths.forEach((lightpath, id) => {
    const [label, width, { path, converters }] = [String(id + 1), slotsOf(lightpath), lightpath];
    lightpath.wavelengths.forEach((wavelength, hop) => {
      const converts = converters.includes(path[hop]) || converters.includes(path[hop + 1]);
      const kind = converts ? "converter" : "normal";
      slots.push({ row: fiberRow(scenario, lightpath, hop), wavelength, width, id, label, kind });
    });
  });
  const [known, unavailable] = [details.peek(), scenario.links.map((link) => new Set(link.unavailable))];
  return {
    closedAt({ row, wavelength }) {
      const link = Math.floor(row / fibersPerLink(scenario));
      if (wavelength > (known?.channels?.[link] ?? Infinity)) return "past the end";
      return unavailable[link].has(wavelength) ? "unavailable" : undefined;
    },
    rowLabels: fiberNames(scenario),
    wavelengthCount: known?.thz.length ?? plan.summary.wavelengths,
    thz: known?.thz,
    hasBlocks: planUnit.value === "slot",
    slots: slots.concat(backupSlots({ plan, scenario })),
  };
}

/** @param {import("../../shared/plan/PlanView.jsx").Planned} planned */
function backupSlots({ plan, scenario }) {
  /** @type {Map<number, Slot>} */
  const slots = new Map();
  plan.lightpaths.forEach((lightpath, id) => {
    const [{ backup }, width] = [lightpath, slotsOf(lightpath)];
    backup?.wavelengths.forEach((wavelength, hop) => {
      const row = fiberRow(scenario, backup, hop);
      const key = row * plan.summary.wavelengths + wavelength;
      const held = slots.get(key);
      if (held) {
        (held.holders ??= [held.id]).push(id);
        held.label = `×${held.holders.length}`;
      } else slots.set(key, { row, wavelength, width, id, label: String(id + 1), kind: "backup" });
    });
  });
  return [...slots.values()];
}
