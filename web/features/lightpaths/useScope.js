import { rollup } from "d3-array";
import { useRef } from "preact/hooks";
import { grouped, wavelengthText } from "../../shared/format.js";
import { highlightedLightpaths, selection, slotsOf } from "../../shared/state/selection.js";
import { ROLES, roleAt } from "./rows.js";

/** @import { Selection } from "../../shared/state/selection.js" */
/** @typedef {{what: Selection, words: string, members: Set<number>, plan: object}} Scope */

/**
 * The lightpaths that use the selected link, node, wavelength or cut. It lasts while one of them is selected in
 * turn, so that the list does not change under the pointer.
 * @param {import("../../shared/plan/PlanView.jsx").Planned} planned
 */
export function useScope({ plan, scenario }) {
  const scope = useRef(/** @type {Scope | null} */ (null));
  const what = selection.value?.kind === "unrouted" ? null : selection.value;
  if (what && what.kind !== "lightpath") {
    const members = highlightedLightpaths.value;
    const words =
      describe(what, scenario) + (what.kind === "node" ? roleCounts(what.name, members, plan) : "");
    scope.current = { what, words, members, plan };
  } else if (!what || scope.current?.plan !== plan || !scope.current.members.has(what.index)) {
    scope.current = null;
  }
  return scope.current;
}

/** @param {string} node @param {Set<number>} members @param {import("../../documents.js").Plan} plan */
function roleCounts(node, members, { lightpaths }) {
  const counts = rollup(
    members,
    (all) => all.length,
    (index) => roleAt(node, lightpaths[index]),
  );
  const parts = ROLES.filter((role) => counts.has(role)).map(
    (role) => `${grouped(counts.get(role) ?? 0)} ${role}`,
  );
  return parts.length > 0 ? `: ${parts.join(", ")}` : "";
}

/** @param {Selection} what @param {import("../../documents.js").Scenario} scenario */
function describe(what, scenario) {
  if (what.kind === "node") return `at ${what.name}`;
  if (what.kind === "cut") return "that use a link of the cut";
  if (what.kind === "wavelength") return `on ${wavelengthText(what.index, slotsOf({}))}`;
  const link = scenario.links[what.index];
  return link ? `on ${link.source} ↔ ${link.target}` : "on the new link";
}
