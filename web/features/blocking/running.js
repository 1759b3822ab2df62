// The simulation and its points. It runs on while another view is open, until another scenario is opened.
import { computed, effect, signal } from "@preact/signals";
import { download } from "../../shared/downloads/download.js";
import { askEngine } from "../../shared/state/engine.js";
import { Latest } from "../../shared/state/latest.js";
import { showProblem } from "../../shared/state/messages.js";
import { openedScenario } from "../../shared/state/opening.js";
import { isSameProblem } from "../../shared/state/sameProblem.js";
import * as store from "../../shared/state/store.js";
import { settings, toRequest } from "./settings.js";

/**
 * @typedef {Record<"erlangs" | "blocking" | "low" | "high" | "blocked" | "arrivals" | "warm_up" | "wavelengths" | "k" | "seed", number> & Partial<Bandwidth>} Point
 * @typedef {Record<"bandwidth_blocking" | "bandwidth_low" | "bandwidth_high", number> & {bandwidth_unit: string}} Bandwidth Only on a flexible grid.
 *
 * @typedef {object} Results
 * @property {import("../../documents.js").Scenario} scenario
 * @property {import("./settings.js").Settings} settings
 * @property {number[]} loads
 * @property {string[]} notices
 * @property {Point[][]} curves For each series, its points so far in the order of the loads.
 */

const simulating = new Latest();
export const results = signal(/** @type {Results | null} */ (null));
/** The latest message, or null when nothing runs. */
export const progress = signal(/** @type {string | null} */ (null));
export const failure = signal(/** @type {string | null} */ (null));

effect(() => {
  void openedScenario.value;
  stop();
  results.value = failure.value = null;
});

/** What has changed since the results were made, if anything. */
export const changedSince = computed(() => {
  const [made, scenario, chosen] = [results.value, store.scenario.value, store.options.value];
  if (!made || !scenario || !chosen) return null;
  const options = { ...chosen, objective: /** @type {"hops" | "km"} */ (made.settings.rank) };
  if (!isSameProblem({ scenario: made.scenario, options }, { scenario, options })) return "The scenario has";
  const [before, now] = [made.settings, settings.value].map((each) =>
    JSON.stringify(toRequest(each, scenario)),
  );
  return before === now ? null : "The settings have";
});

/** The earlier results stay until the engine has accepted the settings. */
export function start() {
  const [scenario, options, chosen] = [store.scenario.value, store.options.value, settings.value];
  if (!scenario) return;
  failure.value = null;
  progress.value = "Starting";
  /** @param {any} event */
  function onEvent({ type, message, loads, notices, series, point }) {
    const made = results.value;
    if (type === "progress") progress.value = message;
    if (type === "start")
      results.value = {
        scenario: /** @type {Results["scenario"]} */ (scenario),
        settings: chosen,
        loads,
        notices,
        curves: chosen.series.map(() => []),
      };
    if (type === "point" && made)
      results.value = { ...made, curves: made.curves.with(series, [...made.curves[series], point]) };
  }
  simulating.run(
    (signal) =>
      askEngine(
        { op: "simulate", scenario, options, ...toRequest(chosen, scenario) },
        { signal, isLong: true, onEvent: (event) => signal.aborted || onEvent(event) },
      ),
    stop,
    (message) => ((failure.value = message), stop()),
  );
}

export function stop() {
  simulating.abort();
  progress.value = null;
}

export async function saveCsv() {
  try {
    const { text } = await askEngine({ op: "blocking_csv", points: results.value?.curves.flat() });
    download("blocking.csv", text);
  } catch (error) {
    showProblem("The table could not be saved", error);
  }
}
