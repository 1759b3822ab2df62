import "./Demands.css";
import { signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { scenario, view } from "../../shared/state/store.js";
import { useAttempt } from "../../shared/controls/useAttempt.js";
import { hasRules, hasTraffic, isFlexible } from "../../shared/state/rules.js";
import { counted, grouped, trafficText } from "../../shared/format.js";
import { DemandList } from "./DemandList.jsx";
import { Matrix } from "./Matrix.jsx";
import { UnitDialog } from "./UnitDialog.jsx";
import { MEASURES, hasMeasure } from "./counts.js";
import { GenerateDialog, PasteDialog, ScaleDialog } from "./dialogs.jsx";
import { pasteDemands, setDemands, setDemandsByEngine } from "./edits.js";

const DIALOGS = { Generate: GenerateDialog, Scale: ScaleDialog, Paste: PasteDialog, Unit: UnitDialog };
const layout = signal("Matrix");

export function Demands() {
  const shown = scenario.value;
  if (!shown) return <p class="empty">Loading the scenario…</p>;
  if (shown.nodes.length >= 2) return <Editor scenario={shown} />;
  return (
    <div class="empty demands-empty">
      <p>A demand joins two nodes. Draw the network first.</p>
      <button class="primary" onClick={() => (view.value = "network")}>
        Add nodes
      </button>
    </div>
  );
}

/** What the matrix can show, the usual one first. @param {import("../../documents.js").Scenario} scenario @returns {import("./counts.js").Measure[]} */
function measuresOf(scenario) {
  const { modes, demands } = scenario;
  if (!isFlexible(scenario)) return ["lightpaths"];
  if (!modes) return ["lightpaths", "slots"];
  if (demands.every((demand) => hasMeasure(demand, "gbps"))) return ["gbps"];
  return demands.some(({ gbps }) => gbps) ? ["gbps", "lightpaths", "slots"] : ["lightpaths", "slots", "gbps"];
}

/** @param {{scenario: import("../../documents.js").Scenario}} props */
function Editor({ scenario }) {
  const { demands, nodes } = scenario;
  const { attempt, refusal, isBusy } = useAttempt();
  const [dialog, setDialog] = useState(/** @type {keyof DIALOGS | null} */ (null));
  const [total, isEmpty] = useMemo(() => [trafficText(demands), !hasTraffic(scenario)], [demands]);
  const [wanted, setWanted] = useState("");
  const measures = useMemo(() => measuresOf(scenario), [demands, scenario.modes]);
  const measure = measures.find((each) => each === wanted) ?? measures[0];
  const ruled = useMemo(() => demands.filter(hasRules).length, [demands]);
  const OpenDialog = dialog && DIALOGS[dialog];
  const Layout = layout.value === "Matrix" ? Matrix : DemandList;

  useEffect(() => {
    /** @param {ClipboardEvent} event */
    function paste(event) {
      const text = event.clipboardData?.getData("text/plain");
      const isElsewhere = event.target instanceof Element && event.target.closest("input, textarea, dialog");
      if (text && !isElsewhere && !event.defaultPrevented) attempt((signal) => pasteDemands(text, signal));
    }
    document.addEventListener("paste", paste);
    return () => document.removeEventListener("paste", paste);
  });

  const allPairs = { op: "traffic", kind: "all-pairs", parameters: {} };
  return (
    <div class="demands">
      <div class="stack">
        <div class="row">
          <div class="demands-layouts" role="group" aria-label="Layout">
            {["Matrix", "List"].map((name) => (
              <button key={name} aria-pressed={layout.value === name} onClick={() => (layout.value = name)}>
                {name}
              </button>
            ))}
          </div>
          <button onClick={() => setDialog("Generate")}>Generate…</button>
          <button disabled={isEmpty} onClick={() => setDialog("Scale")}>
            Scale…
          </button>
          <button onClick={() => setDialog("Paste")}>Paste…</button>
          <button
            disabled={!demands.length}
            onClick={() => attempt(() => setDemands("clear demands", () => []))}
          >
            Clear
          </button>
        </div>
        {measures.length > 1 && layout.value === "Matrix" && (
          <div class="demands-layouts" role="group" aria-label="The cells show">
            {measures.map((name) => (
              <button key={name} aria-pressed={name === measure} onClick={() => setWanted(name)}>
                {MEASURES[name]}
              </button>
            ))}
          </div>
        )}
        {isEmpty && (
          <div class="demands-empty card">
            <p>
              There is no traffic. If you cleared it, Recent still has it. Enter some below, paste it, or
              start with:
            </p>
            <button
              class="primary"
              onClick={() => attempt((signal) => setDemandsByEngine("generate traffic", allPairs, signal))}
            >
              One lightpath for every pair
            </button>
          </div>
        )}
      </div>
      <Layout key={Boolean(scenario.modes)} scenario={scenario} measure={measure} attempt={attempt} />
      <div class="demands-status">
        <p class="error-text" role="alert">
          {refusal}
        </p>
        <p class="muted" role="status">
          {isBusy ? "Working…" : `${total} in ${counted(demands.length, "demand")}.`}{" "}
          {ruled > 0 &&
            `Route rules are set for ${grouped(ruled)}${layout.value === "List" ? "" : ", under List"}. `}
          {scenario.traffic === "directed"
            ? "Directed: each way has its own count."
            : "Duplex: one count serves both ways."}
        </p>
        <button class="in-text" aria-haspopup="dialog" onClick={() => setDialog("Unit")}>
          Change the unit…
        </button>
      </div>
      {OpenDialog && <OpenDialog nodeCount={nodes.length} onClose={() => setDialog(null)} />}
    </div>
  );
}
