import "./Failures.css";
import { useMemo, useState } from "preact/hooks";
import { useOverlay } from "../../shared/map/overlay.js";
import * as store from "../../shared/state/store.js";
import { PlanView } from "../../shared/plan/PlanView.jsx";
import { Costs } from "./Costs.jsx";
import { Counts } from "./Counts.jsx";
import { HitList, Ranking } from "./lists.jsx";
import { failure } from "./failure.js";
import { failureOverlay, hitsOf } from "./fates.js";
import { useAnswer } from "../../shared/state/useAnswer.js";

/** Ranking more lightpaths than this takes long enough to hold up a click. */
const MOST_FOR_QUICK_RANKING = 500;

export function Failures() {
  return <PlanView Content={Analysis} />;
}

/** @param {import("../../shared/plan/PlanView.jsx").Planned} props */
function Analysis({ plan, scenario }) {
  const [place, isStale] = [failure.value, store.isStale.value];
  const isSettled = !isStale && store.solveProgress.value === null;
  const ranking = useAnswer(
    useMemo(() => (isSettled ? { op: "rank_failures", scenario, plan } : null), [plan, isSettled]),
    plan.lightpaths.length > MOST_FOR_QUICK_RANKING,
  );
  const outcome = useAnswer(
    useMemo(
      () => (place && !isStale ? { op: "failure", scenario, plan, ...place } : null),
      [plan, place, isStale],
    ),
  );
  const hits = useMemo(() => (outcome.answer ? hitsOf(plan, outcome.answer) : []), [outcome.answer]);
  const [picked, setPicked] = useState(/** @type {import("./fates.js").Hit | undefined} */ (undefined));
  const chosen = picked && hits.includes(picked) ? picked : undefined;
  useOverlay(useMemo(() => failureOverlay(place, hits, chosen), [place, hits, chosen]));
  const error = outcome.error ?? ranking.error;

  return (
    <>
      <Costs scenario={scenario} mayStart={isSettled && Boolean(ranking.answer ?? ranking.error)} />
      <Counts place={place} outcome={outcome.answer} />
      {error && (
        <p class="stack error-text" role="alert">
          The analysis failed: {error} Open this view again to retry.
        </p>
      )}
      {ranking.answer ? (
        <Ranking rows={ranking.answer.rows} scenario={scenario} />
      ) : (
        <p class="empty failure-wait">
          {!ranking.error &&
            (isSettled ? "Trying every failure…" : "The ranking follows once the plan is ready.")}
        </p>
      )}
      {place && <HitList hits={hits} chosen={chosen} onChoose={setPicked} scenario={scenario} />}
    </>
  );
}
