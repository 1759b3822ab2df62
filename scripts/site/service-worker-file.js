import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder, hashOf, urlPath } from "./cache.js";
import { root } from "./project.js";

/** Writes the service worker behind a list of every other file, so it comes last. @param {string} site */
export function writeServiceWorker(site) {
  /** @param {string} file */
  const integrity = (file) => `sha256-${createHash("sha256").update(readFileSync(file)).digest("base64")}`;
  /** @type {import("../../web/engine/protocol.js").Release} */
  const release = {
    id: hashOf(site),
    files: Object.fromEntries(filesUnder(site).map((file) => [urlPath(site, file), integrity(file)])),
  };
  const source = readFileSync(join(root, "web", "engine", "service-worker.js"), "utf8");
  writeFileSync(join(site, "service-worker.js"), `self.release = ${JSON.stringify(release)};\n${source}`);
}
