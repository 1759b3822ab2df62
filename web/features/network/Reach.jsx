/** @import { ModeTable, Scenario } from "../../documents.js" */
import "./Reach.css";
import { useState } from "preact/hooks";
import { CheckedField } from "../../shared/controls/CheckedField.jsx";
import { Term } from "../../shared/controls/Term.jsx";
import { besideField, useAttempt } from "../../shared/controls/useAttempt.js";
import { numberOrNone } from "../../shared/format.js";
import { GridWarning } from "../../shared/plan/GridWarning.jsx";
import { commitChecked } from "../../shared/state/history.js";
import { merged } from "../../shared/state/networkEdits.js";
import { hasCost } from "../../shared/state/rules.js";
import { catalog } from "../../shared/state/store.js";
import { UnitDialog } from "../demands/public.js";
import { Modes } from "./Modes.jsx";
import { Regeneration } from "./Nodes.jsx";
import { list } from "./list.js";

/** It takes the whole view, and leaves the map in sight to show what each edit does. @param {{scenario: Scenario}} props */
export function Reach({ scenario }) {
  const { reach_km, modes, guard_slots, demands } = scenario;
  const [isConverting, setConverting] = useState(false);
  /** @param {string} what @param {Partial<Scenario>} changes */
  const change = (what, changes) => commitChecked(`change ${what}`, (before) => merged(before, changes));
  return (
    <section class="stack reach" aria-labelledby="reach-title">
      <header>
        <h3 id="reach-title">
          <Term name="Reach" /> and <Term name="mode">modes</Term>
        </h3>
        <button onClick={() => (list.value = "node")}>Close</button>
      </header>
      <div class="row">
        <CheckedField
          label="Reach in km"
          value={String(reach_km ?? "")}
          placeholder={modes ? "That of the mode" : "Unlimited"}
          hint={
            modes
              ? "Of this and a mode’s own reach, the shorter one holds."
              : "No lightpath runs further without a regenerator."
          }
          inputMode="decimal"
          save={(text) => change("reach", { reach_km: numberOrNone(text) })}
        />
        {modes && (
          <CheckedField
            label="Guard slots"
            value={String(guard_slots ?? "")}
            placeholder="0"
            hint="Added to the width of each lightpath in a mode."
            inputMode="decimal"
            save={(text) => change("guard slots", { guard_slots: numberOrNone(text) || undefined })}
          />
        )}
      </div>
      {modes && <Modes modes={modes} />}
      {modes && demands.length > 0 && !demands.some(({ gbps }) => gbps) && (
        <p class="next-step">
          Modes carry only demands in Gb/s.
          <button class="primary" onClick={() => setConverting(true)}>
            Change the unit…
          </button>
        </p>
      )}
      {hasCost(scenario) && <Regeneration nodes={scenario.nodes} />}
      <Tables scenario={scenario} />
      {isConverting && <UnitDialog onClose={() => setConverting(false)} />}
    </section>
  );
}

/** @param {{scenario: Scenario}} props */
function Tables({ scenario }) {
  const { attempt, refusal } = useAttempt(besideField);
  /** @param {ModeTable} table */
  const use = ({ modes, guard_slots }) =>
    commitChecked("change modes", (before) =>
      merged(before, { modes, guard_slots: guard_slots || undefined }),
    );
  return (
    <div class="mode-tables" role="group" aria-labelledby="mode-tables">
      <p id="mode-tables" class="muted">
        {scenario.modes ? "Start again from a table:" : "To plan in Gb/s, start from a table of modes:"}
      </p>
      <GridWarning toSlots />
      {Object.values(catalog.value?.mode_tables ?? {}).map((table) => (
        <button
          key={table.title}
          aria-pressed={JSON.stringify(table.modes) === JSON.stringify(scenario.modes)}
          onClick={() => attempt(() => use(table))}
        >
          <strong>{table.title}</strong> <span class="muted">{table.source}</span>
        </button>
      ))}
      {refusal && (
        <p class="error-text" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}
