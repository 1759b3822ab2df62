// The saved work follows the page.
/** @import { Scenario } from "../../documents.js" */
/** @import { Opened } from "./opening.js" */
/** @import { Saved } from "./saved.js" */
import { computed } from "@preact/signals";
import { digestOf } from "./digest.js";
import { toFragment } from "./fragment.js";
import { lastChange } from "./history.js";
import { described, newId, saveWork } from "./saved.js";
import * as store from "./store.js";
import { addVersion } from "./versions.js";

/**
 * One opening of a scenario. Each saves to its own entry, so that undoing one never saves over another's work.
 * @typedef {{id: string, kind: Saved["kind"], entry?: Saved, last?: Stored}} Visit
 * @typedef {{id: string, version: import("./versions.js").Version, scenario: Scenario, answer: unknown}} Stored
 * @typedef {NonNullable<typeof linkContents.value>} Contents
 */

/** What a link carries. */
export const linkContents = computed(
  () =>
    store.scenario.value && {
      scenario: store.scenario.value,
      options: store.options.value,
      view: store.view.value,
      extras: Object.values(store.extras.value).some((part) => part !== undefined)
        ? store.extras.value
        : undefined,
    },
);

/** With the plan, if it is up to date, less the parts that are counted again when it is read. @param {Contents} contents */
export function withPlan(contents) {
  const plan = !store.isStale.value && store.plan.value;
  return plan
    ? { ...contents, plan: { ...plan, loads: undefined, converters_by_node: undefined } }
    : contents;
}

/** @type {WeakMap<Opened, Visit>} */
const visits = new WeakMap();

export function currentVisit() {
  const opened = /** @type {Opened} */ (store.opened.peek());
  const visit = visits.get(opened) ?? {
    id: newId(),
    kind: opened.kind ?? (opened.exampleId ? "example" : "opened"),
    entry: opened.entry,
  };
  visits.set(opened, visit);
  return visit;
}

/** @param {Contents} contents @param {string} fragment */
export function save(contents, fragment) {
  const [opened, visit] = [/** @type {Opened} */ (store.opened.peek()), currentVisit()];
  const [{ scenario }, answer] = [contents, contents.extras?.answer];
  if (scenario !== opened.scenario || answer !== opened.extras?.answer) visit.kind = "edited";
  // The chooser no longer gives it back as it is.
  else if (visit.kind === "example" && lastChange.peek() !== "open") visit.kind = "opened";
  const { last } = visit;
  const isSame = scenario === last?.scenario && answer === last.answer;
  const [about, digest] = [described(contents), isSame ? last.version.digest : digestOf([scenario, answer])];
  visit.entry = saveWork({ fragment, ...about, digest, kind: visit.kind, visit: visit.id }, visit.entry);
  const { id } = visit.entry;
  // Another tab may have taken the entry over, and with it the versions.
  if (last && id !== last.id) addVersion((last.id = id), last.version);
  if (isSame) return;
  const version = { fragment, digest, title: about.title, facts: about.facts, savedAt: Date.now() };
  const endedBy = answer === last?.answer ? lastChange.peek() : "change answer";
  addVersion(id, version, last && endedBy);
  visit.last = { id, version, scenario, answer };
}

/** The open work stays open. @param {Contents} contents @param {string} name */
export function saveCopy(contents, name) {
  const copy = { ...contents, scenario: { ...contents.scenario, name } };
  const open = currentVisit();
  saveWork({
    fragment: toFragment(copy),
    ...described({ scenario: copy.scenario }),
    kind: "edited",
    visit: newId(),
  });
  // The bare address opens the latest entry.
  if (open.entry) open.entry = saveWork(open.entry, open.entry);
}
