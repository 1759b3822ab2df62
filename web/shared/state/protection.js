/** @import { Protection } from "../../documents.js" */
import { commit } from "./history.js";
import * as store from "./store.js";

/** @type {Record<Protection, string>} */
export const PROTECTION_TITLES = { none: "None", dedicated: "Dedicated", shared: "Shared" };

/** @param {Protection} protection */
export function chooseProtection(protection) {
  const options = store.options.peek();
  if (options && options.protection !== protection)
    commit("change protection", { options: { ...options, protection } });
}
