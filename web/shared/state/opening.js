// Replacing the open scenario. It is one step in the history, so Undo brings the old one back.
/** @import { Details, Options, Plan, Scenario } from "../../documents.js" */
import { batch, computed } from "@preact/signals";
import { fetchCatalog, fetchExample } from "../../engine/prebuilt.js";
import { commit } from "./history.js";
import { Latest } from "./latest.js";
import * as store from "./store.js";

/**
 * @typedef {object} Opened
 * @property {Scenario} scenario
 * @property {Options} [options] By default, those in use.
 * @property {Plan} [plan] An example's was made during the build, with the default options. Any other is verified.
 * @property {Details} [details] Of an example's plan.
 * @property {"file" | "link"} [source]
 * @property {string} [exampleId]
 * @property {string} [view]
 * @property {Record<string, unknown>} [extras]
 * @property {string[]} [notices]
 * @property {import("./saved.js").Saved} [entry] The saved work that it goes on with.
 * @property {import("./saved.js").Saved["kind"]} [kind]
 */

const opening = new Latest();

/** Changes when a whole scenario is opened or that is undone, and not on an edit. */
export const openedScenario = computed(() => store.opened.value?.scenario ?? null);
/** The example that is open and unedited, if any. */
export const exampleId = computed(() =>
  openedScenario.value === store.scenario.value ? (store.opened.value?.exampleId ?? null) : null,
);

/** @param {string} [id] Defaults to the catalog's first example. */
export function openExample(id) {
  return open(
    async () => {
      const exampleId = id ?? (await loadCatalog()).examples[0].id;
      return { ...(await fetchExample(exampleId)), exampleId };
    },
    { title: "The example did not load", retry: () => openExample(id) },
  );
}

export function openEmpty() {
  /** @type {Scenario} */
  const scenario = {
    format: "wavelane-scenario",
    version: 1,
    traffic: "duplex",
    nodes: [],
    links: [],
    demands: [],
  };
  return open(async () => ({ scenario, view: "network" }), {
    title: "The page did not load",
    retry: openEmpty,
  });
}

export async function loadCatalog() {
  return (store.catalog.value ??= await fetchCatalog());
}

/**
 * Replaces the open scenario, but only once `load` has succeeded. Null leaves it as it is.
 * @param {(signal: AbortSignal) => Promise<Opened | null>} load @param {Omit<store.Problem, "message">} failure
 */
export function open(load, failure) {
  batch(() => {
    store.problem.value = null;
    store.isOpening.value = true;
  });
  return opening.run(
    (signal) => Promise.all([load(signal), loadCatalog()]),
    ([opened, { defaults }]) =>
      batch(() => {
        store.isOpening.value = false;
        if (!opened) return;
        const { scenario, plan, details, source } = opened;
        // A budget belongs to the network it was chosen for.
        const options = {
          ...(opened.options ?? {
            ...(store.options.value ?? defaults),
            wavelength_budget: undefined,
            converter_budget: undefined,
          }),
        };
        const fits = plan && (source || JSON.stringify(options) === JSON.stringify(defaults));
        const origin = source ? "engine" : "prebuilt";
        store.solved.value = fits ? { plan, details, scenario, options, origin, source } : null;
        store.notices.value = [
          ...(opened.notices ?? []),
          ...(opened.options ? [] : carriedOver(options, defaults)),
        ];
        commit("open", { scenario, options });
        store.opened.value = opened;
        store.view.value = opened.view ?? store.view.value;
        store.extras.value = opened.extras ?? {};
      }),
    (message) =>
      batch(() => {
        store.problem.value = { ...failure, message };
        store.isOpening.value = false;
      }),
  );
}

/** Options stay from one scenario to the next, and these change the problem itself. @param {Options} options @param {Options} defaults */
function carriedOver(options, defaults) {
  const names = /** @type {const} */ (["protection", "conversion", "objective"]);
  const changed = names
    .filter((name) => options[name] !== defaults[name])
    .map((name) => `${name} “${options[name]}”`);
  return changed.length > 0 ? [`Your earlier choice still applies: ${changed.join(", ")}.`] : [];
}
