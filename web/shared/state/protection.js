/** @import { Protection } from "../../documents.js" */
import { asked, obstacleToSharing } from "./ableMethods.js";
import { commit } from "./history.js";
import * as store from "./store.js";

/** @type {Record<Protection, string>} */
export const PROTECTION_TITLES = { none: "None", dedicated: "Dedicated", shared: "Shared" };

/** For a menu. */
export function protectionChoices() {
  const unshareable = obstacleToSharing(asked.value);
  return Object.entries(PROTECTION_TITLES).map(([name, title]) =>
    name === "shared" && unshareable
      ? { name, title: `${title} (not with ${unshareable})`, isDisabled: true }
      : { name, title },
  );
}

/** @param {Protection} protection */
export function chooseProtection(protection) {
  const options = store.options.peek();
  if (options && options.protection !== protection)
    commit("change protection", { options: { ...options, protection } });
}
