// Turns a scenario and a picture into marks in screen pixels. It draws nothing itself.
/** @import { Scenario } from "../../documents.js" */
/** @import { Tone } from "./overlay.js" */
/** @import { Curve, Point } from "./curves.js" */
/** @import { Box } from "./labels.js" */
/** @import { Picture } from "./picture.js" */
import { distance, firstHalf, linkCurves, pointBeside, reversed, shifted } from "./curves.js";

/**
 * @typedef {{link: number, curve: Curve, title: string, load?: number, capacity?: number, isBottleneck?: boolean, isOneWay?: boolean, isDimmed?: boolean, isBroken?: boolean, isTooLong?: boolean, label?: Box}} FiberMark
 * @typedef {{link: number, route: number, curve: Curve, width: number, tone: Tone, wavelength?: number, slots?: number, isDashed?: boolean, label?: Box}} HopMark
 * @typedef {{link: number, curve: Curve, tone: Tone, isCut?: boolean}} HaloMark
 * @typedef {{link: number, from: Point, to: Point}} TickMark Where the proof's cut crosses a link.
 * @typedef {{text: string, tone: Tone, box: Box}} NoteMark
 *
 * @typedef {object} NodeLook
 * @property {string} name
 * @property {number} radius
 * @property {"converter" | "plain" | "fixed"} shape Converts in this plan, could convert, or cannot.
 * @property {number} regenerators
 * @property {boolean} regenerates
 * @property {boolean} isDimmed
 * @property {boolean} isInsideCut
 * @property {Tone} [tone]
 * @property {boolean} [isCut]
 * @property {Box} [label]
 * @typedef {Point & NodeLook} NodeMark
 *
 * @typedef {{boldness: number, curves: Curve[], fibers: FiberMark[], hops: HopMark[], halos: HaloMark[], ticks: TickMark[], nodes: NodeMark[], notes: NoteMark[]}} Scene
 *   Boldness is 1 while the fibers have room, and less as they crowd.
 */

export const ARROWHEAD = 7;
const LANE = 7;
const WIDEST_BUNDLE = 30;
const TICK = 9;
const AREA_PER_FIBER = 5000;

/**
 * The marks, still without labels.
 * @param {Scenario} scenario @param {Picture} picture @param {Point[]} points One per node.
 * @param {number} area Of the drawing, in square pixels.
 * @returns {Scene}
 */
export function buildScene(scenario, picture, points, area) {
  const pointByName = new Map(scenario.nodes.map(({ name }, index) => [name, points[index]]));
  /** @param {Scenario["links"]} links */
  const curvesOf = (links) =>
    linkCurves(links, (name) => /** @type {Point} */ (pointByName.get(name)), points);
  const curves = curvesOf(scenario.links);
  // A new link bows away from one that it doubles, and that one holds still.
  if (picture.newLinks?.length)
    curves.push(...curvesOf([...scenario.links, ...picture.newLinks]).slice(curves.length));
  const fibers = fiberMarks(scenario, picture, curves);
  const boldness = Math.max(0.4, Math.min(1, Math.sqrt(area / (fibers.length * AREA_PER_FIBER))));
  return {
    boldness,
    curves,
    fibers,
    hops: hopMarks(picture, curves, boldness),
    halos: picture.links.map(({ index, tone, isCut }) => ({
      link: index,
      curve: curves[index],
      tone,
      isCut,
    })),
    ticks: tickMarks(scenario, picture, curves),
    nodes: nodeMarks(scenario, picture, points),
    notes: [],
  };
}

/**
 * A directed link is drawn as two arrows that meet in the middle, each with the load leaving its end.
 * @param {Scenario} scenario @param {Picture} picture @param {Curve[]} curves @returns {FiberMark[]}
 */
export function fiberMarks({ links, traffic }, picture, curves) {
  const { loads, capacities, fullAt, fullestLoad, litLinks, longLinks, links: marked } = picture;
  /** @param {number} fiber */
  function filling(fiber) {
    const [load, capacity] = [loads?.[fiber], capacities?.[fiber]];
    return {
      load,
      capacity,
      isBottleneck: load !== undefined && load === (fullAt === undefined ? fullestLoad || null : capacity),
    };
  }
  const broken = new Set(marked.filter(({ isCut }) => isCut).map(({ index }) => index));
  return links.flatMap(({ source, target }, link) => {
    const curve = curves[link];
    const common = { link, isDimmed: litLinks && !litLinks.has(link), isBroken: broken.has(link) };
    if (common.isBroken) return [{ ...common, curve, title: `${source} ↔ ${target}: cut` }];
    if (longLinks?.has(link))
      return [{ ...common, curve, title: `${source} ↔ ${target}: beyond reach`, isTooLong: true }];
    if (traffic !== "directed" || !loads) {
      return [{ ...common, curve, title: `${source} ↔ ${target}`, ...filling(link) }];
    }
    return [curve, reversed(curve)].map((way, back) => ({
      ...common,
      curve: firstHalf(way, ARROWHEAD),
      title: back ? `${target} → ${source}` : `${source} → ${target}`,
      ...filling(2 * link + back),
      isOneWay: true,
    }));
  });
}

/** @param {FiberMark} fiber */
export const loadLabel = ({ load, capacity }) => (capacity === undefined ? `${load}` : `${load}/${capacity}`);

/** What follows a node's name. The triangle alone stands for one. @param {NodeMark} node */
export const regeneratorLabel = ({ regenerators }) => (regenerators > 1 ? ` ×${regenerators}` : "");

/**
 * Routes that share a link each get a lane on it. Many routes on a crowded map get thin ones.
 * @param {Picture} picture @param {Curve[]} curves @param {number} boldness @returns {HopMark[]}
 */
function hopMarks({ routes }, curves, boldness) {
  const widest = routes.length > 6 ? LANE / 2 : routes.length > 2 ? LANE * boldness : LANE;
  const [lanes, taken] = [curves.map(() => 0), curves.map(() => 0)];
  for (const { links } of routes) for (const link of links) lanes[link]++;
  return routes.flatMap(({ links, tone = "accent", wavelengths, slots, isDashed }, route) =>
    links.map((link, hop) => {
      const lane = Math.min(widest, WIDEST_BUNDLE / lanes[link]);
      const curve = shifted(curves[link], (taken[link]++ - (lanes[link] - 1) / 2) * lane);
      return {
        link,
        route,
        curve,
        width: lane * 0.75,
        tone,
        wavelength: wavelengths?.[hop],
        slots,
        isDashed,
      };
    }),
  );
}

/** Ticks sit toward the cut's own side, clear of the loads. @param {Scenario} scenario @param {Picture} picture @param {Curve[]} curves */
function tickMarks({ links }, { cut }, curves) {
  return (cut?.links ?? []).map((link) => {
    const curve = cut?.side.has(links[link].source) ? curves[link] : reversed(curves[link]);
    const share = Math.min(0.3, 48 / (distance(curve.start, curve.end) || 1));
    return { link, from: pointBeside(curve, share, TICK), to: pointBeside(curve, share, -TICK) };
  });
}

/** @param {Scenario} scenario @param {Picture} picture @param {Point[]} points @returns {NodeMark[]} */
function nodeMarks({ nodes }, { converters, regenerators, litNodes, cut, nodes: marked }, points) {
  const markOf = new Map(marked.map((mark) => [mark.name, mark]));
  const radius = nodes.length > 300 ? 3.5 : nodes.length > 50 ? 4.5 : 6;
  return nodes.map(({ name, converts = true, regenerates = true }, index) => ({
    ...points[index],
    name,
    radius: radius + (regenerators?.has(name) ? 5 : converts && converters.has(name) ? 3 : 0),
    regenerators: regenerators?.get(name) ?? 0,
    shape: !converts ? "fixed" : converters.has(name) ? "converter" : "plain",
    regenerates,
    isDimmed: litNodes !== undefined && !litNodes.has(name),
    isInsideCut: cut?.side.has(name) ?? false,
    tone: markOf.get(name)?.tone,
    isCut: markOf.get(name)?.isCut,
  }));
}
