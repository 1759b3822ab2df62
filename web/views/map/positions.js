/** @import { NetworkNode, Scenario } from "../../documents.js" */
/** @import { Point } from "./curves.js" */
import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoNaturalEarth1 } from "d3-geo";
import { completeLayout } from "./layout.js";

/** @typedef {{points: Point[], keepsShape: boolean}} Positions A made-up layout has no shape to keep. */

const MARGIN = { x: 0.07, y: 0.06 };

/** Where each node lies on a plane, in no particular unit. @param {Scenario} scenario @returns {Positions} */
export function nodePositions({ nodes, links }) {
  const given = nodes.some(isGeographic)
    ? project(nodes)
    : nodes.map(({ x, y }) => (x === undefined || y === undefined ? null : { x, y }));
  const indexOf = new Map(nodes.map(({ name }, index) => [name, index]));
  const ends = links.map(({ source, target }) => ({
    source: indexOf.get(source) ?? 0,
    target: indexOf.get(target) ?? 0,
  }));
  return { points: completeLayout(given, ends), keepsShape: given.some(Boolean) };
}

/** @param {Positions} positions @param {import("../useSize.js").Size} size @returns {Point[]} */
export function fitToScreen({ points, keepsShape }, { width, height }) {
  const across = extent(points.map(({ x }) => x));
  const down = extent(points.map(({ y }) => y));
  const fitX = (width * (1 - 2 * MARGIN.x)) / across.span;
  const fitY = (height * (1 - 2 * MARGIN.y)) / down.span;
  const limit = Math.min(fitX, fitY) * (keepsShape ? 1 : 1.6);
  return points.map(({ x, y }) => ({
    x: width / 2 + (x - across.middle) * Math.min(fitX, limit),
    y: height / 2 + (y - down.middle) * Math.min(fitY, limit),
  }));
}

/** @param {number[]} values */
function extent(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return { middle: (low + high) / 2, span: high - low || 1e-9 };
}

/** @param {NetworkNode} node */
function isGeographic({ lon, lat }) {
  return lon !== undefined && lat !== undefined;
}

/** @param {NetworkNode[]} nodes */
function project(nodes) {
  /** @param {NetworkNode} node @returns {[number, number]} */
  const place = ({ lon = 0, lat = 0 }) => [lon, lat];
  const coordinates = nodes.filter(isGeographic).map(place);
  const center = geoCentroid({ type: "MultiPoint", coordinates });
  // An azimuthal projection is true near its center, and useless for a network that spans the globe.
  const isRegional = coordinates.every((point) => geoDistance(point, center) < 1);
  const projection = isRegional
    ? geoAzimuthalEqualArea().rotate([-center[0], -center[1]])
    : geoNaturalEarth1();
  return nodes.map((node) => {
    const point = isGeographic(node) ? projection(place(node)) : null;
    return point && { x: point[0], y: point[1] };
  });
}
