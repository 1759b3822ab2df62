// Answers that the engine gave during the build. They need no Python, so the page can show them at once.
/** @import { Catalog, Details, Plan, Scenario } from "../documents.js" */
import { fetchFile } from "./download.js";

/** @returns {Promise<Catalog>} */
export const fetchCatalog = () => fetchJson("catalog.json");

/** @param {string} id @returns {Promise<{scenario: Scenario, plan?: Plan, details?: Details}>} */
export const fetchExample = (id) => fetchJson(`examples/${encodeURIComponent(id)}.json`);

/** @param {string} path */
async function fetchJson(path) {
  return (await fetchFile(new URL(import.meta.env.PREBUILT_PATH + path, document.baseURI))).json();
}
