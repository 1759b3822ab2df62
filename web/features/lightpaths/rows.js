// Which lightpaths the table lists, and in what order. A row is a lightpath's position in the plan.
/** @import { Lightpath } from "../../documents.js" */
import { details } from "../../shared/state/details.js";
import { planScenario } from "../../shared/state/store.js";

const collator = new Intl.Collator("en", { numeric: true });

export const ROLES = ["added", "dropped", "regenerated", "passed", "backup"];

/** What a node does with a lightpath that uses it, as in the work order. @param {string} node @param {Lightpath} lightpath */
export function roleAt(node, { source, target, path, regenerators = [] }) {
  return ROLES[
    [node === source, node === target, regenerators.includes(node), path.includes(node), true].indexOf(true)
  ];
}

/** @param {Lightpath[]} lightpaths @param {import("../../shared/controls/VirtualTable.jsx").Sort} sort @param {string} [node] The selected one. */
export function sortedRows(lightpaths, { title, isDescending }, node) {
  const keys = lightpaths.map(sortKey(lightpaths, title, node));
  const sign = isDescending ? -1 : 1;
  return [...keys.keys()].sort((one, other) => sign * (keys[one] - keys[other]));
}

/** @param {Lightpath[]} lightpaths @param {string} title @param {string} [node] @returns {(lightpath: Lightpath, index: number) => number} */
function sortKey(lightpaths, title, node) {
  if (title === "Hops") return ({ links, backup }) => links.length + (backup?.links.length ?? 0);
  if (title === "km") return (_, index) => details.peek()?.km?.[index][0] ?? 0;
  if (title === "Here" && node) return (lightpath) => ROLES.indexOf(roleAt(node, lightpath));
  if (title === "Wavelength" || title === "Slots") return ({ wavelengths }) => wavelengths[0];
  if (title === "Width") return ({ slots = 1 }) => slots;
  if (title === "Gb/s") return ({ gbps = 0 }) => gbps;
  if (title === "Regen.")
    return ({ regenerators = [], backup }) => regenerators.length + (backup?.regenerators?.length ?? 0);
  if (title === "Mode")
    return ({ mode }) => planScenario.peek()?.modes?.findIndex(({ name }) => name === mode) ?? 0;
  if (title !== "Ends") return (_, index) => index;
  // Collating is slow, so each name is ranked once.
  const names = [...new Set(lightpaths.flatMap(({ source, target }) => [source, target]))];
  const ranks = Object.fromEntries(names.sort(collator.compare).map((name, rank) => [name, rank]));
  return ({ source, target }) => ranks[source] * names.length + ranks[target];
}

/** Every word must be part of an end's name. @param {string} text @returns {(lightpath: Lightpath) => boolean} */
export function matcher(text) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  return ({ source, target }) => words.every((word) => `${source} ${target}`.toLowerCase().includes(word));
}
