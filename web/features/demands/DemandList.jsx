/** @import { Demand, Protection, Scenario } from "../../documents.js" */
import { useMemo, useState } from "preact/hooks";
import { PROTECTION_TITLES } from "../../shared/state/protection.js";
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
  { title: "Lightpaths", width: "6rem", cell: ({ lightpaths }) => lightpaths, isNumeric: true },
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

/** Rules take the place of a protection that no demand sets. @param {Demand[]} demands */
function columnsFor(demands) {
  if (!demands.some(hasRules)) return COLUMNS;
  return [...(demands.some(({ protection }) => protection) ? COLUMNS : COLUMNS.slice(0, -1)), RULES_COLUMN];
}

/** @param {{scenario: Scenario, attempt: import("../../shared/controls/useAttempt.js").Attempt}} props */
export function DemandList({ scenario: { nodes, demands }, attempt }) {
  // Holding the demand, not its position, lets go of it when an undo takes it away.
  const [chosen, setChosen] = useState(/** @type {Demand | null} */ (null));
  const [typed, setTyped] = useState({ source: "", target: "", count: "1", protection: "" });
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
        count: String(demand.lightpaths),
        protection: demand.protection ?? "",
      });
  }

  /** @param {number} at The demand to replace, or -1 to add one. */
  function save(at) {
    const protection = /** @type {Protection | ""} */ (typed.protection);
    const demand = { ...ends, lightpaths: parseCount(typed.count), ...(protection && { protection }) };
    if (demand.source === demand.target) throw new Error("A demand joins two different nodes.");
    if (!demand.lightpaths) throw new Error("A demand needs at least 1 lightpath.");
    const clash = [demand.source, demand.target].find((end) => at >= 0 && hasRuleNaming(demands[at], end));
    if (clash) throw new Error(`${clash} is in this demand’s route rules, so it cannot be one of its ends.`);
    const changed =
      at < 0 ? [...demands, demand] : changeItem(demands, demands[at], { protection: undefined, ...demand });
    setDemands(at < 0 ? "add demand" : "change demand", changed);
    choose(changed.at(at));
  }

  function remove() {
    setDemands(
      "remove demand",
      demands.filter((_, index) => index !== selected),
    );
    choose(demands[selected + 1] ?? demands[selected - 1]);
  }

  return (
    <>
      <form
        class="row demand-fields"
        onSubmit={(event) => {
          event.preventDefault();
          // Enter changes the selected demand's count, but never overwrites it with another pair.
          const isSamePair = chosen?.source === ends.source && chosen.target === ends.target;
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
          <span class="caption">Count</span>
          <input
            inputMode="numeric"
            value={typed.count}
            onInput={(event) => setTyped({ ...typed, count: event.currentTarget.value })}
          />
        </label>
        <ChoiceField
          label="Protection"
          value={typed.protection}
          tooltip="Default follows the plan’s Protection option."
          choices={{ "": "Default", ...PROTECTION_TITLES }}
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
