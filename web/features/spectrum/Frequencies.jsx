import { useState } from "preact/hooks";
import { CheckedField } from "../../shared/controls/CheckedField.jsx";
import { Dialog } from "../../shared/controls/Dialog.jsx";
import { numberOrNone, thzText } from "../../shared/format.js";
import { details } from "../../shared/state/details.js";
import { commitChecked } from "../../shared/state/history.js";
import { merged } from "../../shared/state/networkEdits.js";
import { planUnit, scenario } from "../../shared/state/store.js";

export function Frequencies() {
  const [isOpen, setOpen] = useState(false);
  const thz = details.value?.thz ?? [];
  const [sign, usual] = planUnit.value === "slot" ? ["Slot ", 12.5] : ["λ", 50];
  const ends = thz.length > 0 ? [...new Set([1, thz.length])] : [];
  return (
    <div class="muted">
      {ends.map((wavelength) => `${sign}${wavelength} is ${thzText(thz[wavelength - 1])} THz. `)}
      <button class="in-text" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Set the frequencies…
      </button>
      {isOpen && (
        <Dialog title="Frequencies" onClose={() => setOpen(false)}>
          <div class="more-options">
            <GridField
              name="grid_start_thz"
              label="Grid start in THz"
              hint={`The frequency of ${sign.toLowerCase()}1. Empty starts at 191.35, or just above.`}
            />
            <GridField
              name="grid_spacing_ghz"
              label="Grid spacing in GHz"
              hint={`A multiple of 12.5. Empty means ${usual}.`}
            />
          </div>
          <button class="primary" onClick={() => setOpen(false)}>
            Done
          </button>
        </Dialog>
      )}
    </div>
  );
}

/** @param {{name: "grid_start_thz" | "grid_spacing_ghz", label: string, hint: string}} props */
function GridField({ name, ...field }) {
  return (
    <CheckedField
      {...field}
      value={String(scenario.value?.[name] ?? "")}
      inputMode="decimal"
      save={(text) =>
        commitChecked("change frequencies", (before) => merged(before, { [name]: numberOrNone(text) }))
      }
    />
  );
}
