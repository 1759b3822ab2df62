import "./Methods.css";
import { chooseOptions } from "../state/history.js";
import { catalog, options } from "../state/store.js";

export function Methods() {
  return (
    <div class="methods">
      <MethodChoice stage="routing" label="Routing" />
      <MethodChoice stage="assignment" label="Assignment" />
    </div>
  );
}

/** @param {{stage: "routing" | "assignment", label: string}} props */
function MethodChoice({ stage, label }) {
  const methods = catalog.value?.[stage] ?? [];
  const chosen = methods.find(({ name }) => name === options.value?.[stage]);
  return (
    <div>
      <label class="caption" for={stage}>
        {label}
      </label>
      <select
        id={stage}
        value={chosen?.name}
        aria-describedby={`${stage}-description`}
        onChange={(event) => chooseOptions({ [stage]: event.currentTarget.value })}
      >
        {methods.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <p id={`${stage}-description`} class="muted" title={chosen?.description}>
        {chosen?.description}
      </p>
    </div>
  );
}
