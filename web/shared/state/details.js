// A solve brings its plan's details. They are asked for where the plan came another way, or an edit changes only them.
/** @import { Details, Scenario } from "../../documents.js" */
import { computed, effect, signal, untracked } from "@preact/signals";
import { askEngine } from "./engine.js";
import { Latest } from "./latest.js";
import { showProblem } from "./messages.js";
import * as store from "./store.js";

const asking = new Latest();
const later = signal(
  /** @type {{solved: store.Solved, scenario: Scenario, details: Details} | null} */ (null),
);

/** Of the latest plan, stale or not. */
export const details = computed(
  () => (later.value?.solved === store.solved.value ? later.value : store.solved.value)?.details ?? null,
);

effect(() => {
  const [solved, scenario] = [store.solved.value, store.scenario.value];
  asking.abort();
  if (!solved || !scenario || store.isStale.value) return;
  const known = later.peek()?.solved === solved ? later.peek() : solved;
  if (known?.details && isMeasuredAlike(known.scenario, scenario)) return;
  untracked(() =>
    asking.run(
      (signal) => askEngine({ op: "details", scenario, plan: solved.plan }, { signal }),
      (details) => (later.value = { solved, scenario, details }),
      (message) => showProblem("The plan's lengths, frequencies and pins cannot be shown", message),
    ),
  );
});

/** @param {Scenario} one @param {Scenario} other */
const isMeasuredAlike = (one, other) =>
  one.grid_start_thz === other.grid_start_thz &&
  one.grid_spacing_ghz === other.grid_spacing_ghz &&
  one.nodes.every(({ lon, lat }, at) => lon === other.nodes[at].lon && lat === other.nodes[at].lat);
