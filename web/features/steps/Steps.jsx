import "./Steps.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { NO_PLAN, useOverlay } from "../../shared/map/overlay.js";
import { hasTraffic } from "../../shared/state/rules.js";
import { scenario, solveProgress, view } from "../../shared/state/store.js";
import { PlainCopy, isRefusal } from "../../shared/plan/PlainCopy.jsx";
import { Player } from "./Player.jsx";
import { bookmarkIn, haveSameSteps } from "./bookmark.js";
import { Playhead } from "./playhead.js";
import { useStepKeys } from "./useStepKeys.js";
import { loadWalkthrough } from "./walkthrough.js";

/** @typedef {import("../../documents.js").Scenario} Scenario */

export function Steps() {
  const open = scenario.value;
  // Moving a node or renaming the scenario must not lose the place.
  const told = useRef(open);
  if (!open) return <p class="empty">Loading the scenario…</p>;
  if (!told.current || !haveSameSteps(told.current, open)) told.current = open;
  if (hasTraffic(open)) return <Loader told={told.current} />;
  return (
    <div class="empty steps-waiting">
      <p>There is no traffic to step through. Add demands, or open the Detour example.</p>
      <button class="primary" onClick={() => (view.value = "demands")}>
        Add demands
      </button>
    </div>
  );
}

/** @param {{told: Scenario}} props */
function Loader({ told }) {
  const [loaded, setLoaded] = useState(
    /** @type {{walkthrough: import("./walkthrough.js").Walkthrough, playhead: Playhead} | null} */ (null),
  );
  const [progress, setProgress] = useState("");
  const [failure, setFailure] = useState("");
  const [tries, setTries] = useState(0);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    loadWalkthrough(told, signal, setProgress).then(
      (walkthrough) =>
        setLoaded({ walkthrough, playhead: new Playhead(walkthrough, bookmarkIn(walkthrough)) }),
      (error) => signal.aborted || setFailure(error.message),
    );
    return () => {
      controller.abort();
      setLoaded(null);
      setProgress("");
      setFailure("");
    };
  }, [told, tries]);

  const current = loaded?.walkthrough.scenario === told ? loaded : null;
  const place = current?.playhead.place.value;
  const message = failure || current?.playhead.failure.value;
  if (message) {
    return (
      <div class="empty steps-waiting" role="alert">
        <p class="error-text">The steps could not be worked out: {message}</p>
        {isRefusal(message) ? <PlainCopy /> : <button onClick={() => setTries(tries + 1)}>Retry</button>}
      </div>
    );
  }
  if (current && place) return <Player {...current} place={place} />;
  return <Waiting progress={progress} />;
}

/** @param {{progress: string}} props */
function Waiting({ progress }) {
  useOverlay(NO_PLAN);
  // An arrow key that comes a moment early must not open the next view.
  useStepKeys(() => {});
  const isBehindSolve = solveProgress.value !== null && !progress;
  return (
    <div class="empty steps-waiting" role="status">
      <p>
        {isBehindSolve
          ? "The steps come once the plan is solved, or you stop it."
          : `Running Min-Hops… ${progress}`}
      </p>
      <progress aria-label="Working out the steps" />
    </div>
  );
}
