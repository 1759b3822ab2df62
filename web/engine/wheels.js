import { Downloads } from "./download.js";
import { manifest } from "./manifest.js";

/** micropip is told to follow no dependencies, so that it never looks beyond the site. @type {Record<string, string[]>} */
const DEPENDENCIES = { openpyxl: ["et_xmlfile"] };

/**
 * Installs and imports one of the packages in scripts/site/wheels.txt. Python's library must be loaded.
 * @param {import("pyodide").PyodideAPI} pyodide @param {string} name
 * @param {import("./protocol.js").OnBytes} [onBytes]
 */
export async function installPackage(pyodide, name, onBytes) {
  const downloads = new Downloads(onBytes);
  const wheels = [name, ...(DEPENDENCIES[name] ?? [])].map((each) => manifest.wheels[each]);
  const [installer, ...contents] = await Promise.all(
    [manifest.wheels.micropip, ...wheels].map((wheel) => downloads.bytes(wheel)),
  );
  pyodide.unpackArchive(installer, "zip", {
    extractDir: pyodide.runPython("import site; site.getsitepackages()[0]"),
  });
  const paths = wheels.map(({ path }) => `/tmp/${path.split("/").at(-1)}`);
  paths.forEach((path, index) => pyodide.FS.writeFile(path, contents[index]));
  await pyodide.runPythonAsync(`
    import importlib
    importlib.invalidate_caches()
    import micropip
    await micropip.install(${JSON.stringify(paths.map((path) => `emfs:${path}`))}, deps=False)
    import ${name}
  `);
  for (const path of paths) pyodide.FS.unlink(path);
}
