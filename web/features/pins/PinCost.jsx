/** @import { Figures } from "../../documents.js" */
import { effect } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { Term } from "../../shared/controls/Term.jsx";
import { grouped } from "../../shared/format.js";
import { figuresOf } from "../../shared/state/baseline.js";
import { withoutPins } from "../../shared/state/rules.js";
import { isSameProblem } from "../../shared/state/sameProblem.js";
import * as store from "../../shared/state/store.js";
import { useAnswer } from "../../shared/state/useAnswer.js";
import { release } from "./pins.js";

/** The last plan without pins, so that pinning more of it needs no second solve. @type {import("../../shared/state/sameProblem.js").Work & {figures: Figures} | null} */
let afresh = null;

effect(() => {
  const solved = store.solved.value;
  if (solved?.origin === "engine" && !solved.scenario.pinned)
    afresh = { scenario: solved.scenario, options: solved.options, figures: figuresOf(solved) };
});

export function PinCost() {
  const [pinned, solved] = [store.scenario.value?.pinned, store.solved.value];
  // Whoever stops a solve does not want another.
  const isSettled = pinned && solved?.origin === "engine" && !store.isStale.value;
  const request = useMemo(() => (isSettled ? requestFor(solved) : null), [solved, isSettled]);
  const { answer, error } = useAnswer(request, !request?.afresh);
  if (answer && request)
    afresh = { scenario: request.scenario, options: request.options, figures: answer.afresh };
  if (!pinned) return null;
  const waiting = error ? `Planning afresh failed: ${error}.` : request && "Planning afresh to compare…";
  return (
    <p class="pin-cost">
      <span data-testid="pin-cost">
        {grouped(pinned.length)} <Term name="pinned" />.{" "}
        {answer ? `That costs ${answer.cost} against planning afresh.` : waiting}
      </span>
      <button class="in-text" onClick={() => release([...pinned.keys()])}>
        Release all
      </button>
    </p>
  );
}

/** @param {store.Solved} solved */
function requestFor({ plan, scenario, options }) {
  const work = { scenario: withoutPins(scenario), options };
  const known = afresh && isSameProblem(afresh, work) ? afresh.figures : undefined;
  return { op: "pin_cost", ...work, figures: figuresOf({ plan, scenario }), afresh: known };
}
