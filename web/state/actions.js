/** @import { Options, Scenario } from "../documents.js" */
import { batch } from "@preact/signals";
import { EngineClient } from "../engine/client.js";
import { fetchCatalog, fetchExample } from "../engine/prebuilt.js";
import { encodeUpload } from "../engine/uploads.js";
import { Latest } from "./latest.js";
import * as store from "./store.js";

const engine = new EngineClient((status) => (store.engineStatus.value = status));
const opening = new Latest();
const solving = new Latest();

export function start() {
  restartEngine();
  openExample();
}

export function restartEngine() {
  engine.restart();
}

/** @param {string} [id] Defaults to the catalog's first example. */
export function openExample(id) {
  open(
    async () => {
      const { examples } = await loadCatalog();
      const exampleId = id ?? examples[0].id;
      return { scenario: await fetchExample(exampleId), exampleId };
    },
    { title: "The example did not load", retry: () => openExample(id) },
  );
}

/** @param {File[]} files */
export function openFiles(files) {
  if (files.length === 0) return;
  open(
    async (signal) => {
      const { limits } = await loadCatalog();
      const uploads = await Promise.all(files.map((file) => encodeUpload(file, limits.file_bytes)));
      return engine.request({ op: "read", files: uploads }, { signal, urgent: true });
    },
    { title: "That file could not be opened" },
  );
}

/** @param {Partial<Options>} changes */
export function chooseOptions(changes) {
  if (!store.options.value) return;
  store.options.value = { ...store.options.value, ...changes };
  solve();
}

export function solve() {
  if (!store.scenario.value) return;
  batch(() => {
    store.plan.value = null;
    store.selectedIndex.value = null;
    store.problem.value = null;
    store.solveProgress.value = "Solving";
  });
  const request = { op: "solve", scenario: store.scenario.value, options: store.options.value };
  solving.run(
    (signal) => engine.request(request, { signal, onEvent: showProgress }),
    ({ plan }) =>
      batch(() => {
        store.plan.value = plan;
        store.solveProgress.value = null;
      }),
    (message) =>
      batch(() => {
        store.problem.value = { title: "No plan was found", message };
        store.solveProgress.value = null;
      }),
  );
}

export function stopSolving() {
  solving.abort();
  store.solveProgress.value = null;
}

/** @param {number | null} index */
export function selectLightpath(index) {
  store.selectedIndex.value = index;
}

export function dismissProblem() {
  store.problem.value = null;
}

export function dismissNotices() {
  store.notices.value = [];
}

/** @param {import("../engine/protocol.js").EngineEvent} event */
function showProgress(event) {
  if (event.type === "progress") store.solveProgress.value = event.message;
}

async function loadCatalog() {
  const catalog = store.catalog.value ?? (await fetchCatalog());
  store.catalog.value = catalog;
  store.options.value ??= catalog.defaults;
  return catalog;
}

/**
 * Replaces the open scenario, but only once `load` has succeeded.
 * @param {(signal: AbortSignal) => Promise<{scenario: Scenario, exampleId?: string, notices?: string[]}>} load
 * @param {Omit<store.Problem, "message">} failure
 */
function open(load, failure) {
  batch(() => {
    store.problem.value = null;
    store.isOpening.value = true;
  });
  opening.run(
    load,
    (opened) =>
      batch(() => {
        store.scenario.value = opened.scenario;
        store.exampleId.value = opened.exampleId ?? null;
        store.notices.value = opened.notices ?? [];
        store.isOpening.value = false;
        solve();
      }),
    (message) =>
      batch(() => {
        store.problem.value = { ...failure, message };
        store.isOpening.value = false;
      }),
  );
}
