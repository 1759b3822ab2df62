// The student's work. It lives in the link's extras, and the engine reviews every change.
/** @import { Scenario } from "../../documents.js" */
/** @import { Answer, Exercise, Review, Trail } from "./documents.js" */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { askEngine } from "../../shared/state/engine.js";
import { commit } from "../../shared/state/history.js";
import * as store from "../../shared/state/store.js";
import { messageOf } from "../../shared/format.js";
import { essenceOf } from "../../shared/state/sameProblem.js";
import { resumeAttempt } from "./attempts.js";

/** As the link has it: only the engine may look inside. */
export const given = computed(() => /** @type {unknown} */ (store.extras.value.exercise));
export const review = signal(/** @type {Review | null} */ (null));
/** Why the exercise did not open, or why the last click did nothing. */
export const refusal = signal("");
/** The position of the trail that clicks go to. */
export const chosen = signal(0);
export const earlier = signal(/** @type {Answer[]} */ ([]));

effect(() => {
  if (given.value) untracked(resumeAttempt);
  review.value = null;
  refusal.value = "";
  chosen.value = 0;
  earlier.value = [];
});

/** Clicks can come faster than reviews, and each builds on the one before. */
let queue = Promise.resolve();

/**
 * @param {() => {answer?: unknown, edit?: object}} request Called when its turn comes.
 * @param {(before: Review | null, after: Review) => void} [then]
 */
function enqueue(request, then) {
  const exercise = given.peek();
  const isCurrent = () => given.peek() === exercise;
  return (queue = queue.then(async () => {
    if (!isCurrent()) return;
    try {
      /** @type {Review} */
      const after = await askEngine({
        op: "review_answer",
        exercise,
        answer: store.extras.peek().answer,
        ...request(),
      });
      if (!isCurrent()) return;
      batch(() => {
        then?.(review.peek(), after);
        review.value = after;
        refusal.value = "";
      });
    } catch (error) {
      if (isCurrent()) refusal.value = messageOf(error);
    }
  }));
}

/** @param {Answer | undefined} answer */
const keep = (answer) => (store.extras.value = { ...store.extras.peek(), answer });

/** @param {Review | null} before @param {Review} after */
function keepAsStep(before, after) {
  if (before && JSON.stringify(before.answer) !== JSON.stringify(after.answer)) {
    earlier.value = [...earlier.peek(), before.answer];
  }
  keep(after.answer);
}

export function reviewOpened() {
  if (given.peek() && !review.peek()) {
    enqueue(
      () => ({}),
      (_, { trails }) =>
        (chosen.value = Math.max(
          0,
          trails.findIndex((each) => !each.is_finished || each.is_faulty),
        )),
    );
  }
}

/** In turn, so that a click still on its way goes to the trail it was meant for. @param {number} position */
export function choose(position) {
  queue = queue.then(() => {
    chosen.value = position;
    refusal.value = "";
  });
}

/** No change at all clears the trail. @param {{node?: string, link?: number, wavelength?: number, fiber?: number}} change */
export function edit(change) {
  enqueue(
    () => ({ edit: { ...change, trail: chosen.peek() } }),
    (before, after) => {
      keepAsStep(before, after);
      const [at, { trails }] = [chosen.peek(), after];
      if (before?.trails[at]?.is_finished || !trails[at]?.is_finished || trails[at].is_faulty) return;
      const next = [...trails.slice(at), ...trails].find((each) => !each.is_finished);
      if (next) chosen.value = trails.indexOf(next);
    },
  );
}

/** @param {Answer} parts */
export function replaceParts(parts) {
  return enqueue(() => ({ answer: { ...review.peek()?.answer, ...parts } }), keepAsStep);
}

/** @param {string} name */
export function sign(name) {
  enqueue(
    () => ({ answer: { ...review.peek()?.answer, name } }),
    (_, after) => keep(after.answer),
  );
}

/** @param {Trail} [trail] */
const drawn = (trail) => JSON.stringify([trail?.links, trail?.wavelengths, trail?.regenerators]);

export function undoStep() {
  const now = () => review.peek()?.answer;
  enqueue(
    () => ({ answer: { ...(earlier.peek().at(-1) ?? now()), name: now()?.name } }),
    (before, after) => {
      earlier.value = earlier.peek().slice(0, -1);
      keep(after.answer);
      const changed = after.trails.findIndex((each, at) => drawn(each) !== drawn(before?.trails[at]));
      if (changed >= 0) chosen.value = changed;
    },
  );
}

/** For an answer that cannot be read. */
export function discardAnswer() {
  keep(undefined);
  reviewOpened();
}

export function closeExercise() {
  store.extras.value = { ...store.extras.peek(), exercise: undefined, answer: undefined };
}

const reviewed = computed(() => review.value && essenceOf(review.value.exercise.scenario));
const opened = computed(() => store.scenario.value && essenceOf(store.scenario.value));
export const isEdited = computed(() => Boolean(reviewed.value) && reviewed.value !== opened.value);

/** @param {Exercise} exercise */
export function restore({ scenario, options: rules }) {
  const options = store.options.peek();
  if (!options) return;
  const differs = Object.entries(rules).some(([name, value]) => Reflect.get(options, name) !== value);
  if (!isEdited.peek() && !differs) return;
  commit("restore the exercise", {
    scenario: isEdited.peek() ? scenario : undefined,
    options: differs ? { ...(store.catalog.peek()?.defaults ?? options), ...rules } : undefined,
  });
}
