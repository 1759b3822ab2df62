import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { python, root } from "./project.js";

const PYODIDE_FILES = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "python_stdlib.zip",
  "pyodide-lock.json",
];

/**
 * Writes Pyodide, the engine's wheel and a manifest of both. Folders carry a version or a hash, so that a
 * cached file from an older release is never mixed into a newer one.
 * @param {string} folder
 */
export function writeEngineFiles(folder) {
  const pyodide = copyPyodide(folder);
  const wheel = buildWheel(folder);
  /** @param {string} path */
  const describe = (path) => ({ path, bytes: statSync(join(folder, path)).size });
  /** @type {import("../../web/engine/protocol.js").Manifest} */
  const manifest = {
    pyodide,
    runtime: PYODIDE_FILES.filter((name) => !name.endsWith(".mjs")).map((name) => describe(pyodide + name)),
    wheel: describe(wheel),
  };
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));
}

/** @param {string} folder */
function copyPyodide(folder) {
  const source = join(root, "node_modules", "pyodide");
  const { version } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  const path = `pyodide-${version}/`;
  mkdirSync(join(folder, path), { recursive: true });
  for (const name of PYODIDE_FILES) copyFileSync(join(source, name), join(folder, path, name));
  return path;
}

/** @param {string} folder */
function buildWheel(folder) {
  const unhashed = join(folder, "wheel");
  execFileSync(python, ["-m", "hatchling", "build", "--target", "wheel", "--directory", unhashed], {
    cwd: root,
    stdio: "pipe",
  });
  const [name] = readdirSync(unhashed);
  const hash = createHash("sha256")
    .update(readFileSync(join(unhashed, name)))
    .digest("hex")
    .slice(0, 10);
  renameSync(unhashed, `${unhashed}-${hash}`);
  return `wheel-${hash}/${name}`;
}
