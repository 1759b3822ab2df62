import { computed } from "@preact/signals";
import { BASELINE } from "../state/ableMethods.js";
import { askEngine } from "../state/engine.js";
import { chooseOptions } from "../state/history.js";
import { catalog, options } from "../state/store.js";
import { CheckedField } from "../controls/CheckedField.jsx";
import { ChoiceField } from "../controls/ChoiceField.jsx";
import { Dialog } from "../controls/Dialog.jsx";
import { typedNumber } from "../format.js";

const NAMES = /** @type {const} */ (["conversion", "objective", "disjoint", "time_limit", "seed", "k"]);

export const changedOptionCount = computed(
  () => NAMES.filter((name) => options.value?.[name] !== catalog.value?.defaults[name]).length,
);

/** @param {{onClose: () => void}} props */
export function MoreOptions({ onClose }) {
  return (
    <Dialog title="More options" onClose={onClose}>
      <div class="more-options">
        <ChoiceOption
          name="conversion"
          label="Conversion"
          hint="Without it, a lightpath keeps one wavelength from end to end."
          choices={{ full: "Full", none: "None" }}
        />
        <ChoiceOption
          name="objective"
          label="Second objective"
          hint="Kept least after wavelengths. Kilometers need link lengths or coordinates."
          choices={{ hops: "Hops", km: "Kilometers" }}
        />
        <ChoiceOption
          name="disjoint"
          label="Backup paths"
          hint="Node-disjoint backups also survive the failure of a node on the way."
          choices={{ link: "Link-disjoint", node: "Node-disjoint" }}
        />
        <NumberOption
          name="time_limit"
          label="Time limit"
          hint="In seconds. Empty lets the search end by itself."
        />
        <NumberOption name="seed" label="Seed" hint="The same seed gives the same plan." />
        {options.value?.routing === BASELINE && (
          <NumberOption
            name="k"
            label="Routes to try (k)"
            hint="For each lightpath, shortest first. Empty means 5."
          />
        )}
      </div>
      <button class="primary" onClick={onClose}>
        Done
      </button>
    </Dialog>
  );
}

/** @param {{name: "conversion" | "objective" | "disjoint", label: string, hint: string, choices: Record<string, string>}} props */
function ChoiceOption({ name, ...field }) {
  return (
    <ChoiceField
      {...field}
      value={options.value?.[name]}
      onChoose={(value) => chooseOptions({ [name]: value })}
    />
  );
}

/** @param {{name: "time_limit" | "seed" | "k", label: string, hint: string}} props */
function NumberOption({ name, label, hint }) {
  /** @param {string} text */
  async function save(text) {
    const change = { [name]: text ? typedNumber(text) : catalog.peek()?.defaults[name] };
    await askEngine({ op: "check_options", options: { ...options.peek(), ...change } });
    if (change[name] !== options.peek()?.[name]) chooseOptions(change);
  }
  const value = String(options.value?.[name] ?? "");
  return <CheckedField label={label} hint={hint} inputMode="decimal" value={value} save={save} />;
}
