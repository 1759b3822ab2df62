// The plan follows the scenario and the options by itself.
/** @import { Work } from "./sameProblem.js" */
import { batch, effect, untracked } from "@preact/signals";
import { askEngine } from "./engine.js";
import { Latest } from "./latest.js";
import { forgetPlan, keepPlan, keptPlan } from "./plans.js";
import { isSameProblem } from "./sameProblem.js";
import * as store from "./store.js";

/** A plan that comes sooner is made again, so that a better engine shows. */
const WORTH_KEEPING_MS = 2000;
export const NO_PLAN = "No plan was found";

/** @typedef {store.Solved | typeof store.brokenPins.value} Outcome */

const solving = new Latest();
/** What the last solve was asked for. @type {Work | null} */
let asked = null;

export function solveOnEveryChange() {
  effect(() => {
    const [scenario, options] = [store.scenario.value, store.options.value];
    if (scenario && options && !(asked && isSameProblem(asked, { scenario, options })))
      untracked(() => findPlan({ scenario, options }));
  });
}

/** @param {Work} work */
function findPlan(work) {
  const shown = store.solved.value;
  const came = shown?.scenario === work.scenario && shown.options === work.options ? shown : null;
  if (came?.source) {
    asked = work;
    solving.abort();
    store.solveProgress.value = null;
    store.brokenPins.value = [];
    return keepPlan(came);
  }
  const kept = came?.origin === "prebuilt" ? undefined : keptPlan(work);
  run(work, async (signal) => (await kept) ?? solved(work, signal));
}

/** Makes a new plan, even where one is kept. */
export function solve() {
  const [scenario, options] = [store.scenario.value, store.options.value];
  if (scenario && options) run({ scenario, options }, (signal) => solved({ scenario, options }, signal));
}

/** @param {Work} work @param {(signal: AbortSignal) => Promise<Outcome>} task */
function run(work, task) {
  asked = work;
  batch(() => {
    store.problem.value = null;
    store.brokenPins.value = [];
    store.solveProgress.value = "Solving";
  });
  solving.run(
    task,
    (result) =>
      batch(() => {
        if (Array.isArray(result)) store.brokenPins.value = result;
        else store.solved.value = result;
        store.solveProgress.value = null;
      }),
    (message) =>
      batch(() => {
        store.problem.value = { title: NO_PLAN, message };
        store.solveProgress.value = null;
      }),
  );
}

/** @param {Work} work @param {AbortSignal} signal @returns {Promise<Outcome>} */
async function solved(work, signal) {
  const start = performance.now();
  // The wait for Python itself does not count.
  let begun = store.engineStatus.peek().stage === "ready" ? start : undefined;
  /** @param {import("../../engine/protocol.js").EngineEvent} event */
  function onEvent(event) {
    begun ??= performance.now();
    if (event.type === "progress") store.solveProgress.value = event.message;
    // A plan for this very problem stays until a whole one replaces it.
    if (event.type === "plan" && (store.isStale.value || !isWhole(store.solved.value))) {
      store.solved.value = { ...work, plan: event.plan, details: event.details, origin: "draft" };
    }
  }
  const answer = await askEngine({ op: "solve", ...work }, { signal, onEvent, isLong: true });
  if (answer.broken_pins) return answer.broken_pins;
  performance.measure("solve", { start });
  /** @type {store.Solved} */
  const result = { ...work, ...answer, origin: "engine" };
  if (performance.now() - (begun ?? Infinity) > WORTH_KEEPING_MS) keepPlan(result);
  else forgetPlan(work);
  return result;
}

/** @param {store.Solved | null} shown */
const isWhole = (shown) => shown !== null && shown.origin !== "draft";

/** The best plan so far stays on the page, and in the browser. */
export function stopSolving() {
  solving.abort();
  store.solveProgress.value = null;
  const shown = store.solved.value;
  if (shown?.origin === "draft" && !store.isStale.value) keepPlan(shown);
}
