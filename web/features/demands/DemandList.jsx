/** @import { Demand, Protection, Scenario } from "../../documents.js" */
import { useMemo, useState } from "preact/hooks";
import { PROTECTION_TITLES, protectionChoices } from "../../shared/state/protection.js";
import { grouped } from "../../shared/format.js";
import { ChoiceField } from "../../shared/controls/ChoiceField.jsx";
import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { changeItem, hasRuleNaming, isSameItem } from "../../shared/state/networkEdits.js";
import { hasRules } from "../../shared/state/rules.js";
import { RouteRules, rulesText } from "./RouteRules.jsx";
import { parseCount } from "./counts.js";
import { setDemands } from "./edits.js";

/** @type {import("../../shared/controls/VirtualTable.jsx").Column<Demand>[]} */
const COLUMNS = [
  { title: "Source", width: "1fr", cell: ({ source }) => source },
  { title: "Target", width: "1fr", cell: ({ target }) => target },
  { title: "Lightpaths", width: "6rem", cell: amountText, isNumeric: true },
  {
    title: "Protection",
    width: "5.5rem",
    cell: ({ protection }) =>
      protection ? PROTECTION_TITLES[protection] : <span class="muted">Default</span>,
  },
];
/** @type {COLUMNS[number]} */
const RULES_COLUMN = {
  title: "Rules",
  width: "1.5fr",
  cell: (demand) => <span title={rulesText(demand)}>{rulesText(demand)}</span>,
};

/** @param {Demand} demand */
function amountText({ lightpaths, slots, gbps }) {
  if (gbps !== undefined) return `${grouped(gbps)} Gb/s`;
  return slots ? `${lightpaths} × ${slots} slots` : lightpaths;
}

/** Rules take the place of a protection that no demand sets. @param {Demand[]} demands */
function columnsFor(demands) {
  const columns = demands.some(({ gbps }) => gbps)
    ? COLUMNS.with(2, { ...COLUMNS[2], title: "Traffic" })
    : COLUMNS;
  if (!demands.some(hasRules)) return columns;
  return [...(demands.some(({ protection }) => protection) ? columns : columns.slice(0, -1)), RULES_COLUMN];
}

/** @param {{scenario: Scenario, measure: import("./counts.js").Measure, attempt: import("../../shared/controls/useAttempt.js").Attempt}} props */
export function DemandList({ scenario: { nodes, demands, modes }, measure, attempt }) {
  // Holding the demand, not its position, lets go of it when an undo takes it away.
  const [chosen, setChosen] = useState(/** @type {Demand | null} */ (null));
  const [typed, setTyped] = useState({
    source: "",
    target: "",
    count: measure === "gbps" ? "100" : "1",
    isInGbps: measure === "gbps",
    protection: "",
  });
  const unit = modes && typed.isInGbps ? "gbps" : "lightpaths";
  const selected = useMemo(
    () => (chosen ? demands.findIndex((each) => isSameItem(each, chosen)) : -1),
    [demands, chosen],
  );
  const columns = useMemo(() => columnsFor(demands), [demands]);
  const names = useMemo(() => nodes.map(({ name }) => name), [nodes]);
  const choices = useMemo(
    () =>
      names.map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      )),
    [names],
  );
  const ends = {
    source: names.includes(typed.source) ? typed.source : names[0],
    target: names.includes(typed.target) ? typed.target : names[1],
  };

  /** @param {Demand | undefined} demand */
  function choose(demand) {
    setChosen(demand ?? null);
    if (demand)
      setTyped({
        source: demand.source,
        target: demand.target,
        count: String(demand.gbps ?? demand.lightpaths),
        isInGbps: demand.gbps !== undefined,
        protection: demand.protection ?? "",
      });
  }

  /** @param {number} at The demand to replace, or -1 to add one. */
  function save(at) {
    const protection = /** @type {Protection | ""} */ (typed.protection);
    const count = parseCount(typed.count, unit);
    const demand = { ...ends, [unit]: count, ...(protection && { protection }) };
    if (demand.source === demand.target) throw new Error("A demand joins two different nodes.");
    if (!count)
      throw new Error(`A demand needs ${unit === "gbps" ? "more than 0 Gb/s" : "at least 1 lightpath"}.`);
    const clash = [demand.source, demand.target].find((end) => at >= 0 && hasRuleNaming(demands[at], end));
    if (clash) throw new Error(`${clash} is in this demand’s route rules, so it cannot be one of its ends.`);
    const otherUnit = unit === "gbps" ? { lightpaths: undefined, slots: undefined } : { gbps: undefined };
    const saving = setDemands(at < 0 ? "add demand" : "change demand", (now) =>
      at < 0
        ? [...now.demands, demand]
        : changeItem(now.demands, demands[at], { protection: undefined, ...otherUnit, ...demand }),
    );
    setChosen(demands[at] ?? demand);
    return saving;
  }

  function remove() {
    choose(demands[selected + 1] ?? demands[selected - 1]);
    return setDemands("remove demand", (now) =>
      now.demands.filter((each) => !isSameItem(each, demands[selected])),
    );
  }

  return (
    <>
      <form
        class="row demand-fields"
        onSubmit={(event) => {
          event.preventDefault();
          // Enter changes the selected demand's count, but never overwrites it with another pair.
          const isSamePair =
            demands[selected]?.source === ends.source && demands[selected].target === ends.target;
          attempt(() => save(isSamePair ? selected : -1));
        }}
      >
        {
          /** @type {const} */ (["source", "target"]).map((end) => (
            <label key={end} class="field">
              <span class="caption">{end}</span>
              <select
                value={ends[end]}
                onChange={(event) => setTyped({ ...typed, [end]: event.currentTarget.value })}
              >
                {choices}
              </select>
            </label>
          ))
        }
        <label class="field count">
          <span class="caption">{modes ? "Amount" : "Count"}</span>
          <input
            inputMode={unit === "gbps" ? "decimal" : "numeric"}
            value={typed.count}
            onInput={(event) => setTyped({ ...typed, count: event.currentTarget.value })}
          />
        </label>
        {modes && (
          <ChoiceField
            label="Unit"
            value={unit}
            choices={{ gbps: "Gb/s", lightpaths: "Lightpaths" }}
            onChoose={(name) => setTyped({ ...typed, isInGbps: name === "gbps" })}
          />
        )}
        <ChoiceField
          label="Protection"
          value={typed.protection}
          tooltip="Default follows the plan’s Protection option."
          choices={[{ name: "", title: "Default" }, ...protectionChoices()]}
          onChoose={(protection) => setTyped({ ...typed, protection })}
        />
        <button hidden />
        <div class="row">
          <button type="button" class="primary" onClick={() => attempt(() => save(-1))}>
            Add
          </button>
          <button type="button" disabled={selected < 0} onClick={() => attempt(() => save(selected))}>
            Change
          </button>
          <button type="button" disabled={selected < 0} onClick={() => attempt(remove)}>
            Remove
          </button>
        </div>
      </form>
      <div
        class="demand-rows"
        onKeyDown={(event) => {
          if (selected < 0 || !["Delete", "Backspace"].includes(event.key)) return;
          event.stopPropagation();
          attempt(remove);
        }}
      >
        <VirtualTable
          label="Demands"
          rows={demands}
          columns={columns}
          selected={selected < 0 ? null : selected}
          onSelect={(index) => choose(demands[index ?? -1])}
        />
      </div>
      {selected >= 0 && <RouteRules key={selected} demand={demands[selected]} names={names} />}
    </>
  );
}
