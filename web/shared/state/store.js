// The page's shared state. Views read it; the other modules in this folder write it.
/** @import { Signal } from "@preact/signals" */
/** @import { Catalog, Details, Options, Plan, Scenario } from "../../documents.js" */
import { computed, signal } from "@preact/signals";
import { isFlexible } from "./rules.js";
import { isSameProblem } from "./sameProblem.js";

/** @typedef {{title: string, message: string, retry?: () => void}} Problem */

/** @type {Signal<Catalog | null>} */
export const catalog = signal(null);
/** @type {Signal<import("../../engine/protocol.js").EngineStatus>} */
export const engineStatus = signal({ stage: "starting" });

/** Never changed in place: an edit makes a new one that shares the untouched parts. @type {Signal<Scenario | null>} */
export const scenario = signal(null);
/** @type {Signal<Options | null>} */
export const options = signal(null);
/** The id of the open view in the panel. */
export const view = signal("lightpaths");
/**
 * What views add to the link and the saved work, each under its own key: the failure shown, an exercise.
 * It may come from anyone's link, so a view checks its part before use.
 * @type {Signal<Record<string, any>>}
 */
export const extras = signal({});
/** What the open scenario began as, before any edit. @type {Signal<import("./opening.js").Opened | null>} */
export const opened = signal(null);
/** Whether the page shows only its map and figures, for an iframe. */
export const isEmbedded = signal(false);

/**
 * @typedef {object} Solved
 * @property {Plan} plan
 * @property {Details} [details] If they came with the plan. Views take them from details.js.
 * @property {Scenario} scenario What the plan is for, which may not be the open scenario any more.
 * @property {Options} options
 * @property {"engine" | "draft" | "prebuilt"} origin A draft is the best plan so far of an unfinished solve.
 * @property {"kept" | "file" | "link"} [source] Where it came from, if it was not made just now.
 */

/** @type {Signal<Solved | null>} */
export const solved = signal(null);
/** The latest plan, stale or not. Its link positions and names refer to `planScenario`. */
export const plan = computed(() => solved.value?.plan ?? null);
export const planScenario = computed(() => solved.value?.scenario ?? null);
/** What the plan's wavelengths are called. */
export const planUnit = computed(() =>
  planScenario.value && isFlexible(planScenario.value) ? "slot" : "wavelength",
);
/** Whether the scenario or the options have changed since the plan was made, in a way that matters to it. */
export const isStale = computed(() => {
  const [made, now, chosen] = [solved.value, scenario.value, options.value];
  return Boolean(made && now && chosen && !isSameProblem(made, { scenario: now, options: chosen }));
});

export const isOpening = signal(false);
/** The running solve's latest message, or null when none runs. @type {Signal<string | null>} */
export const solveProgress = signal(null);
/** @type {Signal<Problem | null>} */
export const problem = signal(null);
/** The pins that the last solve was refused for. @type {Signal<{position: number, cause: string}[]>} */
export const brokenPins = signal([]);
/** @type {Signal<string[]>} */
export const notices = signal([]);

/** The value of `<html data-state>`. */
export const pageState = computed(() => {
  const { stage } = engineStatus.value;
  if (problem.value || stage === "failed") return "error";
  if (!scenario.value) return "loading";
  const isBusy = isOpening.value || solveProgress.value !== null;
  if (stage !== "ready" && (isBusy || solved.value?.source)) return "loading";
  if (isBusy) return "solving";
  return solved.value && solved.value.origin !== "prebuilt" && !isStale.value ? "ready" : "error";
});
