import "./Methods.css";
import { useState } from "preact/hooks";
import { BASELINE, asked, obstacleTo, offered } from "../state/ableMethods.js";
import { chooseOptions } from "../state/history.js";
import { chooseProtection, protectionChoices } from "../state/protection.js";
import { catalog, options } from "../state/store.js";
import { MoreOptions, changedOptionCount } from "./MoreOptions.jsx";
import { ChoiceField } from "../controls/ChoiceField.jsx";
import { Icon } from "../controls/Icon.jsx";

const SLIDERS =
  "M3 6h8M15 6h2M3 14h2M9 14h8M11 6a2 2 0 1 0 4 0 2 2 0 1 0-4 0M5 14a2 2 0 1 0 4 0 2 2 0 1 0-4 0";

export function Methods() {
  const [isOpen, setOpen] = useState(false);
  const changed = changedOptionCount.value;
  return (
    <div class="methods">
      <MethodChoice stage="routing" label="Routing" onChoose={chooseRouting} />
      <MethodChoice
        stage="assignment"
        label="Assignment"
        onChoose={(assignment) => chooseOptions({ assignment, converter_budget: undefined })}
      />
      <ChoiceField
        label="Protection"
        value={options.value?.protection}
        choices={protectionChoices()}
        onChoose={(name) => chooseProtection(/** @type {import("../../documents.js").Protection} */ (name))}
      />
      <button
        class="more"
        aria-label="More options"
        aria-haspopup="dialog"
        title={changed ? `More options (${changed} changed)` : "More options"}
        onClick={() => setOpen(true)}
      >
        <Icon path={SLIDERS} />
        {changed > 0 && <span class="count">{changed}</span>}
      </button>
      {isOpen && <MoreOptions onClose={() => setOpen(false)} />}
    </div>
  );
}

/** Only the optimizing methods can keep to a budget. The baseline brings first fit, and takes it away again. @param {string} routing */
function chooseRouting(routing) {
  const keepsBudget = routing === "optimize" || routing === "exact";
  chooseOptions({
    routing,
    ...(!keepsBudget && { wavelength_budget: undefined }),
    ...(options.peek()?.routing === BASELINE && {
      assignment: catalog.peek()?.defaults.assignment,
      k: undefined,
    }),
    ...(routing === BASELINE && { assignment: "first-fit", converter_budget: undefined }),
  });
}

/** @param {{stage: "routing" | "assignment", label: string, onChoose: (name: string) => void}} props */
function MethodChoice({ stage, label, onChoose }) {
  const methods = offered(stage);
  const chosen = methods.find(({ name }) => name === options.value?.[stage]);
  const choices = methods.map((method) => {
    const obstacle = obstacleTo(method, asked.value);
    return obstacle
      ? { ...method, title: `${method.title} (not with ${obstacle.name})`, isDisabled: true }
      : method;
  });
  return (
    <ChoiceField
      label={label}
      value={chosen?.name}
      tooltip={chosen && `${chosen.title}: ${chosen.description}`}
      choices={choices}
      onChoose={onChoose}
    />
  );
}
