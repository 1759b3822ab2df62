// A drag redraws only the node and its links, so its cost does not grow with the network.
/** @import { Scenario } from "../../documents.js" */
/** @import { Point } from "./curves.js" */
/** @import { Scene } from "./scene.js" */
import { touches } from "../state/networkEdits.js";
import { linkCurves } from "./curves.js";
import { fiberMarks } from "./scene.js";

/** What stays still. @param {Scene} scene @param {Scenario} scenario @param {string} name @returns {Scene} */
export function withoutNode(scene, { links }, name) {
  const stays = (/** @type {{link: number}} */ { link }) =>
    link < links.length && !touches(links[link], name);
  return {
    ...scene,
    fibers: scene.fibers.filter(stays),
    hops: scene.hops.filter(stays),
    halos: scene.halos.filter(stays),
    ticks: scene.ticks.filter(stays),
    nodes: scene.nodes.filter((node) => node.name !== name),
  };
}

/**
 * What moves.
 * @param {Scene} scene @param {Scenario} scenario @param {import("./picture.js").Picture} picture
 * @param {string} name @param {Point} point @returns {Scene}
 */
export function nodeAt(scene, scenario, picture, name, point) {
  const markOf = new Map(scene.nodes.map((node) => [node.name, node]));
  const links = scenario.links.filter((link) => touches(link, name));
  const curves = linkCurves(links, (end) => (end === name ? point : (markOf.get(end) ?? point)), []);
  const loads = scene.fibers
    .filter(({ link }) => touches(scenario.links[link], name))
    .map(({ load }) => load);
  const fibers = fiberMarks(
    { ...scenario, links },
    { ...picture, loads: picture.loads && loads, litLinks: undefined },
    curves,
  );
  const nodes = scene.nodes
    .filter((node) => node.name === name)
    .map(({ label, ...node }) => ({
      ...node,
      ...point,
      tone: /** @type {const} */ ("accent"),
      label: label && { ...label, x: label.x + point.x - node.x, y: label.y + point.y - node.y },
    }));
  return { ...scene, curves, fibers, nodes, hops: [], halos: [], ticks: [], notes: [] };
}
