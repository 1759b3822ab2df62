import "./Summary.css";
import { useMemo } from "preact/hooks";
import { chooseOptions } from "../shared/state/history.js";
import { regeneratorsByNode, select, selection } from "../shared/state/selection.js";
import * as store from "../shared/state/store.js";
import { counted, gapText, grouped, placeName, totalOf, trafficText } from "../shared/format.js";
import { Term } from "../shared/controls/Term.jsx";
import { GLOSSARY } from "../shared/controls/glossary.js";
import { baseline, figuresOf, keepBaseline, yardstick } from "../shared/state/baseline.js";
import { PinCost } from "../features/pins/PinCost.jsx";
import { boundOn, figureName, figuresIn, isMoreBetter } from "../shared/plan/figures.js";
import { solve } from "../shared/state/solving.js";

/** @import { Figures, Plan } from "../documents.js" */

const BEFORE_ANY_PLAN = { wavelengths: 0, hops: 0, converters: 0 };
const MOST_NAMED_LINKS = 3;
const SOURCES = {
  kept: "Kept in this browser.",
  file: "From a file, and verified.",
  link: "From a link, and verified.",
};

/** CSS draws the commas between them, so that a figure's text is its bare number. @param {number} [value] */
const digitGroups = (value) =>
  value
    ?.toLocaleString("en-US", { maximumFractionDigits: 6 })
    .split(",")
    .map((digits) => <span>{digits}</span>);

export function Summary() {
  const [plan, scenario] = [store.plan.value, store.planScenario.value];
  const figures = useMemo(() => plan && scenario && figuresOf({ plan, scenario }), [plan, scenario]);
  const shown = figuresIn(plan?.summary ?? BEFORE_ANY_PLAN, plan?.unrouted);
  const before = store.isStale.value ? null : yardstick.value;
  const isCrowded = shown.length > 3 || (plan?.summary.hops ?? 0) >= (before ? 1000 : 10_000);
  return (
    <div class={store.isStale.value ? "summary stale" : "summary"}>
      <dl class={isCrowded ? "crowded" : undefined} aria-live="polite">
        {shown.map((key) => (
          <div key={key}>
            <dt class="caption">
              <Term name={figureName(key)} />
            </dt>
            <dd class="figure">
              {before && plan && figures && (
                <Change before={before} plan={plan} after={figures} figure={key} />
              )}
              <Term name={figureName(key)}>
                <span class="figure-value" data-testid={key}>
                  {digitGroups(figures?.[key])}
                </span>
              </Term>
              {scenario && isMoreBetter(key) && (
                <span class="demanded">
                  {" "}
                  of {grouped(totalOf(scenario.demands, key === "carried" ? "lightpaths" : "gbps"))}
                </span>
              )}
            </dd>
            <dd class="figure-note">
              {plan && <Note plan={plan} figure={key} shown={figures?.[key] ?? 0} />}
            </dd>
          </div>
        ))}
      </dl>
      <p class="proof" data-testid="proof">
        {plan && <Verdict plan={plan} />}
        {plan && <Reason plan={plan} />}
      </p>
      {plan?.rounding && !store.isStale.value && <p class="rounding">{plan.rounding}</p>}
      <LongLinks />
      <Budget thing="wavelength" />
      <Budget thing="converter" />
      {!store.isEmbedded.value && <PinCost />}
      {!store.isEmbedded.value && <Keeping />}
    </div>
  );
}

/** @param {{before: import("../shared/state/baseline.js").Yardstick, plan: Plan, after: Figures, figure: keyof Figures}} props */
function Change({ before: { summary: before, isFlexible = false, isShort }, plan, after, figure }) {
  const [from, to] = [before[figure], after[figure]];
  if (from === undefined || to === undefined || from === to) return null;
  // A plan that carries less is no better for taking less, nor one that carries more worse.
  const carriesAlike =
    (!isShort && (plan.summary.carried ?? plan.summary.carried_gbps) === undefined) ||
    (after.carried === before.carried && after.carried_gbps === before.carried_gbps);
  const isComparable =
    isMoreBetter(figure) || (carriesAlike && isFlexible === (store.planUnit.value === "slot"));
  const tone = to > from === isMoreBetter(figure) ? "good" : "warning";
  return <span class={`change ${isComparable ? tone : "muted"}`}>{grouped(from)} → </span>;
}

function LongLinks() {
  const [links, scenario] = [store.plan.value?.long_links, store.planScenario.value];
  if (!links || !scenario) return null;
  return (
    <p class="long-links">
      <Term name="Beyond reach" />:{" "}
      {links.slice(0, MOST_NAMED_LINKS).map((link, at) => (
        <>
          {at > 0 && ", "}
          <button
            class="in-text"
            disabled={store.isStale.value}
            onClick={() => select({ kind: "link", index: link })}
          >
            {placeName({ link }, scenario)}
          </button>
        </>
      ))}
      {links.length > MOST_NAMED_LINKS &&
        ` and ${grouped(links.length - MOST_NAMED_LINKS)} more, marked under Links`}
    </p>
  );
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

/** @param {{plan: Plan, figure: keyof Figures, shown: number}} props What is `shown` as carried leaves out the lightpaths in modes. */
function Note({ plan, figure, shown }) {
  if (figure === "reserved") return <>for backups</>;
  const [value, bound] = [plan.summary[figure] ?? 0, boundOn(figure, plan)];
  if (figure === "converters" || (figure === "regenerators" && !bound)) {
    const nodes =
      figure === "converters" ? Object.keys(plan.converters_by_node).length : regeneratorsByNode.value.size;
    return <>{nodes > 0 ? `at ${counted(nodes, "node")}` : "none needed"}</>;
  }
  if (!bound || plan.lightpaths.length === 0) return null;
  return (
    <Term name="bound" more={bound.reason}>
      {(isMoreBetter(figure) ? value >= bound.value : value <= bound.value) ? (
        <span class="met">✓ at the bound</span>
      ) : (
        `bound ${grouped(bound.value - value + shown)}, ${gapText(value, bound.value)}`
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
  const unprotected = totalOf(plan.unprotected ?? []);
  const isInGbps = plan.unrouted.some(({ gbps }) => gbps);
  return (
    <>
      {plan.unrouted.length > 0 && (
        <button class="badge bad" onClick={() => (store.view.value = "lightpaths")}>
          {isInGbps ? trafficText(plan.unrouted) : grouped(totalOf(plan.unrouted))} unrouted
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
  const onCarried = plan.unrouted.some(({ lightpaths }) => lightpaths)
    ? plan.bounds.carried
    : plan.bounds.carried_gbps;
  const bound = (plan.unrouted.length > 0 && onCarried) || plan.bounds.wavelengths;
  if (plan.lightpaths.length === 0)
    return <>{plan.unrouted.length > 0 ? "No lightpath could be routed." : "There is no traffic to plan."}</>;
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
        {isExceeded ? "The plan exceeds its budget of" : "Planned for a budget of"}{" "}
        {counted(budget, thing === "wavelength" ? store.planUnit.value : thing)}.
      </span>
      <button class="in-text" onClick={() => chooseOptions({ [`${thing}_budget`]: undefined })}>
        Clear budget
      </button>
    </p>
  );
}
