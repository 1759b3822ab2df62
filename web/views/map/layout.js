/** @import { Point } from "./curves.js" */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";

const LINK_LENGTH = 40;
/** Nodes times ticks: large networks get a rougher layout instead of a frozen page. */
const WORK_BUDGET = 60_000;

/**
 * Places the nodes that have no position around those that have one. d3-force seeds its own random numbers,
 * so a network always gets the same picture.
 * @param {(Point | null)[]} given @param {{source: number, target: number}[]} links
 * @returns {Point[]}
 */
export function completeLayout(given, links) {
  const placed = given.filter((point) => point !== null);
  if (placed.length === given.length) return placed;

  const pin = pinning(placed, LINK_LENGTH * Math.sqrt(given.length));
  /** @type {import("d3-force").SimulationNodeDatum[]} */
  const bodies = given.map((point) => (point ? pin(point) : {}));
  const ticks = Math.min(400, Math.ceil(WORK_BUDGET / given.length));
  const repulsion = forceManyBody().strength(-600);
  const simulation = forceSimulation(bodies)
    .stop()
    .force("links", forceLink(links).distance(LINK_LENGTH).iterations(2))
    .force("repulsion", repulsion)
    .force("x", forceX().strength(0.02))
    .force("y", forceY().strength(0.03));
  // A hot first half with little friction lets folded parts pass through each other before all settles.
  simulation
    .alphaDecay(0)
    .velocityDecay(0.2)
    .tick(ticks / 2);
  repulsion.strength(-200);
  // Dense clusters would otherwise shrink until their labels had no room.
  simulation.force("spacing", forceCollide(LINK_LENGTH));
  simulation
    .alphaDecay(1 - 0.005 ** (2 / ticks))
    .velocityDecay(0.4)
    .tick(ticks / 2);
  return bodies.map(({ x = 0, y = 0 }) => ({ x, y }));
}

/** Maps given positions, in any unit, to the simulation's scale. @param {Point[]} placed @param {number} radius */
function pinning(placed, radius) {
  const centerX = placed.reduce((sum, { x }) => sum + x, 0) / placed.length;
  const centerY = placed.reduce((sum, { y }) => sum + y, 0) / placed.length;
  const reach = Math.max(...placed.map(({ x, y }) => Math.hypot(x - centerX, y - centerY))) || 1;
  return (/** @type {Point} */ { x, y }) => ({
    fx: ((x - centerX) * radius) / reach,
    fy: ((y - centerY) * radius) / reach,
  });
}
