import "./ImportPreview.css";
import { acceptImport, cancelImport, overrule, preview } from "./importing.js";
import { RoleMenu } from "./RoleMenu.jsx";
import { SmallMap } from "../../shared/map/SmallMap.jsx";
import { TablePreview } from "./TablePreview.jsx";
import { Dialog } from "../../shared/controls/Dialog.jsx";
import { factsOf } from "../../shared/format.js";
import { hasTraffic } from "../../shared/state/rules.js";

/** @type {Record<string, string>} */
const LABELS = {
  traffic: "Traffic",
  modes: "Unit of the traffic",
  capacity: "Channel capacity",
  opposite_arcs: "Opposite arcs",
  parallel_links: "Parallel links",
  positions: "Coordinates",
  match: "Match nodes",
  spellings: "Spellings of one name",
  decimal: "Numbers",
  encoding: "Text encoding",
};
const NAMES_SHOWN = 6;

export function ImportPreview() {
  if (!preview.value) return null;
  const { files, choices, reading, isBusy } = preview.value;
  const { scenario, questions, tables } = reading;
  // An open question comes first, because the guess that stands in for its answer may be what failed.
  const error = preview.value.error ?? (questions.length > 0 ? undefined : reading.error);
  const asked = new Set(questions.flatMap(({ about }) => about));
  return (
    <Dialog title={`Open ${files.map(({ name }) => name).join(" and ")}`} onClose={cancelImport}>
      {scenario && <Result scenario={scenario} isTraffic={reading.is_traffic} />}
      {tables.map((table) => (
        <TablePreview key={table.key} table={table} roles={reading.table_roles} asked={asked} />
      ))}
      <ul class="import-decisions">
        {reading.decisions.map(({ text, choice, value, values }) => (
          <li key={choice ?? text}>
            <span>{text}</span>
            {choice && (
              <Choice
                choice={choice}
                value={String(choices[choice] ?? value ?? "")}
                values={values}
                isAsked={asked.has(choice)}
              />
            )}
          </li>
        ))}
      </ul>
      <div class="import-ending">
        {questions.map(({ text }) => (
          <p key={text} class="import-question" role="status">
            <strong>Please choose.</strong> {text}.
          </p>
        ))}
        {error && (
          <p class="error-text" role="alert">
            {error}
          </p>
        )}
        <div class="row">
          <button
            class="primary"
            autofocus
            disabled={Boolean(error) || asked.size > 0 || isBusy}
            onClick={acceptImport}
          >
            Open
          </button>
          <button onClick={cancelImport}>Cancel</button>
        </div>
      </div>
    </Dialog>
  );
}

/** @param {{scenario: import("../../documents.js").Scenario, isTraffic: boolean}} props */
function Result({ scenario, isTraffic }) {
  const { nodes } = scenario;
  const names = nodes.slice(0, NAMES_SHOWN).map(({ name }) => name);
  return (
    <div class="import-result">
      <div aria-live="polite">
        <strong>{factsOf(scenario).replace(/(\d) /g, "$1\u00a0")}</strong>
        <p class="muted">
          {isTraffic
            ? "This replaces the open network's traffic."
            : names.join(", ") + (nodes.length > NAMES_SHOWN ? ", …" : "")}
        </p>
        {!hasTraffic(scenario) && (
          <p class="muted">There is no traffic yet. Add it under Demands, or open a traffic file next.</p>
        )}
      </div>
      <SmallMap label="Map of the result" scenario={scenario} />
    </div>
  );
}

/** @param {{choice: string, value: string, values: Record<string, string> | null, isAsked: boolean}} props */
function Choice({ choice, value, values, isAsked }) {
  const label = LABELS[choice];
  return values ? (
    <RoleMenu
      label={label}
      value={value}
      titles={values}
      isAsked={isAsked}
      onChoose={(chosen) => overrule({ [choice]: chosen })}
    />
  ) : (
    <input
      type="number"
      step="any"
      min="0"
      aria-label={label}
      defaultValue={value}
      onInput={({ currentTarget }) => overrule({ [choice]: currentTarget.valueAsNumber || 0 })}
    />
  );
}
