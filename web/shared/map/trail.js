// A route that is being drawn by clicks, in an exercise or for a pin. The engine says what each click does.
import { endMarks } from "./overlay.js";

/** @typedef {{nodes: string[], target: string, arrives: boolean}} DrawnTrail */

/**
 * Its ends, and the node that it has got to, by name.
 * @param {DrawnTrail} trail @returns {Map<string, NonNullable<import("./overlay.js").Overlay["nodes"]>[number]>}
 */
export function trailMarks({ nodes, target, arrives }) {
  const tip = /** @type {const} */ ({ name: nodes[nodes.length - 1], tone: "accent" });
  const ends = endMarks({ source: nodes[0], target }, "accent", arrives ? "accent" : "good");
  return new Map([tip, ...ends].map((mark) => [mark.name, mark]));
}

/** @param {string} title @param {DrawnTrail} trail */
export const trailInstruction = (title, { nodes, target, arrives }) =>
  arrives
    ? `To reroute ${title}, click the node on the map where it should turn off.`
    : `Route ${title}: on the map, click node after node from ${nodes.at(-1)} to ${target}.`;
