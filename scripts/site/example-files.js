import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, python } from "./project.js";

const CALL_BRIDGE =
  "import sys; from wavelane.bridge import handle; print(handle(sys.argv[1], lambda event: None))";

/**
 * Saves the engine's catalog and examples as static files, so that the page can draw before Python loads.
 * @param {string} site
 */
export function writeExampleFiles(site) {
  const catalog = askEngine({ op: "catalog" });
  writeFileSync(join(site, "catalog.json"), JSON.stringify(catalog));
  mkdirSync(join(site, "examples"));
  for (const { id } of catalog.examples) {
    const { scenario } = askEngine({ op: "example", name: id });
    const { plan } = askEngine({ op: "solve", scenario, options: catalog.defaults });
    writeFileSync(join(site, "examples", `${id}.json`), JSON.stringify({ scenario, plan }));
  }
}

/** @param {object} request */
function askEngine(request) {
  const args = ["-X", "utf8", "-c", CALL_BRIDGE, JSON.stringify(request)];
  const { result, error } = JSON.parse(execFileSync(python, args, { encoding: "utf8" }));
  return error ? fail(error.message) : result;
}
