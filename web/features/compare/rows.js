import { chooseOptions } from "../../shared/state/history.js";
import { catalog, options } from "../../shared/state/store.js";

/** @import { PlanRow } from "../../documents.js" */

const VARIED = /** @type {const} */ (["routing", "wavelength_budget", "converter_budget"]);

/** @param {PlanRow} row */
export function isChosen(row) {
  return VARIED.every((name) => row.options[name] === options.value?.[name]);
}

/** A row's other options are the user's own. @param {PlanRow} row */
export function choose(row) {
  if (!isChosen(row)) chooseOptions(Object.fromEntries(VARIED.map((name) => [name, row.options[name]])));
}

/** @param {PlanRow} row */
export function methodTitle({ options: { routing } }) {
  return catalog.value?.routing.find(({ name }) => name === routing)?.title ?? routing;
}
