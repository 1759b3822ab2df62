/** @import { Demand } from "../../documents.js" */
import { CheckedField } from "../../shared/controls/CheckedField.jsx";
import { Disclosure } from "../../shared/controls/Disclosure.jsx";
import { NameList } from "../../shared/controls/NameList.jsx";
import { counted, grouped, numberOrNone } from "../../shared/format.js";
import { GridWarning } from "../../shared/plan/GridWarning.jsx";
import { commitChecked } from "../../shared/state/history.js";
import { changeItem } from "../../shared/state/networkEdits.js";
import { hasRules } from "../../shared/state/rules.js";

/** @param {{demand: Demand, names: string[]}} props */
export function RouteRules({ demand, names }) {
  const { source, target, via = [], avoid = [] } = demand;
  const taken = new Set([source, target, ...via, ...avoid]);
  const choices = names.filter((name) => !taken.has(name));
  /** @param {Partial<Demand>} rules */
  const change = (rules, what = "route rules") =>
    commitChecked(`change ${what}`, (before) => ({
      ...before,
      demands: changeItem(before.demands, demand, rules),
    }));
  /** @param {"max_hops" | "max_km"} key @param {string} label */
  const limit = (key, label) => (
    <CheckedField
      label={label}
      value={String(demand[key] ?? "")}
      placeholder="No limit"
      inputMode="decimal"
      save={(text) => change({ [key]: numberOrNone(text) })}
    />
  );
  return (
    <div class="route-rules" role="group" aria-label="Selected demand">
      <Disclosure title="Route rules" isInUse={hasRules(demand)}>
        <div class="row">
          <NameList label="Via, in order" names={via} choices={choices} save={(via) => change({ via })} />
          <NameList label="Avoid" names={avoid} choices={choices} save={(avoid) => change({ avoid })} />
        </div>
        <div class="row">
          {limit("max_hops", "Max hops")}
          {limit("max_km", "Max km")}
          <div class="field" title="Lightpaths with the same name here share no link and no risk">
            <CheckedField
              label="Diverse group"
              value={demand.diverse ?? ""}
              placeholder="A name"
              save={(text) => change({ diverse: text || undefined })}
            />
          </div>
        </div>
      </Disclosure>
      {demand.gbps === undefined && (
        <Disclosure title="Width" isInUse={Boolean(demand.slots)}>
          <CheckedField
            label="Slots of each lightpath"
            value={String(demand.slots ?? "")}
            placeholder="1"
            inputMode="decimal"
            save={(text) => change({ slots: Number(text) === 1 ? undefined : numberOrNone(text) }, "width")}
          />
          <GridWarning toSlots />
        </Disclosure>
      )}
    </div>
  );
}

/** @param {Demand} demand */
export function rulesText({ via, avoid, max_hops, max_km, diverse }) {
  return [
    via && `via ${via.join(", ")}`,
    avoid && `avoid ${avoid.join(", ")}`,
    max_hops !== undefined && `≤ ${counted(max_hops, "hop")}`,
    max_km !== undefined && `≤ ${grouped(max_km)} km`,
    diverse && `diverse “${diverse}”`,
  ]
    .filter(Boolean)
    .join("; ");
}
