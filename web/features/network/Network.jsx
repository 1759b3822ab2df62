/** @import { Scenario } from "../../documents.js" */
import "./Network.css";
import { useLayoutEffect, useState } from "preact/hooks";
import { merged } from "../../shared/state/networkEdits.js";
import { commit, commitChecked } from "../../shared/state/history.js";
import { hasTraffic, isFlexible } from "../../shared/state/rules.js";
import { selection } from "../../shared/state/selection.js";
import * as store from "../../shared/state/store.js";
import { remove } from "../../shared/map/editor.js";
import { CheckedField } from "../../shared/controls/CheckedField.jsx";
import { counted, grouped, numberOrNone } from "../../shared/format.js";
import { Generate } from "./Generate.jsx";
import { Links } from "./Links.jsx";
import { Nodes } from "./Nodes.jsx";
import { Reach } from "./Reach.jsx";
import { Suggestions } from "./Suggestions.jsx";
import { list } from "./list.js";

export function Network() {
  const scenario = store.scenario.value;
  const [isGenerating, setGenerating] = useState(false);
  const selected = selection.value;
  useLayoutEffect(() => {
    if (selected?.kind === "node" || selected?.kind === "link") list.value = selected.kind;
  }, [selected]);
  useLayoutEffect(() => () => void (list.value = "node"), []);
  if (!scenario) return <p class="empty">Open an example or a file, or choose New.</p>;
  if (list.value === "reach") return <Reach scenario={scenario} />;

  const Listing = { node: Nodes, link: Links, suggestion: Suggestions }[list.value];

  /** @param {KeyboardEvent} event */
  function deleteFromList({ key, target }) {
    const isInList = target instanceof Element && target.role === "grid";
    if (isInList && key === "Delete" && selected?.kind === list.value) remove(selected);
  }

  return (
    <div class="network-view" onKeyDown={deleteFromList}>
      <Details scenario={scenario} />
      <div class="row lists">
        <button aria-pressed={list.value === "node"} onClick={() => (list.value = "node")}>
          Nodes
        </button>
        <button aria-pressed={list.value === "link"} onClick={() => (list.value = "link")}>
          Links
        </button>
        <button class="generate" onClick={() => setGenerating(true)}>
          Generate a topology…
        </button>
      </div>
      <Listing scenario={scenario} />
      {isGenerating && <Generate onClose={() => setGenerating(false)} />}
    </div>
  );
}

/** @param {{scenario: Scenario}} props */
function Details({ scenario }) {
  /** @param {"name" | "description"} key */
  const saving = (key) => (/** @type {string} */ text) =>
    commitChecked(`change ${key}`, (before) => merged(before, { [key]: text || undefined }));
  /** @param {string} traffic */
  const chooseTraffic = (traffic) =>
    commit("change traffic", {
      scenario: { ...scenario, traffic: /** @type {Scenario["traffic"]} */ (traffic) },
    });
  return (
    <div class="stack">
      <div class="row">
        <CheckedField
          label="Network name"
          value={scenario.name ?? ""}
          placeholder="Untitled network"
          save={saving("name")}
        />
        <label class="field traffic" title="A duplex lightpath holds its wavelength in both directions">
          <span class="caption">Traffic</span>
          <select
            value={scenario.traffic ?? "duplex"}
            onChange={(event) => chooseTraffic(event.currentTarget.value)}
          >
            <option value="duplex">Duplex</option>
            <option value="directed">Directed</option>
          </select>
        </label>
      </div>
      <div class="row">
        <CheckedField label="Description" value={scenario.description ?? ""} save={saving("description")} />
        <div
          class="channels"
          title={`How many ${isFlexible(scenario) ? "slots" : "wavelengths"} each fiber has`}
        >
          <CheckedField
            label="Channels"
            value={String(scenario.channels ?? "")}
            placeholder="Unlimited"
            inputMode="decimal"
            save={(text) =>
              commitChecked("change channels", (before) => merged(before, { channels: numberOrNone(text) }))
            }
          />
        </div>
      </div>
      <p class="muted">
        <button class="in-text" onClick={() => (list.value = "reach")}>
          Reach and modes…
        </button>{" "}
        {[
          scenario.reach_km && `${grouped(scenario.reach_km)} km`,
          scenario.modes && counted(scenario.modes.length, "mode"),
        ]
          .filter(Boolean)
          .join(", ")}
      </p>
      {scenario.links.length > 0 && !hasTraffic(scenario) && (
        <p class="next-step">
          There is no traffic to plan yet.
          <button class="primary" onClick={() => (store.view.value = "demands")}>
            Add demands
          </button>
        </p>
      )}
    </div>
  );
}
