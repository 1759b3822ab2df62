import { chooseOptions } from "../../shared/state/history.js";
import { catalog, options } from "../../shared/state/store.js";

/** @import { PlanRow } from "../../documents.js" */

const VARIED = /** @type {const} */ (["routing", "assignment", "wavelength_budget", "converter_budget"]);

/** @param {PlanRow} row */
export function isChosen(row) {
  return VARIED.every((name) => row.options[name] === options.value?.[name]);
}

/** A row's other options are the user's own. @param {PlanRow} row */
export function choose(row) {
  if (!isChosen(row))
    chooseOptions(
      Object.fromEntries([...VARIED, /** @type {const} */ ("k")].map((name) => [name, row.options[name]])),
    );
}

/** Whether two carry as much at one cost. Otherwise their wavelengths cannot be compared. @param {PlanRow} one @param {PlanRow} other */
export const carryAlike = (one, other) =>
  one.cost === other.cost && (one.carried_gbps ?? one.carried) === (other.carried_gbps ?? other.carried);

/** @param {PlanRow} row */
export function methodTitle({ options: { routing } }) {
  return catalog.value?.routing.find(({ name }) => name === routing)?.title ?? routing;
}
