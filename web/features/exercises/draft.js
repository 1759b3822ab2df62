// The teacher's form, kept while they try the exercise or edit its network.
/** @import { Opened } from "../../shared/state/opening.js" */
/** @import { Exercise, Figure, Task } from "./documents.js" */
import { signal } from "@preact/signals";
import { askEngine } from "../../shared/state/engine.js";
import * as store from "../../shared/state/store.js";
import { course } from "./course.js";

/** @typedef {{contents: Opened & {extras: {exercise: Exercise}}, goal: string, text: string}} Made */

export const draft = signal({
  title: "",
  text: "",
  task: /** @type {Task} */ ("route"),
  /** The routing that makes the given routes, if any. */
  start: "",
  conversion: "full",
  protection: "dedicated",
  disjoint: "link",
  target: /** @type {Partial<Record<Figure, string>>} */ ({}),
});

/** The exercise last made on this page: a copy that is surely the teacher's. */
export const made = signal(/** @type {Made | null} */ (null));

/** Which of the form's fields bear on a task. @param {Task} task */
export function fieldsOf(task) {
  const locksRoutes = task === "assign" || task === "pack";
  return {
    locksRoutes,
    needsStart: locksRoutes || task === "move",
    allowsStart: locksRoutes || ["route", "plan", "move", "regenerate"].includes(task),
    hasConversion: ["assign", "plan", "fit", "code"].includes(task),
    hasProtection: task === "protect",
    figures: course.value?.figures[task] ?? [],
  };
}

/** @param {AbortSignal} signal @returns {Promise<Made>} */
export function makeExercise(signal) {
  const { title, text, task, start, conversion, protection, disjoint, target } = draft.peek();
  const fields = fieldsOf(task);
  const set = fields.figures.filter((name) => target[name]);
  const request = {
    op: "make_exercise",
    scenario: store.scenario.peek(),
    title,
    text,
    task,
    start: fields.allowsStart && (start || (fields.needsStart && "shortest")),
    options: {
      ...(fields.hasConversion && { conversion }),
      ...(fields.hasProtection && { protection, disjoint }),
    },
    target: Object.fromEntries(set.map((name) => [name, Number(target[name])])),
  };
  return askEngine(request, { signal, isLong: true });
}
