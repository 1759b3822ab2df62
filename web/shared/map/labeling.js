/** @import { Scenario } from "../../documents.js" */
/** @import { Curve } from "./curves.js" */
/** @import { Picture } from "./picture.js" */
/** @import { Scene } from "./scene.js" */
import { wavelengthText } from "../format.js";
import { distance, pointAlong } from "./curves.js";
import { LabelSpace, shortened, tagAt } from "./labels.js";
import { loadLabel, regeneratorLabel } from "./scene.js";

/** Square pixels. Any denser, and the labels hide the network they describe. */
const AREA_PER_LOAD_LABEL = 6000;
const AREA_PER_NAME = 2500;
const LEAST_BOLDNESS_FOR_LOADS = 0.75;
const MOST_LOADS_BEFORE_NAMES = 8;

/**
 * Labels claim room by importance: an overlay's notes, wavelengths, the loads of marked links and of a narrow
 * bottleneck, names, then the other loads from the highest down.
 * @param {Scene} scene @param {Scenario} scenario @param {Picture} picture @param {import("./labels.js").Box} bounds
 */
export function placeLabels(scene, scenario, picture, bounds) {
  const { fibers, hops, nodes, curves } = scene;
  const space = new LabelSpace(bounds, curves);
  const angles = linkAngles(scenario, curves);
  for (const { x, y, radius } of nodes) space.reserve({ x, y, width: 2 * radius, height: 2 * radius });
  for (const { curve, isCut } of scene.halos) {
    if (isCut) space.reserve({ ...pointAlong(curve, 0.5), width: 20, height: 20 });
  }
  placeNotes(scene, picture, space, angles);
  for (const hop of hops)
    if (hop.wavelength) hop.label = space.onCurve(wavelengthText(hop.wavelength, hop.slots), hop.curve);

  for (const { from, to } of scene.ticks) {
    space.reserve({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, width: 8, height: 8 });
  }
  const marked = new Set(scene.halos.map(({ link }) => link));
  const loaded = fibers.filter(({ load, isDimmed }) => load !== undefined && !isDimmed);
  const fullest = loaded.filter(({ isBottleneck }) => isBottleneck);
  // A load with its channels is twice as wide.
  const isFew = fullest.length * (picture.capacities ? 2 : 1) <= MOST_LOADS_BEFORE_NAMES;
  placeLoads(
    loaded.filter((fiber) => marked.has(fiber.link) || (isFew && fullest.includes(fiber))),
    space,
  );

  const rank = (/** @type {Scene["nodes"][0]} */ { tone, isDimmed }) => (tone ? 0 : isDimmed ? 2 : 1);
  const byRank = nodes.toSorted((first, second) => rank(first) - rank(second));
  const hasRoomForAll = nodes.length <= 150 || nodes.length * AREA_PER_NAME <= space.area;
  for (const node of byRank) {
    if (!hasRoomForAll && !node.tone && !picture.litNodes?.has(node.name)) continue;
    const clearance = node.radius + (node.tone || node.isInsideCut ? 3 : 0);
    node.label = space.besideNode(
      shortened(node.name) + regeneratorLabel(node),
      node,
      clearance,
      angles.get(node.name) ?? [],
    );
  }

  if (scene.boldness < LEAST_BOLDNESS_FOR_LOADS && !picture.litLinks) return;
  placeLoads(
    loaded.filter(({ label }) => !label),
    space,
  );
}

/** @param {Scene["fibers"]} fibers @param {LabelSpace} space */
function placeLoads(fibers, space) {
  let placed = 0;
  for (const fiber of fibers.toSorted((first, second) => (second.load ?? 0) - (first.load ?? 0))) {
    if (placed * AREA_PER_LOAD_LABEL > space.area) break;
    fiber.label = space.onCurve(loadLabel(fiber), fiber.curve);
    if (fiber.label) placed++;
  }
}

/**
 * An overlay's text refers to its notes, so they show even where there is no room.
 * @param {Scene} scene @param {Picture} picture @param {LabelSpace} space @param {Map<string, number[]>} angles
 */
function placeNotes({ notes, nodes, hops, curves }, picture, space, angles) {
  /** @param {string} text @param {Curve[]} choices */
  function onAny(text, choices) {
    for (const curve of choices) {
      const box = space.onCurve(text, curve);
      if (box) return box;
    }
    return tagAt(text, pointAlong(choices[0], 0.5));
  }
  for (const { name, tone, label } of picture.nodes) {
    const node = label && nodes.find((each) => each.name === name);
    if (!node) continue;
    const box = space.besideNode(label, node, node.radius + 3, angles.get(name) ?? [], 8);
    notes.push({ text: label, tone, box: box ?? tagAt(label, { x: node.x, y: node.y - 18 }) });
  }
  const optionalLast = picture.links.toSorted(
    (one, other) => Number(!other.isOptional) - Number(!one.isOptional),
  );
  for (const { index, tone, label, isOptional } of optionalLast) {
    const box = label && (isOptional ? space.onCurve(label, curves[index]) : onAny(label, [curves[index]]));
    if (box) notes.push({ text: label, tone, box });
  }
  const length = (/** @type {Curve} */ { start, end }) => distance(start, end);
  picture.routes.forEach(({ tone = "accent", label, links }, index) => {
    if (!label || links.length === 0) return;
    const choices = hops.filter(({ route }) => route === index).map(({ curve }) => curve);
    choices.sort((first, second) => length(second) - length(first));
    notes.push({ text: label, tone, box: onAny(label, choices) });
  });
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
