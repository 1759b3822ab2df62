/** @import { Link, Scenario } from "../../documents.js" */
import { CheckedField } from "../../shared/controls/CheckedField.jsx";
import { Disclosure } from "../../shared/controls/Disclosure.jsx";
import { NameList } from "../../shared/controls/NameList.jsx";
import { numberOrNone } from "../../shared/format.js";
import { editChecked, remove } from "../../shared/map/editor.js";
import { plane } from "../../shared/map/placement.js";
import { changeLink } from "../../shared/state/networkEdits.js";
import { unlessEmpty } from "../../shared/state/rules.js";
import { fromRanges, toRanges } from "./ranges.js";

/** @param {{scenario: Scenario, index: number}} props */
export function SelectedLink({ scenario, index }) {
  const link = scenario.links[index];
  /** @param {string} what @param {Partial<Link>} changes */
  const change = (what, changes) =>
    editChecked(`change ${what}`, (before) => changeLink(before, link, changes));
  return (
    <div class="row inspector" role="group" aria-label="Selected link">
      <CheckedField
        label="Length in km"
        value={String(link.km ?? "")}
        placeholder={plane.value?.projection ? "From the coordinates" : "Not given"}
        inputMode="decimal"
        save={(text) => change("length", { km: numberOrNone(text) })}
      />
      <button onClick={() => remove({ kind: "link", index })}>Delete</button>
      <Disclosure
        title="Channels and risks"
        isInUse={Boolean(link.channels ?? link.unavailable ?? link.risks)}
      >
        <div class="row">
          <CheckedField
            label="Its channels"
            value={String(link.channels ?? "")}
            placeholder={String(scenario.channels ?? "Unlimited")}
            inputMode="decimal"
            save={(text) => change("channels", { channels: numberOrNone(text) })}
          />
          <CheckedField
            label="Unavailable"
            value={toRanges(link.unavailable ?? [])}
            placeholder="As in 1-4, 7"
            save={(text) => change("unavailable wavelengths", { unavailable: unlessEmpty(fromRanges(text)) })}
          />
          <div class="risks" title="Links that have a name in common fail together">
            <NameList
              label="Shared risks"
              names={link.risks}
              choices={[...new Set(scenario.links.flatMap(({ risks }) => risks ?? []))]}
              takesAny
              save={(risks) => change("risks", { risks })}
            />
          </div>
        </div>
      </Disclosure>
    </div>
  );
}
