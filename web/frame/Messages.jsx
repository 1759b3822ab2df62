import "./Messages.css";
import { restartEngine } from "../shared/state/engine.js";
import { dismissProblem, showNotices } from "../shared/state/messages.js";
import { hasNewRelease } from "./offline.js";
import { engineStatus, notices, problem, scenario } from "../shared/state/store.js";
import { missingLengths } from "../features/network/public.js";
import { BrokenPins } from "../features/pins/BrokenPins.jsx";
import { Activity } from "./Activity.jsx";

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
      {problem.value && (
        <Alert {...problem.value} {...missingLengths(problem.value)} dismiss={dismissProblem} />
      )}
      <BrokenPins />
      {hasNewRelease.value && (
        <div class="message card" role="status">
          <div>A new version of Wavelane is ready.</div>
          <button class="primary" onClick={() => location.reload()}>
            Reload
          </button>
          <button onClick={() => (hasNewRelease.value = false)}>Later</button>
        </div>
      )}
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

/** @param {import("../shared/state/store.js").Problem & {dismiss?: () => void, children?: import("preact").ComponentChildren}} props */
function Alert({ title, message, retry, dismiss, children }) {
  return (
    <div class="message card alert" role="alert">
      <div>
        <strong>{title}</strong>
        <p>{/^(the|there|in|open) /.test(message) ? message[0].toUpperCase() + message.slice(1) : message}</p>
      </div>
      {children}
      {retry && (
        <button class="primary" onClick={retry}>
          Retry
        </button>
      )}
      {dismiss && scenario.value && <button onClick={dismiss}>Dismiss</button>}
    </div>
  );
}
