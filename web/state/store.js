// All of the page's state. Views read it; only actions.js writes it.
/** @import { Signal } from "@preact/signals" */
/** @import { Catalog, Options, Plan, Scenario } from "../documents.js" */
import { computed, signal } from "@preact/signals";

/** @typedef {{title: string, message: string, retry?: () => void}} Problem */

/** @type {Signal<Catalog | null>} */
export const catalog = signal(null);
/** @type {Signal<import("../engine/protocol.js").EngineStatus>} */
export const engineStatus = signal({ stage: "starting" });

/** @type {Signal<Scenario | null>} */
export const scenario = signal(null);
/** The example that is open, or null for the user's own file. @type {Signal<string | null>} */
export const exampleId = signal(null);
/** @type {Signal<Options | null>} */
export const options = signal(null);
/** Always the plan for the open scenario and options, or null. @type {Signal<Plan | null>} */
export const plan = signal(null);
/** A position in the plan's lightpaths. @type {Signal<number | null>} */
export const selectedIndex = signal(null);

export const isOpening = signal(false);
/** The running solve's latest message, or null when none runs. @type {Signal<string | null>} */
export const solveProgress = signal(null);
/** @type {Signal<Problem | null>} */
export const problem = signal(null);
/** @type {Signal<string[]>} */
export const notices = signal([]);

export const selectedLightpath = computed(() =>
  selectedIndex.value === null ? null : (plan.value?.lightpaths[selectedIndex.value] ?? null),
);

/** The value of `<html data-state>`. */
export const pageState = computed(() => {
  const { stage } = engineStatus.value;
  if (problem.value || stage === "failed") return "error";
  if (!scenario.value) return "loading";
  if (isOpening.value || solveProgress.value !== null) return stage === "ready" ? "solving" : "loading";
  return plan.value ? "ready" : "error";
});
