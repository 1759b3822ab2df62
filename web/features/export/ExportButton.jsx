import "./Export.css";
import { useState } from "preact/hooks";
import * as store from "../../shared/state/store.js";
import { Dialog } from "../../shared/controls/Dialog.jsx";
import { messageOf } from "../../shared/format.js";
import { BROKEN_PINS_WARNING } from "../../shared/state/rules.js";
import { EXPORTS } from "./items.js";

export function ExportButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button aria-haspopup="dialog" disabled={!store.scenario.value} onClick={() => setOpen(true)}>
        Export
      </button>
      {isOpen && <ExportDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** @param {{onClose: () => void}} props */
function ExportDialog({ onClose }) {
  const [busy, setBusy] = useState("");
  const [error, setError] = useState("");
  const [obstacle, scenario] = [planObstacle(), store.scenario.value];
  const offered = EXPORTS.filter(({ isFor }) => !isFor || (scenario && isFor(scenario)));

  /** @param {string} name @param {() => void | Promise<void>} save */
  async function run(name, save) {
    setBusy(name);
    setError("");
    try {
      await save();
    } catch (failure) {
      setError(`${name} failed. ${messageOf(failure)}`);
    }
    setBusy("");
  }

  return (
    <Dialog title="Export" onClose={onClose}>
      <ul class="exports">
        {offered.map(({ title, description, needsPlan, formats }) => (
          <li key={title}>
            <div>
              <strong>{title}</strong>
              <div class="muted">{description}</div>
            </div>
            {Object.entries(formats).map(([format, save]) => (
              <button
                key={format}
                aria-label={`${title}: ${format}`}
                disabled={needsPlan && obstacle !== ""}
                onClick={() => run(`${title}: ${format}`, save)}
              >
                {format}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <div class={error ? "export-status error-text" : "export-status muted"} role="status">
        {error || (busy ? `Preparing ${busy}…` : obstacle)}
      </div>
    </Dialog>
  );
}

function planObstacle() {
  if (store.brokenPins.value.length > 0) return BROKEN_PINS_WARNING;
  const isCurrent = store.plan.value && !store.isStale.value;
  if (store.solveProgress.value !== null)
    return "The plan can be exported once solving ends, or you stop it.";
  return isCurrent ? "" : "There is no plan for this scenario yet. Solve it first.";
}
