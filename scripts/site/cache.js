import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, relative, sep } from "node:path";
import { root } from "./project.js";

const CACHE = join(root, "node_modules", ".cache", "wavelane");
const DAY_MS = 24 * 60 * 60 * 1000;

/** Every file in or under `path`, in a fixed order. @param {string} path @returns {string[]} */
export function filesUnder(path) {
  if (!fs.statSync(path).isDirectory()) return [path];
  const names = fs.readdirSync(path).filter((name) => name !== "__pycache__");
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

/** @param {string} folder @param {string} file */
export const urlPath = (folder, file) => relative(folder, file).replaceAll(sep, "/");

/** A short hash of the names and contents of files. @param {string} folder @param {string[]} [paths] */
export function hashOf(folder, paths = ["."]) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap((path) => filesUnder(join(folder, path)))) {
    hash.update(urlPath(folder, file)).update(fs.readFileSync(file));
  }
  return hash.digest("hex").slice(0, 12);
}

/**
 * Returns a folder that `fill` has written, now or in an earlier build from the same inputs.
 * @param {string} name @param {string[]} inputs Files and folders of the project.
 * @param {(folder: string) => unknown} fill
 */
export async function cached(name, inputs, fill) {
  const folder = join(CACHE, `${name}-${hashOf(root, inputs)}`);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(CACHE, { recursive: true });
    dropUnused(name);
    // Filled under another name, so that neither a failed build nor a parallel one leaves half a folder.
    const draft = fs.mkdtempSync(join(CACHE, `${name}-draft-`));
    await fill(draft);
    fs.chmodSync(draft, 0o755);
    if (fs.existsSync(folder)) fs.rmSync(draft, { recursive: true });
    else fs.renameSync(draft, folder);
  }
  fs.utimesSync(folder, new Date(), new Date());
  return folder;
}

/** @param {string} name */
function dropUnused(name) {
  for (const entry of fs.readdirSync(CACHE).filter((entry) => entry.startsWith(`${name}-`))) {
    const lastUsed = fs.statSync(join(CACHE, entry), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - lastUsed > DAY_MS) fs.rmSync(join(CACHE, entry), { recursive: true, force: true });
  }
}
