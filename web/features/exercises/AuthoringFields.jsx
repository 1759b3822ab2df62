import { ChoiceField } from "../../shared/controls/ChoiceField.jsx";
import { catalog } from "../../shared/state/store.js";
import { draft, fieldsOf } from "./draft.js";

const TASKS = {
  route: "Route the lightpaths",
  assign: "Assign wavelengths to given routes",
  plan: "Route and assign wavelengths",
  move: "Make one Min-Hops move",
  cut: "Find the cut that proves the bound",
  protect: "Find working and backup paths",
  fit: "Carry the most that fit the channels",
  regenerate: "Place regenerators under a reach",
  pack: "Pack blocks of slots on given routes",
  code: "Write a router in Python",
};

/** @param {Partial<typeof draft.value>} changes */
const change = (changes) => (draft.value = { ...draft.peek(), ...changes });

export function AuthoringFields() {
  const { title, text, task, target } = draft.value;
  const fields = fieldsOf(task);
  const routings = Object.fromEntries(catalog.value?.routing.map(({ name, title }) => [name, title]) ?? []);
  return (
    <>
      <label class="field">
        <span class="caption">Title</span>
        <input
          required
          maxLength={200}
          value={title}
          onInput={(event) => change({ title: event.currentTarget.value })}
        />
      </label>
      <label class="field">
        <span class="caption">Text for the students</span>
        <textarea rows={4} value={text} onInput={(event) => change({ text: event.currentTarget.value })} />
      </label>
      <div class="row">
        <Choice name="task" label="Task" choices={TASKS} />
        {fields.allowsStart && (
          <Choice
            name="start"
            label={fields.locksRoutes ? "Locked routes" : "Starting routes"}
            choices={fields.needsStart ? routings : { "": "None", ...routings }}
          />
        )}
      </div>
      {fields.hasConversion && (
        <Choice name="conversion" label="Conversion" choices={{ full: "Allowed", none: "Not allowed" }} />
      )}
      {fields.hasProtection && (
        <div class="row">
          <Choice
            name="protection"
            label="Protection"
            choices={{ dedicated: "Dedicated", shared: "Shared", none: "As each demand says" }}
          />
          <Choice
            name="disjoint"
            label="A backup avoids"
            choices={{ link: "Links", node: "Links and nodes" }}
          />
        </div>
      )}
      {fields.figures.length > 0 && (
        <>
          <div class="row">
            {fields.figures.map((name) => (
              <label class="field" key={name}>
                <span class="caption">Target {name}</span>
                <input
                  type="number"
                  min={name === "converters" ? 0 : 1}
                  value={target[name] ?? ""}
                  onInput={(event) => change({ target: { ...target, [name]: event.currentTarget.value } })}
                />
              </label>
            ))}
          </div>
          <p class="muted">
            Leave the target blank to ask for the optimum. Otherwise only the figures you set count.
          </p>
        </>
      )}
    </>
  );
}

/** @param {{name: "task" | "start" | "conversion" | "protection" | "disjoint", label: string, choices: Record<string, string>}} props */
function Choice({ name, label, choices }) {
  const value = draft.value[name];
  return (
    <ChoiceField
      label={label}
      value={value in choices ? value : Object.keys(choices)[0]}
      choices={choices}
      onChoose={(choice) => change({ [name]: choice })}
    />
  );
}
