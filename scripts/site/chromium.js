import { fail, python, succeeds } from "./project.js";

/** Makes sure that the browser tests have a Chromium that starts. */
export function ensureChromium() {
  if (chromiumStarts()) return;
  console.log("Installing Chromium for the browser tests");
  const downloaded = succeeds(python, ["-m", "playwright", "install", "--only-shell", "chromium"], {
    timeout: 180_000,
  });
  if (downloaded && chromiumStarts()) return;
  const provides = (/** @type {string} */ name) =>
    aptGet(["install", "--yes", "--no-install-recommends", name]) && chromiumStarts();
  // The tests run much faster in the shell, which not every distribution has.
  const packages = ["chromium-headless-shell", "chromium"];
  if (process.platform === "linux" && aptGet(["update"]) && packages.some(provides)) return;
  fail("Could not install Chromium. Put chromium or google-chrome on PATH, then run this again.");
}

function chromiumStarts() {
  return succeeds(python, ["-m", "tests.browser.chromium"], { stdio: "ignore" });
}

/** @param {string[]} args */
function aptGet(args) {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  return process.getuid?.() === 0
    ? succeeds("apt-get", args, options)
    : succeeds("sudo", ["apt-get", ...args], options);
}
