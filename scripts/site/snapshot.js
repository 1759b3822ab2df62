// Saves Python's memory with the engine imported: `node snapshot.js WHEEL OUTPUT`.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { loadPyodide } from "pyodide";
import { ENGINE_ARCHIVE, IMPORT_ENGINE } from "../../web/engine/archives.js";

const [wheel, output] = process.argv.slice(2);
const pyodide = await loadPyodide({ _makeSnapshot: true });
pyodide.FS.writeFile(ENGINE_ARCHIVE, readFileSync(wheel));
pyodide.runPython(IMPORT_ENGINE);
// The solvers make many small objects and no cycles, so looking for cycles often only costs time.
pyodide.runPython("import gc; gc.collect(); gc.freeze(); gc.set_threshold(100_000)");
// Compressed here, because static hosts differ in which types of file they compress.
writeFileSync(output, gzipSync(pyodide.makeMemorySnapshot()));
