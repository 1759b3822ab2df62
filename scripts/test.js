// A whole run keeps two cores busy: the browser tests take one, and the other jobs go to whichever is free.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSite } from "./site/bundle.js";
import { ensureChromium } from "./site/chromium.js";
import { install } from "./site/install.js";
import { fail, javascriptSources, python, root, run, runNodeTool } from "./site/project.js";

const PYTEST = ["-X", "warn_default_encoding", "-m", "pytest"];
const BROWSER_TESTS = "tests/browser";
/** These share no page with the rest. */
const LATE_TESTS = ["offline", "sandbox", "tutorial", "webkit"].map(
  (name) => `${BROWSER_TESTS}/test_${name}.py`,
);
const SEARCH_TESTS = ["tests/planning", "tests/solvers"];
const choices = process.argv.slice(2);

install();
if (choices[0] === "--only-lint") {
  lint();
} else if (choices[0] === "--without-browser") {
  lint();
  run(python, [...PYTEST, ...ignoring([BROWSER_TESTS])]);
} else if (choices.length > 0) {
  lint();
  await prepareBrowser();
  run(python, [...PYTEST, ...choices]);
} else if ((await runEverything()).includes(false)) {
  fail("Some checks failed. Their output is above.");
}

/** The short jobs come last, so that both cores end together. @returns {Promise<boolean[]>} Whether each passed. */
async function runEverything() {
  const linted = inOnePiece(process.execPath, [fileURLToPath(import.meta.url), "--only-lint"]);
  const prepared = prepareBrowser();
  const browsed = prepared.then(() => pytest([BROWSER_TESTS, ...ignoring(LATE_TESTS)]));
  const waiting = [
    () => inOnePiece(python, [...PYTEST, ...SEARCH_TESTS]),
    () => inOnePiece(python, [...PYTEST, ...ignoring([BROWSER_TESTS, ...SEARCH_TESTS])]),
    () => prepared.then(() => pytest(LATE_TESTS)),
  ];
  const lanes = [linted, browsed].map(async (first) => {
    const results = [await first];
    for (let next; (next = waiting.shift());) results.push(await next());
    return results;
  });
  return (await Promise.all(lanes)).flat();
}

/** Its output comes at its end. @param {string} command @param {string[]} args @returns {Promise<boolean>} */
function inOnePiece(command, args) {
  return new Promise((resolve) => {
    const child = execFile(command, args, { cwd: root, maxBuffer: Infinity }, (error, output, errors) => {
      console.log(output + errors);
      resolve(!error);
    });
    process.on("exit", () => child.kill());
  });
}

/** @param {string[]} paths */
function ignoring(paths) {
  return paths.flatMap((path) => ["--ignore", path]);
}

/** @param {string[]} args */
async function pytest(args) {
  const [status] = await once(spawn(python, [...PYTEST, ...args], { cwd: root, stdio: "inherit" }), "exit");
  return status === 0;
}

async function prepareBrowser() {
  await buildSite();
  ensureChromium();
}

function lint() {
  run(python, ["-m", "ruff", "check"]);
  run(python, ["-m", "ruff", "format", "--check"]);
  for (const platform of ["linux", "win32", "darwin"]) {
    run(python, ["-m", "mypy", "--platform", platform, "--cache-dir", join(".mypy_cache", platform)]);
  }
  run(join(dirname(python), "lint-imports"), ["--no-cache", "--no-logo"]);
  runNodeTool("eslint", javascriptSources);
  runNodeTool("prettier", ["--check", ...javascriptSources]);
  runNodeTool("tsc", []);
}
