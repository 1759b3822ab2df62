import { useState } from "preact/hooks";
import { ChoiceField } from "../../shared/controls/ChoiceField.jsx";
import { typedNumber } from "../../shared/format.js";
import { GridWarning } from "../../shared/plan/GridWarning.jsx";
import { catalog, scenario } from "../../shared/state/store.js";
import { EditDialog, NumberField, numbersIn } from "./dialogs.jsx";
import { setDemandsByEngine } from "./edits.js";

/** Turns all the traffic into Gb/s, or into lightpaths of one width. @param {{onClose: () => void}} props */
export function UnitDialog({ onClose }) {
  const { modes, pinned, demands = [] } = scenario.value ?? {};
  const hasGbps = demands.some(({ gbps }) => gbps !== undefined);
  const tables = catalog.value?.mode_tables ?? {};
  const [unit, setUnit] = useState(hasGbps ? "lightpaths" : "gbps");
  const [table, setTable] = useState(Object.keys(tables)[0]);
  const [slots, setSlots] = useState("1");

  /** @param {FormData} fields @param {AbortSignal} signal */
  function convert(fields, signal) {
    return setDemandsByEngine("change the unit", { op: `to_${unit}`, ...numbersIn(fields), table }, signal);
  }

  return (
    <EditDialog title="The unit of the traffic" verb="Change the unit" edit={convert} onClose={onClose}>
      <div class="row unit-fields">
        <ChoiceField
          label="Unit"
          value={unit}
          choices={{ gbps: "Gb/s", lightpaths: "Lightpaths" }}
          onChoose={setUnit}
        />
        {(unit === "gbps" || hasGbps) && <NumberField label="Gb/s each" name="gbps" usual={100} />}
        {unit === "lightpaths" && (
          <NumberField label="Slots each" name="slots" usual={slots} onText={setSlots} />
        )}
      </div>
      {unit === "gbps" ? (
        <p class="muted">
          Each lightpath becomes so many Gb/s. Wavelane then chooses the lightpaths that carry them, and their
          modes.
        </p>
      ) : (
        <p class="muted">
          {hasGbps && "A demand gets enough lightpaths of so many Gb/s. "}Every lightpath takes so many
          adjacent slots, and with 1 the grid is fixed.{modes && " The table of modes is removed."}
        </p>
      )}
      {unit === "gbps" && !modes && (
        <ChoiceField
          label="Table of modes"
          value={table}
          choices={Object.entries(tables).map(([name, { title }]) => ({ name, title }))}
          hint={`${tables[table]?.source} You can edit them in Network, under Reach and modes.`}
          onChoose={setTable}
        />
      )}
      <GridWarning toSlots={unit === "gbps" || typedNumber(slots) > 1} />
      {pinned && (
        <p class="warning-text">Pins may not fit the changed demands. You can then release them, or undo.</p>
      )}
    </EditDialog>
  );
}
