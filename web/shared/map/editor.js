// The editor's tools, and its edits as steps in the history. The map and the Network view share them.
/** @import { Scenario } from "../../documents.js" */
/** @import { Point } from "./curves.js" */
import { batch, computed, effect, signal } from "@preact/signals";
import * as edits from "../state/networkEdits.js";
import { commit, commitChecked } from "../state/history.js";
import { showNotices } from "../state/messages.js";
import { openedScenario } from "../state/opening.js";
import { select, selection } from "../state/selection.js";
import * as store from "../state/store.js";
import { counted } from "../format.js";
import { inSlices } from "../slices.js";
import { freeSpot } from "./extent.js";
import { layoutIn } from "./layout.js";
import { plane, points, withPositions } from "./placement.js";

/** @typedef {"select" | "node" | "link"} Tool */

export const isEditing = computed(() => store.view.value === "network" && !store.isEmbedded.value);
export const tool = signal(/** @type {Tool} */ ("select"));
/** The node whose name is being typed on the map. */
export const renaming = signal(/** @type {string | null} */ (null));
/** With the link tool, the selected node is the new link's first end. */
export const linkStart = computed(() =>
  isEditing.value && tool.value === "link" && selection.value?.kind === "node" ? selection.value.name : null,
);

effect(() => void (tool.value = openedScenario.value?.nodes.length === 0 ? "node" : "select"));

/** @param {Tool} chosen */
export function chooseTool(chosen) {
  batch(() => {
    if (chosen !== "select") select(null);
    tool.value = chosen;
  });
}

/** @param {string} label @param {(scenario: Scenario) => Scenario} change @param {unknown} [gesture] */
export function edit(label, change, gesture) {
  const scenario = store.scenario.peek();
  if (scenario) commit(label, { scenario: change(withPositions(scenario)) }, gesture);
}

/** Rejects with the engine's message. @param {string} label @param {(scenario: Scenario) => Scenario} change */
export function editChecked(label, change) {
  return commitChecked(label, (scenario) => change(withPositions(scenario)));
}

/** @param {Scenario} scenario @param {string} name @param {Point} [point] By default, wherever there is room. */
export function withNode(scenario, name, point) {
  const sheet = plane.peek();
  const position = sheet?.position(point ?? freeSpot(sheet.extent.peek(), points.peek()));
  return edits.addNode(scenario, { name, ...position });
}

/** @param {Point} [point] */
export function addNode(point) {
  const scenario = store.scenario.peek();
  if (!scenario || !hasRoomFor("node", scenario.nodes.length)) return;
  const name = edits.unusedName(scenario);
  edit("add node", (before) => withNode(before, name, point));
  select({ kind: "node", name });
}

/** @param {string} source @param {string} target */
export function addLink(source, target) {
  const index = store.scenario.peek()?.links.length ?? 0;
  if (!hasRoomFor("link", index)) return;
  edit("add link", (scenario) => edits.addLink(scenario, { source, target }));
  select({ kind: "link", index });
}

/** @param {string} name @param {Point} point @param {unknown} [gesture] */
export function moveNode(name, point, gesture) {
  edit(
    "move node",
    (scenario) => edits.changeNode(scenario, name, plane.peek()?.position(point) ?? {}),
    gesture,
  );
}

/** @param {string} from @param {string} to */
export async function renameNode(from, to) {
  // The selection follows in the same step, or the field being typed in would vanish.
  const stopFollowing = store.scenario.subscribe((scenario) => {
    const isRenamed = !scenario?.nodes.some(({ name }) => name === from);
    if (isRenamed && !selection.peek()) select({ kind: "node", name: to });
  });
  await editChecked("rename node", (scenario) => edits.renameNode(scenario, from, to)).finally(stopFollowing);
}

/** @param {import("../state/selection.js").Selection | null} what */
export function remove(what) {
  if (what?.kind === "node") deleteNode(what.name);
  else if (what?.kind === "link") edit("delete link", (scenario) => edits.deleteLink(scenario, what.index));
  select(null);
}

/** @param {string} name */
function deleteNode(name) {
  const ruled = store.scenario.peek()?.demands.filter((demand) => edits.hasRuleNaming(demand, name)).length;
  edit("delete node", (scenario) => edits.deleteNode(scenario, name));
  if (ruled)
    showNotices([
      `${name} is gone from the route rules of ${counted(ruled, "demand")} too. Undo brings it back.`,
    ]);
}

export async function layOut() {
  const [sheet, scenario] = [plane.peek(), store.scenario.peek()];
  if (!sheet || !scenario) return;
  const places = await inSlices(layoutIn(scenario, sheet.extent.peek()));
  // An edit may have come first.
  if (store.scenario.peek() !== scenario) return;
  edit("automatic layout", (before) =>
    edits.changeNodes(before, (_, index) => sheet.position(places[index])),
  );
}

/** @param {"node" | "link"} thing @param {number} count */
function hasRoomFor(thing, count) {
  const limit = store.catalog.peek()?.limits[`${thing}s`] ?? Infinity;
  if (count >= limit) showNotices([`A network can have at most ${counted(limit, thing)}.`]);
  return count < limit;
}
