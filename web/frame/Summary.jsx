import "./Summary.css";
import { chooseOptions } from "../shared/state/history.js";
import { select, selection } from "../shared/state/selection.js";
import * as store from "../shared/state/store.js";
import { counted, gapText, grouped, totalOf } from "../shared/format.js";
import { Term } from "../shared/controls/Term.jsx";
import { GLOSSARY } from "../shared/controls/glossary.js";
import { baseline, keepBaseline, yardstick } from "../shared/state/baseline.js";
import { PinCost } from "../features/pins/PinCost.jsx";
import { solve } from "../shared/state/solving.js";

/** @import { Figures, Plan } from "../documents.js" */

/** @type {(keyof Figures)[]} */
const FIGURES = ["carried", "wavelengths", "hops", "km", "converters", "reserved"];
const ALWAYS_SHOWN = ["wavelengths", "hops", "converters"];
const SOURCES = {
  kept: "Kept in this browser.",
  file: "From a file, and verified.",
  link: "From a link, and verified.",
};

export function Summary() {
  const plan = store.plan.value;
  const shown = FIGURES.filter((key) => ALWAYS_SHOWN.includes(key) || plan?.summary[key] !== undefined);
  const before = store.isStale.value ? undefined : yardstick.value?.summary;
  const isCrowded = shown.length > 3 || (plan?.summary.hops ?? 0) >= (before ? 1000 : 10_000);
  return (
    <div class={store.isStale.value ? "summary stale" : "summary"}>
      <dl class={isCrowded ? "crowded" : undefined} aria-live="polite">
        {shown.map((key) => (
          <div key={key}>
            <dt class="caption">
              <Term name={key} />
            </dt>
            <dd class="figure">
              {before && plan && <Change before={before} after={plan.summary} figure={key} />}
              <Term name={key}>
                <span class="figure-value" data-testid={key}>
                  {plan?.summary[key]}
                </span>
              </Term>
              {plan && key === "carried" && (
                <span class="demanded"> of {plan.lightpaths.length + totalOf(plan.unrouted)}</span>
              )}
            </dd>
            <dd class="figure-note">{plan && <Note plan={plan} figure={key} />}</dd>
          </div>
        ))}
      </dl>
      <p class="proof" data-testid="proof">
        {plan && <Verdict plan={plan} />}
        {plan && <Reason plan={plan} />}
      </p>
      {plan?.rounding && !store.isStale.value && <p class="rounding">{plan.rounding}</p>}
      <Budget thing="wavelength" />
      <Budget thing="converter" />
      {!store.isEmbedded.value && <PinCost />}
      {!store.isEmbedded.value && <Keeping />}
    </div>
  );
}

/** @param {{before: Figures, after: Figures, figure: keyof Figures}} props */
function Change({ before, after, figure }) {
  const [from, to] = [before[figure], after[figure]];
  if (from === undefined || to === undefined || from === to) return null;
  // A plan that carries less is no better for taking less, nor one that carries more worse.
  const isComparable = figure === "carried" || (after.carried ?? before.carried) === before.carried;
  const tone = to > from === (figure === "carried") ? "good" : "warning";
  return <span class={`change ${isComparable ? tone : "muted"}`}>{from} → </span>;
}

/** Where the plan came from, and what it is compared with. */
function Keeping() {
  const [solved, kept] = [store.isStale.value ? null : store.solved.value, baseline.value];
  const isSettled = solved && store.solveProgress.value === null;
  return (
    <p class="keeping">
      {isSettled && solved.source && solved.origin !== "draft" && (
        <span>
          {SOURCES[solved.source]}{" "}
          <button class="in-text" onClick={solve}>
            Solve again
          </button>
        </span>
      )}
      <span>
        {kept && (
          <>
            Compared with the <Term name="baseline" more={`This one is from “${kept.title}”.`} />.{" "}
          </>
        )}
        <button
          class="in-text"
          disabled={!kept && !isSettled}
          title={GLOSSARY.baseline}
          onClick={() => keepBaseline(!kept)}
        >
          {kept ? "Drop the baseline" : "Keep as baseline"}
        </button>
      </span>
    </p>
  );
}

/** @param {{plan: Plan, figure: keyof Figures}} props */
function Note({ plan, figure }) {
  if (figure === "reserved") return <>for backups</>;
  if (figure === "converters") {
    const nodes = Object.keys(plan.converters_by_node).length;
    return <>{nodes > 0 ? `at ${counted(nodes, "node")}` : "none needed"}</>;
  }
  const [value, bound] = [plan.summary[figure] ?? 0, plan.bounds[figure]];
  if (!bound || plan.lightpaths.length === 0) return null;
  return (
    <Term name="bound" more={bound.reason}>
      {(figure === "carried" ? value >= bound.value : value <= bound.value) ? (
        <span class="met">✓ at the bound</span>
      ) : (
        `bound ${grouped(bound.value)}, ${gapText(value, bound.value)}`
      )}
    </Term>
  );
}

/** @param {{plan: Plan}} props */
function Verdict({ plan }) {
  if (store.isStale.value)
    return (
      <span class="badge warning">
        <Term name="Out of date" />
      </span>
    );
  const [unrouted, unprotected] = [totalOf(plan.unrouted), totalOf(plan.unprotected ?? [])];
  return (
    <>
      {unrouted > 0 && (
        <button class="badge bad" onClick={() => (store.view.value = "lightpaths")}>
          {grouped(unrouted)} unrouted
        </button>
      )}
      {unprotected > 0 && (
        <button class="badge warning" onClick={() => (store.view.value = "lightpaths")}>
          {grouped(unprotected)} unprotected
        </button>
      )}
      {store.solved.value?.origin === "draft" ? (
        <span class="badge warning">
          <Term name="Best so far" />
        </span>
      ) : (
        plan.optimal &&
        plan.lightpaths.length > 0 && (
          <span class="badge good">
            <Term name="Optimal" />
          </span>
        )
      )}
      {plan.stopped === "time-limit" && (
        <span class="badge warning">
          <Term name="Time limit reached" />
        </span>
      )}
    </>
  );
}

/** @param {{plan: Plan}} props */
function Reason({ plan }) {
  const bound = (plan.unrouted.length > 0 && plan.bounds.carried) || plan.bounds.wavelengths;
  if (plan.lightpaths.length === 0) return <>No lightpath is routed yet.</>;
  if (!bound?.cut || plan.full_cuts || store.isStale.value) return <>{bound?.reason}</>;
  const isShown = selection.value?.kind === "cut";
  return (
    <button
      class="in-text"
      aria-pressed={isShown}
      title="Show these links on the map"
      onClick={() => select(isShown ? null : { kind: "cut" })}
    >
      {bound.reason}
    </button>
  );
}

/** @param {{thing: "wavelength" | "converter"}} props */
function Budget({ thing }) {
  const budget = store.options.value?.[`${thing}_budget`];
  if (budget === undefined) return null;
  const isExceeded = !store.isStale.value && (store.plan.value?.summary[`${thing}s`] ?? 0) > budget;
  return (
    <p class="budget">
      <span class={isExceeded ? "error-text" : undefined}>
        {isExceeded ? "The plan exceeds its budget of" : "Planned for a budget of"} {counted(budget, thing)}.
      </span>
      <button class="in-text" onClick={() => chooseOptions({ [`${thing}_budget`]: undefined })}>
        Clear budget
      </button>
    </p>
  );
}
