/** @import { Run } from "./running.js" */
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { CodeFailure } from "../../sandbox/sandbox.js";
import { NO_PLAN, useOverlay } from "../../shared/map/overlay.js";
import { code, isFromLink } from "./drafts.js";
import { isFlexible } from "../../shared/state/rules.js";
import { isSameProblem } from "../../shared/state/sameProblem.js";
import * as store from "../../shared/state/store.js";
import { Methods } from "../../shared/options/Methods.jsx";
import { PlainCopy, isRefusal } from "../../shared/plan/PlainCopy.jsx";
import { counted, grouped } from "../../shared/format.js";
import { OpenContest, Ranking } from "./Ranking.jsx";
import { output, run } from "./running.js";

export function Results() {
  // An earlier result under a link's code would look as if that code had run.
  const isAboutOtherCode = isFromLink.value && run.value?.code !== code.value;
  const last = isAboutOtherCode ? null : run.value;
  const isCurrent = last !== null && isForOpenProblem(last);
  const loads = isCurrent ? last.plan?.loads : undefined;
  useOverlay(useMemo(() => (loads ? { loads } : NO_PLAN), [loads]));
  return (
    <section class="code-results" aria-label="Results" tabIndex={0}>
      <p class="code-status" role="status">
        {last ? <Status run={last} isCurrent={isCurrent} /> : <Introduction />}
      </p>
      {last?.failure && <Failure run={last} failure={last.failure} />}
      {last?.standings && <Ranking run={last} standings={last.standings} />}
      {last && <Output />}
      <details>
        <summary class="muted">Built-in methods and options</summary>
        <Methods />
      </details>
    </section>
  );
}

/** @param {Run} run */
function isForOpenProblem(run) {
  const [scenario, options] = [store.scenario.value, store.options.value];
  if (!scenario || !options) return false;
  return isSameProblem({ scenario: run.scenario ?? scenario, options: run.options }, { scenario, options });
}

function Introduction() {
  return (
    <span class="muted">
      Define <code>route</code>, <code>assign</code> or both, and press Run or Ctrl+Enter. Your plan is
      verified and ranked beside the built-in methods. Esc, then Tab, leaves the editor.
    </span>
  );
}

/** @param {{run: Run, isCurrent: boolean}} props */
function Status({ run: { activity, wasStopped, failure, plan, done, scenario, code: ran }, isCurrent }) {
  const verified = plan && (
    <>
      <strong class="verified">✓ Verified:</strong>{" "}
      {plan.summary.cost !== undefined && `cost ${grouped(plan.summary.cost)}, `}
      {counted(plan.summary.wavelengths, scenario && isFlexible(scenario) ? "slot" : "wavelength")},{" "}
      {counted(plan.summary.hops, "hop")}, {counted(plan.summary.converters, "converter")}.{" "}
      {plan.unrouted.length > 0 &&
        `No path ${plan.summary.cost === undefined ? "exists" : "is within reach"} for ${counted(plan.unrouted.length, "demand")}. `}
    </>
  );
  if (activity || wasStopped)
    return (
      <>
        {verified}
        {activity ?? "Stopped. Your code and your network are unchanged."}
      </>
    );
  if (failure) return <strong class="error-text">{failureTitle(failure)}</strong>;
  const isStale = !isCurrent || ran !== code.value;
  return (
    <>
      {verified ?? <strong class="verified">✓ Verified on {counted(done.length, "scenario")}. </strong>}
      <span class="muted">
        {isStale
          ? "This is from before your last change: run again."
          : scenario && "The map shows its loads."}
      </span>
    </>
  );
}

/** @param {Error} failure */
function failureTitle(failure) {
  if (!(failure instanceof CodeFailure)) return "The run could not finish.";
  if (failure.line === undefined) return "Your code gave no valid plan.";
  return failure.line ? `Your code failed at line ${failure.line}.` : "Your code failed.";
}

/** @param {{run: Run, failure: Error}} props */
function Failure({ run: { scenario, contest }, failure }) {
  return (
    <>
      <pre class="failure" data-testid="code-failure">
        {failure.message}
      </pre>
      {isRefusal(failure.message) && (
        <p class="code-note">
          <PlainCopy />
        </p>
      )}
      {!scenario && contest && (
        <p class="code-note">
          It happened on the seeded set’s <OpenContest contest={contest} />. Open that to try it alone.
        </p>
      )}
    </>
  );
}

function Output() {
  const box = useRef(/** @type {HTMLPreElement | null} */ (null));
  useLayoutEffect(() => box.current?.scrollTo(0, box.current.scrollHeight), [output.value]);
  if (!output.value) return null;
  return (
    <pre ref={box} class="output" role="group" aria-label="Printed output" tabIndex={0}>
      {output.value}
    </pre>
  );
}
