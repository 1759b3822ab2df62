// A view can take over the map: to replay an algorithm, show a failure, or let a student click a route.
import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";

/**
 * @typedef {"accent" | "good" | "bad" | "warning" | "muted"} Tone
 *
 * @typedef {object} OverlayRoute
 * @property {number[]} links Positions in the open scenario, in any order.
 * @property {Tone} [tone]
 * @property {number[]} [wavelengths] One for each link. They color and label the hops, in place of a tone.
 * @property {number} [slots] On a flexible grid, the width of the block that starts at each wavelength.
 * @property {boolean} [isDashed]
 * @property {string} [label] A short tag, drawn once on the route.
 *
 * @typedef {object} Overlay
 * @property {number[] | null} [loads] Shown in place of the plan's; null shows none.
 * @property {number} [highestLoad] Holds the color scale still while the loads change.
 * @property {import("../../documents.js").Ends[]} [newLinks] Routes may use them, at the positions after the scenario's links.
 * @property {OverlayRoute[]} [routes] Routes that share a link are drawn side by side.
 * @property {{index: number, tone: Tone, label?: string, isOptional?: boolean, isCut?: boolean}[]} [links]
 *   A cut link is drawn broken. An optional label shows only where there is room.
 * @property {{name: string, tone: Tone, label?: string, isCut?: boolean}[]} [nodes]
 * @property {string[]} [regenerators] The name of a node for each.
 * @property {unknown} [subject] What the marks are about. When it changes, the map brings them into sight.
 * @property {(name: string) => void} [onNode] Replaces selecting, for the pointer and the keyboard.
 * @property {(index: number) => void} [onLink]
 */

/** For a view with results of its own, which the plan's loads would be taken for. @type {Overlay} */
export const NO_PLAN = { loads: null };

/** @param {import("../../documents.js").Ends} ends @param {Tone} tone @param {Tone} [targetTone] */
export const endMarks = ({ source, target }, tone, targetTone = tone) => [
  { name: source, tone, label: "from" },
  { name: target, tone: targetTone, label: "to" },
];

/** While there is one, the map shows it in place of the plan's selection, cut and converters. */
export const overlay = signal(/** @type {Overlay | null} */ (null));

/** Shows an overlay while the calling view is open. Memoize it. @param {Overlay | null} shown */
export function useOverlay(shown) {
  useLayoutEffect(() => {
    overlay.value = shown;
    return () => void (overlay.value = null);
  }, [shown]);
}
