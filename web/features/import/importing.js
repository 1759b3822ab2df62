// Opening files. Another tool's file is previewed, with what the engine decided about it, before anything is replaced.
/** @import { Scenario } from "../../documents.js" */
import { batch, signal } from "@preact/signals";
import { encodeUpload } from "../../engine/uploads.js";
import { askEngine } from "../../shared/state/engine.js";
import { commit } from "../../shared/state/history.js";
import { Latest } from "../../shared/state/latest.js";
import { withTrafficOf } from "../../shared/state/networkEdits.js";
import { loadCatalog, open } from "../../shared/state/opening.js";
import { showNotices } from "../../shared/state/messages.js";
import { lostRulesNotices, withoutPins } from "../../shared/state/rules.js";
import * as store from "../../shared/state/store.js";

/**
 * @typedef {{text: string, choice: string | null, value: string | number | null, values: Record<string, string> | null}} Decision
 * @typedef {{key: string, role: string}} Slot A column, or a matrix's cells, and its role.
 * @typedef {Record<string, string | number | Record<string, string>>} Choices
 *
 * @typedef {object} Table
 * @property {string} key
 * @property {string} label
 * @property {string} role
 * @property {string} remark What it was read as, or why it was not.
 * @property {Record<string, {job: string, title: string}>} column_roles
 * @property {({title: string, number?: number, other_use?: string | null} & Partial<Slot>)[]} columns
 * @property {Slot} [cells]
 * @property {string[][]} rows The first few.
 * @property {number} row_count
 *
 * @typedef {object} Reading
 * @property {Scenario} [scenario] Absent if there is an error.
 * @property {string} [error]
 * @property {Decision[]} decisions
 * @property {{text: string, about: string[]}[]} questions Each is about a choice, or the keys of tables or columns.
 * @property {Table[]} tables
 * @property {Record<string, string>} table_roles
 * @property {boolean} is_traffic
 * @property {boolean} is_foreign
 * @property {import("../../shared/state/opening.js").Opened} [contents] An exercise, an answer or a plan, in place of the rest.
 *
 * @typedef {object} Preview
 * @property {{name: string, base64: string}[]} files
 * @property {Choices} choices
 * @property {Reading} reading The last one that worked.
 * @property {string} [error] Why the latest choices do not work.
 * @property {boolean} [isBusy]
 */

export const UNUSED = "unused";
export const preview = signal(/** @type {Preview | null} */ (null));
const reading = new Latest();

/** A plan may be far larger than its scenario. @param {File} file */
async function isPlan(file) {
  const start = await file
    .slice(0, 100)
    .text()
    .catch(() => "");
  return start.includes('"wavelane-plan"');
}

/** @param {File[]} chosen */
export function openFiles(chosen) {
  if (chosen.length === 0) return;
  cancelImport();
  open(
    async (signal) => {
      const { limits } = await loadCatalog();
      const files = await Promise.all(
        chosen.map(async (file) =>
          encodeUpload(file, (await isPlan(file)) ? limits.plan_bytes : limits.file_bytes),
        ),
      );
      const result = await read(files, {}, signal);
      if (result.contents) return { ...result.contents, source: "file" };
      const notices = result.decisions.map(({ text }) => text);
      if (!result.is_foreign && result.scenario) return { scenario: result.scenario, notices };
      preview.value = { files, choices: {}, reading: result };
      return null;
    },
    { title: "That file could not be opened" },
  );
}

/** @param {Choices} changes */
export function overrule(changes) {
  const before = preview.peek();
  if (!before) return;
  const asked = { ...before, choices: { ...before.choices, ...changes }, error: undefined };
  preview.value = { ...asked, isBusy: true };
  reading.run(
    (signal) => read(asked.files, asked.choices, signal),
    (result) => (preview.value = { ...asked, reading: result, isBusy: false }),
    (error) => (preview.value = { ...asked, error, isBusy: false }),
  );
}

/** Its columns' roles go with the old role. @param {Table} table @param {string} role */
export function chooseTableRole({ key }, role) {
  const sheets = chosen("sheets").filter(([, other]) => other !== role || role === UNUSED);
  const columns = chosen("columns").filter(([column]) => !isIn(key, column));
  overrule({ sheets: Object.fromEntries([...sheets, [key, role]]), columns: Object.fromEntries(columns) });
}

/** The column takes the job from any other, and the table keeps its role. @param {Table} table @param {string} column @param {string} role */
export function chooseColumnRole({ key, role: tableRole, column_roles: roles }, column, role) {
  const kept = chosen("columns").filter(
    ([other, otherRole]) => !isIn(key, other) || role === UNUSED || roles[otherRole]?.job !== roles[role].job,
  );
  overrule({
    sheets: Object.fromEntries([...chosen("sheets"), [key, tableRole]]),
    columns: Object.fromEntries([...kept, [column, role]]),
  });
}

/** @param {"sheets" | "columns"} choice @returns {[string, string][]} */
function chosen(choice) {
  return Object.entries(preview.peek()?.choices[choice] ?? {});
}

/** @param {string} table @param {string} column Both are keys. */
function isIn(table, column) {
  return column.slice(0, column.lastIndexOf(":")) === table;
}

export function acceptImport() {
  const [accepted, current] = [preview.peek()?.reading, store.scenario.peek()];
  if (!accepted?.scenario) return;
  const { scenario } = accepted;
  batch(() => {
    cancelImport();
    if (accepted.is_traffic && current) {
      showNotices(lostRulesNotices(current.demands, scenario.demands));
      commit("open traffic", { scenario: withTrafficOf(current, scenario) });
    } else {
      open(async () => ({ scenario }), { title: "That file could not be opened" });
    }
  });
}

export function cancelImport() {
  reading.abort();
  preview.value = null;
}

/** @param {Preview["files"]} files @param {Preview["choices"]} choices @param {AbortSignal} signal @returns {Promise<Reading>} */
function read(files, choices, signal) {
  const open = store.scenario.peek();
  // Broken pins must not keep another file from opening.
  const scenario = open && store.brokenPins.peek().length > 0 ? withoutPins(open) : open;
  return askEngine({ op: "read", files, choices, scenario }, { signal });
}
