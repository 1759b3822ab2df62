// Help that shows only when it is asked for.
/** @import { Answer, Review } from "./documents.js" */
import { useState } from "preact/hooks";
import { askEngine } from "../../state/engine.js";
import * as store from "../../state/store.js";
import { Code } from "./Code.jsx";
import { messageOf } from "./course.js";
import { replaceParts } from "./work.js";

/** @param {{review: Review}} props */
export function Hints({ review: { exercise, answer } }) {
  const [shown, setShown] = useState({ hints: /** @type {string[]} */ ([]), hasMore: true });
  const [status, setStatus] = useState("");

  async function ask() {
    setStatus("Working out a hint…");
    try {
      const { hints } = await askEngine({ op: "exercise_hints", exercise, answer }, { isLong: true });
      const count = shown.hints.length + 1;
      setShown({ hints: hints.slice(0, count), hasMore: count < hints.length });
      setStatus("");
    } catch (error) {
      setStatus(messageOf(error));
    }
  }

  return (
    <div class="help">
      <ol aria-label="Hints" aria-live="polite">
        {shown.hints.map((hint) => (
          <li>{hint}</li>
        ))}
      </ol>
      <div class="row">
        <button disabled={!shown.hasMore} onClick={ask}>
          {shown.hints.length === 0 ? "Hint" : shown.hasMore ? "Another hint" : "No more hints"}
        </button>
        <span class="muted" role="status">
          {status}
        </span>
      </div>
    </div>
  );
}

/** @param {{id: string}} props */
export function Solution({ id }) {
  const [solution, setSolution] = useState(/** @type {{steps: string[], answer?: Answer} | null} */ (null));
  const { lightpaths, side, code } = solution?.answer ?? {};

  function load() {
    askEngine({ op: "lesson_solution", id }).then(setSolution, (error) =>
      setSolution({ steps: [messageOf(error)] }),
    );
  }

  function replaceCode() {
    store.extras.value = { ...store.extras.peek(), code };
    store.view.value = "code";
  }

  return (
    <details class="help" onToggle={load}>
      <summary>Worked solution</summary>
      <ol>
        {solution?.steps.map((step) => (
          <li>{step}</li>
        ))}
      </ol>
      {code && <Code text={code} />}
      {code && <button onClick={replaceCode}>Replace my code with this</button>}
      {(lightpaths || side) && (
        <button onClick={() => replaceParts({ lightpaths, side })}>Load this solution</button>
      )}
    </details>
  );
}
