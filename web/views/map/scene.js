// Turns a scenario and its plan into marks in screen pixels. It draws nothing itself.
/** @import { Lightpath, Plan, Scenario } from "../../documents.js" */
/** @import { Curve, Point } from "./curves.js" */
/** @import { Box } from "./labels.js" */
import { firstHalf, linkCurves, reversed } from "./curves.js";
import { LabelSpace, shortened } from "./labels.js";

/**
 * @typedef {{curve: Curve, title: string, load?: number, isOneWay?: boolean, label?: Box}} FiberMark
 * @typedef {{curve: Curve, wavelength: number, label?: Box}} HopMark
 * @typedef {Point & {name: string, radius: number, converts: boolean, isDimmed: boolean, label?: Box}} NodeMark
 * @typedef {{fibers: FiberMark[], hops: HopMark[], nodes: NodeMark[]}} Scene
 */

export const ARROWHEAD = 7;
/** Square pixels. Any denser, and the labels hide the network they describe. */
const AREA_PER_LOAD_LABEL = 6000;

/**
 * @param {Scenario} scenario @param {Plan | null} plan @param {Lightpath | null} selected
 * @param {Point[]} points One per node. @param {import("../useSize.js").Size} bounds
 * @returns {Scene}
 */
export function buildScene(scenario, plan, selected, points, bounds) {
  const pointByName = new Map(scenario.nodes.map(({ name }, index) => [name, points[index]]));
  const curves = linkCurves(scenario.links, (name) => /** @type {Point} */ (pointByName.get(name)));
  const scene = {
    fibers: fiberMarks(scenario, plan, curves),
    hops:
      selected?.links.map((link, hop) => ({ curve: curves[link], wavelength: selected.wavelengths[hop] })) ??
      [],
    nodes: nodeMarks(scenario, plan, selected, points),
  };
  placeLabels(
    scene,
    linkAngles(scenario, curves),
    new LabelSpace(
      bounds,
      scene.fibers.map(({ curve }) => curve),
    ),
  );
  return scene;
}

/**
 * A directed link is drawn as two arrows that meet in the middle, each with the load leaving its end.
 * @param {Scenario} scenario @param {Plan | null} plan @param {Curve[]} curves @returns {FiberMark[]}
 */
function fiberMarks({ links, traffic }, plan, curves) {
  return links.flatMap(({ source, target }, index) => {
    const curve = curves[index];
    if (traffic !== "directed" || !plan)
      return [{ curve, title: `${source} ↔ ${target}`, load: plan?.loads[index] }];
    return [
      {
        curve: firstHalf(curve, ARROWHEAD),
        title: `${source} → ${target}`,
        load: plan.loads[2 * index],
        isOneWay: true,
      },
      {
        curve: firstHalf(reversed(curve), ARROWHEAD),
        title: `${target} → ${source}`,
        load: plan.loads[2 * index + 1],
        isOneWay: true,
      },
    ];
  });
}

/**
 * @param {Scenario} scenario @param {Plan | null} plan @param {Lightpath | null} selected @param {Point[]} points
 * @returns {NodeMark[]}
 */
function nodeMarks({ nodes }, plan, selected, points) {
  const converterCounts = Object.entries(plan?.converters_by_node ?? {});
  const converting = new Set(
    selected?.converters ?? converterCounts.filter(([, count]) => count > 0).map(([name]) => name),
  );
  const radius = nodes.length > 50 ? 4.5 : 6;
  return nodes.map(({ name }, index) => ({
    ...points[index],
    name,
    radius: converting.has(name) ? radius + 3 : radius,
    converts: converting.has(name),
    isDimmed: selected !== null && !selected.path.includes(name),
  }));
}

/** The directions in which links leave each node. @param {Scenario} scenario @param {Curve[]} curves */
function linkAngles({ nodes, links }, curves) {
  const angles = new Map(nodes.map(({ name }) => [name, /** @type {number[]} */ ([])]));
  links.forEach(({ source, target }, index) => {
    const { start, control, end } = curves[index];
    angles.get(source)?.push(Math.atan2(control.y - start.y, control.x - start.x));
    angles.get(target)?.push(Math.atan2(control.y - end.y, control.x - end.x));
  });
  return angles;
}

/**
 * Labels claim room by importance: the selected route, then names, then loads from the highest down.
 * @param {Scene} scene @param {Map<string, number[]>} angles @param {LabelSpace} space
 */
function placeLabels({ fibers, hops, nodes }, angles, space) {
  const shownFirst = nodes.toSorted((first, second) => Number(first.isDimmed) - Number(second.isDimmed));
  for (const { x, y, radius } of nodes) space.reserve({ x, y, width: 2 * radius, height: 2 * radius });
  for (const hop of hops) hop.label = space.onCurve(`λ${hop.wavelength}`, hop.curve);
  for (const node of shownFirst)
    node.label = space.besideNode(shortened(node.name), node, node.radius, angles.get(node.name) ?? []);
  if (hops.length > 0) return;
  let placed = 0;
  for (const fiber of fibers.toSorted((first, second) => (second.load ?? 0) - (first.load ?? 0))) {
    if (fiber.load === undefined || placed * AREA_PER_LOAD_LABEL > space.area) break;
    fiber.label = space.onCurve(String(fiber.load), fiber.curve);
    if (fiber.label) placed++;
  }
}
