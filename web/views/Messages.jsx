import "./Messages.css";
import { restartEngine } from "../state/engine.js";
import { dismissProblem, showNotices } from "../state/messages.js";
import { solve, stopSolving } from "../state/solving.js";
import { engineStatus, isOpening, notices, plan, problem, scenario, solveProgress } from "../state/store.js";

/** Progress, errors and notices, floating over the map so that they never move it. */
export function Messages() {
  const status = engineStatus.value;
  return (
    <div class="messages">
      {status.stage === "failed" ? (
        <Alert title="The Python engine is not running" message={status.message} retry={restartEngine} />
      ) : (
        <Activity />
      )}
      {problem.value && <Alert {...problem.value} dismiss={dismissProblem} />}
      {notices.value.length > 0 && (
        <div class="message card" role="status">
          <div>
            {notices.value.map((notice) => (
              <p key={notice}>{notice}</p>
            ))}
          </div>
          <button onClick={() => showNotices([])}>Dismiss</button>
        </div>
      )}
    </div>
  );
}

/** @param {import("../state/store.js").Problem & {dismiss?: () => void}} props */
function Alert({ title, message, retry, dismiss }) {
  return (
    <div class="message card alert" role="alert">
      <div>
        <strong>{title}</strong>
        <p>{message}</p>
      </div>
      {retry && (
        <button class="primary" onClick={retry}>
          Retry
        </button>
      )}
      {dismiss && scenario.value && <button onClick={dismiss}>Dismiss</button>}
    </div>
  );
}

function Activity() {
  const status = engineStatus.value;
  if (isOpening.value || solveProgress.value !== null) {
    if (status.stage === "downloading") {
      const detail = `${(status.loaded / 1e6).toFixed(1)} of ${(status.total / 1e6).toFixed(1)} MB`;
      return <Progress text="Downloading Python" detail={detail} share={status.loaded / status.total} />;
    }
    if (status.stage === "starting") return <Progress text="Starting Python" />;
    if (isOpening.value) return <Progress text="Opening" />;
    return <Progress text={solveProgress.value ?? ""} stop={stopSolving} />;
  }
  if (!scenario.value || problem.value) return null;
  return plan.value ? null : (
    <div class="message card" role="status">
      <div>There is no plan yet.</div>
      <button class="primary" onClick={solve}>
        Solve
      </button>
    </div>
  );
}

/** @param {{text: string, detail?: string, share?: number, stop?: () => void}} props */
function Progress({ text, detail, share, stop }) {
  return (
    <div class="message card activity">
      <div>
        <span role="status">{text}</span> <span class="muted">{detail}</span>
        {share === undefined ? (
          <progress key="unknown" aria-label={text} />
        ) : (
          <progress key="known" aria-label={text} value={share} />
        )}
      </div>
      {stop && <button onClick={stop}>Stop</button>}
    </div>
  );
}
