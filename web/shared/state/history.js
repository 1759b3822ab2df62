// Every change to the scenario or the options passes through here, as one step that can be undone.
/** @import { Signal } from "@preact/signals" */
/** @import { Options, Scenario } from "../../documents.js" */
import { batch, computed, signal } from "@preact/signals";
import { withAbleMethods } from "./ableMethods.js";
import { askEngine } from "./engine.js";
import { withVersion, withoutPins } from "./rules.js";
import * as store from "./store.js";

/** @typedef {import("./sameProblem.js").Work & ReturnType<typeof surroundings> & {label: string}} Step */

const MOST_STEPS = 200;
/** @type {Signal<Step[]>} */
const past = signal([]);
/** @type {Signal<Step[]>} */
const future = signal([]);
/** @type {unknown} */
let openGesture;

/** The last change, as its label says it. */
export const lastChange = signal("");
export const undoLabel = computed(() => past.value.at(-1)?.label ?? null);
export const redoLabel = computed(() => future.value.at(-1)?.label ?? null);

/**
 * A method that could not plan the result is replaced in the same step.
 * @param {string} label What was done, to follow "Undo": "move node".
 * @param {{scenario?: Scenario, options?: Options}} changes
 * @param {unknown} [gesture] Changes in a row with the same gesture, such as one drag, make one step.
 */
export function commit(label, changes, gesture) {
  const [scenario, options] = [store.scenario.peek(), store.options.peek()];
  batch(() => {
    if (scenario && options && (gesture === undefined || gesture !== openGesture)) {
      past.value = [...past.peek().slice(1 - MOST_STEPS), { scenario, options, label, ...surroundings() }];
    }
    openGesture = gesture;
    lastChange.value = label;
    future.value = [];
    store.scenario.value = changes.scenario ? withVersion(changes.scenario) : scenario;
    store.options.value = changes.options ?? options;
    replaceUnableMethods();
  });
}

function replaceUnableMethods() {
  const [scenario, wanted] = [store.scenario.peek(), store.options.peek()];
  if (!scenario || !wanted) return;
  const { options, notices } = withAbleMethods(scenario, wanted);
  store.options.value = options;
  if (notices.length > 0) store.notices.value = [...new Set([...store.notices.peek(), ...notices])];
}

/**
 * For edits that may be invalid, such as typed text. Rejects with the engine's message, and then changes nothing.
 * @param {string} label @param {(scenario: Scenario) => Scenario} edit
 */
export async function commitChecked(label, edit) {
  for (let before; (before = store.scenario.peek());) {
    const scenario = edit(before);
    await askEngine({ op: "check", scenario: withoutPins(scenario) });
    // Another edit may have come first.
    if (store.scenario.peek() === before) return commit(label, { scenario });
  }
}

/** A value of `undefined` removes an option. @param {Partial<Options>} changes */
export function chooseOptions(changes) {
  const options = store.options.peek();
  if (options) commit("change options", { options: { ...options, ...changes } });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/** @param {Signal<Step[]>} from @param {Signal<Step[]>} to */
function travel(from, to) {
  const [step, scenario, options] = [from.peek().at(-1), store.scenario.peek(), store.options.peek()];
  if (!step || !scenario || !options) return;
  openGesture = undefined;
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), { scenario, options, label: step.label, ...surroundings() }];
    lastChange.value = `${from === past ? "undo" : "redo"} ${step.label}`;
    store.scenario.value = step.scenario;
    store.options.value = step.options;
    if (step.opened === store.opened.peek()) return;
    store.opened.value = step.opened;
    store.extras.value = step.extras;
    store.notices.value = [];
  });
}

/** What an opening replaces besides the scenario and the options. */
function surroundings() {
  return { opened: store.opened.peek(), extras: store.extras.peek() };
}
