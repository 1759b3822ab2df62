// The states that each saved work went through. Each is stored while it is current, so that the edit that
// ends it cannot race a reload.
import { fromOwnFragment } from "./fragment.js";
import { changeLarge, deleteLarge, readLarge } from "./storage.js";

/**
 * @typedef {object} Version
 * @property {string} fragment
 * @property {string} digest Equal for states that differ only in the view or the options.
 * @property {string} title
 * @property {string} facts
 * @property {number} savedAt
 * @property {string} [endedBy] The edit that led to the next version.
 * @property {number} [lost] How much of it the next version lacks.
 */

const [ALWAYS_KEPT, MOST_VERSIONS, MOST_CHARACTERS] = [10, 30, 4e6];

/** @param {string} work */
const keyOf = (work) => `versions-v1 ${work}`;

/** Latest first. @param {string} work Its id. @returns {Promise<Version[]>} */
export const versionsOf = async (work) => (await readLarge(keyOf(work)))?.versions ?? [];

/** @param {string} work */
export const forgetVersions = (work) => deleteLarge(keyOf(work));

/** @param {string} work @param {Version} version @param {string} [endedBy] Of the version before it. */
export function addVersion(work, version, endedBy) {
  return changeLarge(keyOf(work), (stored) => {
    /** @type {Version[]} */
    const [last, ...older] = stored?.versions ?? [];
    if (last?.digest === version.digest) return stored;
    const ended = last ? [{ ...last, endedBy, lost: lossBetween(last, version) }] : [];
    return { version: 1, versions: thinned([version, ...ended, ...older]) };
  });
}

/**
 * Counted from what is stored, since a reload may come between an edit and the storing of its version.
 * A name that is given up counts as the whole. @param {Version[]} pair
 */
function lossBetween(...pair) {
  const [before, after] = pair.map(({ fragment }) => fromOwnFragment(fragment).scenario);
  /** @param {import("../../documents.js").Scenario} scenario */
  const partsOf = ({ nodes, links, demands, pinned = [], modes = [] }) =>
    [...nodes, ...links, ...demands, ...pinned, ...modes].map((part) => JSON.stringify(part));
  const kept = new Set(before.name && before.name !== after.name ? [] : partsOf(after));
  return partsOf(before).filter((part) => !kept.has(part)).length;
}

/** Small steps make way first, so that no number of them pushes out the state before a large loss. @param {Version[]} versions */
function thinned(versions) {
  const isTooLarge = () => versions.reduce((sum, { fragment }) => sum + fragment.length, 0) > MOST_CHARACTERS;
  while (versions.length > MOST_VERSIONS || (versions.length > 3 && isTooLarge())) {
    const older = versions.slice(versions.length > MOST_VERSIONS ? ALWAYS_KEPT : 2);
    const least = older.reduce((one, other) => ((other.lost ?? 0) <= (one.lost ?? 0) ? other : one));
    versions.splice(versions.indexOf(least), 1);
  }
  return versions;
}
