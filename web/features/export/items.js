// What can be exported. A new format is one more entry.
import { download } from "../../shared/downloads/download.js";
import { askEngine } from "../../shared/state/engine.js";
import * as store from "../../shared/state/store.js";
import { hasCost } from "../../shared/state/rules.js";
import { loadsImage } from "../loads/public.js";
import { gridImage } from "../../shared/grid/gridImage.js";
import { planSlots } from "../spectrum/public.js";
import { printReport } from "./Report.jsx";
import { IMAGE_FORMATS, saveImage } from "../../shared/downloads/images.js";
import { mapImage } from "./mapImage.jsx";

/** @import { Planned } from "../../shared/plan/PlanView.jsx" */

/**
 * @typedef {object} ExportItem
 * @property {string} title
 * @property {string} description
 * @property {boolean} needsPlan It waits until the plan is the open scenario's.
 * @property {(scenario: Planned["scenario"]) => boolean} [isFor] If only some scenarios have it.
 * @property {Record<string, () => void | Promise<void>>} formats By the label of their button.
 */

/** @type {ExportItem[]} */
export const EXPORTS = [
  {
    title: "Report",
    description: "Figures, proofs, map, loads, failures and lightpaths, for paper or PDF.",
    needsPlan: true,
    formats: { Print: () => printReport(planned()) },
  },
  {
    title: "Plan",
    description: "Every lightpath's route, wavelengths and backup. The JSON opens again beside its scenario.",
    needsPlan: true,
    formats: {
      CSV: () => saveFromEngine("plan.csv", { op: "plan_csv", ...planned() }),
      XLSX: () => saveFromEngine("plan.xlsx", { op: "plan_xlsx", ...planned() }),
      JSON: () => saveFromEngine("plan.json", { op: "plan_json", plan: planned().plan }),
    },
  },
  {
    title: "Work order",
    description: "What each node adds, drops and passes, with the frequencies.",
    needsPlan: true,
    formats: { CSV: () => saveFromEngine("work-order.csv", { op: "work_order", ...planned() }) },
  },
  {
    title: "Bill of materials",
    description: "Transponders and regenerators by node and mode, with their cost.",
    needsPlan: true,
    isFor: hasCost,
    formats: { CSV: () => saveFromEngine("materials.csv", { op: "bill_of_materials", ...planned() }) },
  },
  {
    title: "Failures",
    description: "Every link, node and shared risk, ranked by the lightpaths lost.",
    needsPlan: true,
    formats: { CSV: () => saveFromEngine("failures.csv", { op: "failures_csv", ...planned() }) },
  },
  {
    title: "Map",
    description: "As it is on screen, with a legend.",
    needsPlan: true,
    formats: images("map", mapImage),
  },
  {
    title: "Loads",
    description: "The load on each fiber.",
    needsPlan: true,
    formats: images("loads", loadsImage),
  },
  {
    title: "Grid",
    description: "All fibers by wavelength.",
    needsPlan: true,
    formats: images("grid", (shown) => gridImage(planSlots(shown))),
  },
  {
    title: "Scenario",
    description: "The network and its demands, to open again. Only a link also holds the options.",
    needsPlan: false,
    // Made without the engine, so that work can be saved whatever state that is in.
    formats: { JSON: () => download("scenario.json", `${JSON.stringify(store.scenario.peek(), null, 2)}\n`) },
  },
  {
    title: "For other tools",
    description: "The scenario. Wavelane opens these again whole.",
    needsPlan: false,
    formats: {
      GraphML: () => saveScenario("graphml", "scenario.graphml"),
      "Node-link": () => saveScenario("node-link", "scenario.node-link.json"),
      SNDlib: () => saveScenario("sndlib", "sndlib.txt"),
      CSV: () => saveScenario("csv", "scenario.csv"),
    },
  },
  {
    title: "Integer program",
    description: "For HiGHS, Gurobi or CPLEX.",
    needsPlan: false,
    formats: {
      LP: () =>
        saveFromEngine("model.lp", {
          op: "model",
          scenario: store.scenario.peek(),
          options: store.options.peek(),
        }),
    },
  },
];

/** A plan that is not stale fits the open scenario, whose title and positions are the newer. @returns {Planned} */
function planned() {
  const [plan, scenario] = [store.plan.peek(), store.scenario.peek()];
  if (!plan || !scenario || store.isStale.peek())
    throw new Error("The plan is out of date. Let it finish first.");
  return { plan, scenario };
}

/** @param {string} name @param {(planned: Planned) => Parameters<typeof saveImage>[1]} draw */
function images(name, draw) {
  return Object.fromEntries(
    IMAGE_FORMATS.map((format) => [format, () => saveImage(name, draw(planned()), format)]),
  );
}

/** @param {string} ending @param {Parameters<typeof askEngine>[0]} request */
async function saveFromEngine(ending, request) {
  const { text, base64 } = await askEngine(request);
  download(ending, text ?? new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
}

/** @param {string} format @param {string} ending */
function saveScenario(format, ending) {
  return saveFromEngine(ending, { op: "write_scenario", scenario: store.scenario.peek(), format });
}
