// What the build, the worker and its client say to each other.

/**
 * @typedef {{path: string, bytes: number}} EngineFile
 * @typedef {(loaded: number, total: number) => void} OnBytes
 *
 * @typedef {object} Manifest Paths start at the site's folder.
 * @property {string} pyodide
 * @property {import("pyodide").LockfileInfo} lockInfo
 * @property {EngineFile} wasm
 * @property {EngineFile} stdlib
 * @property {EngineFile} engine
 * @property {EngineFile} snapshot
 * @property {Record<string, EngineFile>} wheels By package name.
 *
 * @typedef {{id: string, files: Record<string, string>}} Release Each file's path, and its integrity hash.
 *
 * @typedef {{stage: "downloading", loaded: number, total: number}
 *   | {stage: "starting"} | {stage: "ready"} | {stage: "failed", message: string}} EngineStatus
 *
 * @typedef {{type: "progress", message: string}
 *   | {type: "plan", plan: import("../documents.js").Plan, details: import("../documents.js").Details}
 *   | {type: "rows", rows: import("../documents.js").PlanRow[]}} EngineEvent
 *
 * @typedef {{name: string, loaded: number, total: number}} Fetching A part that a request is waiting for.
 *
 * @typedef {{type: "request", json: string, isSelfContained: boolean}
 *   | {type: "load" | "preload", name: string}} ToWorker
 * @typedef {{type: "status", status: EngineStatus} | {type: "fetching", fetching: Fetching}
 *   | {type: "event" | "response", json: string} | {type: "crash", message: string}} FromWorker
 */

export {};
