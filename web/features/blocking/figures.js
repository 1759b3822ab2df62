/** Three digits, and a power of ten where zeros would have to be counted. @param {number} share */
export const shareText = (share) =>
  share > 0 && share < 1e-4 ? share.toExponential(2) : share.toPrecision(3);

/** @param {import("./running.js").Point} point */
export const blockingText = ({ blocked, blocking }) => (blocked ? shareText(blocking) : "none seen");

/** @param {import("./running.js").Point} point */
export function intervalText({ blocked, low, high }) {
  return blocked ? `${shareText(low)} to ${shareText(high)}` : `below ${shareText(high)}`;
}

/** The point with the figures for its bandwidth in place of those for its requests. @param {import("./running.js").Point} point */
export function ofBandwidth(point) {
  const { bandwidth_blocking = 0, bandwidth_low = 0, bandwidth_high = 0 } = point;
  return { ...point, blocking: bandwidth_blocking, low: bandwidth_low, high: bandwidth_high };
}

/** @param {number} erlangs */
export const loadText = (erlangs) => erlangs.toLocaleString("en-US", { maximumFractionDigits: 9 });
