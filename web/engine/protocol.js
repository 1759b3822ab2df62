// What the build, the worker and its client say to each other.

/**
 * @typedef {{path: string, bytes: number}} EngineFile
 * @typedef {{pyodide: string, runtime: EngineFile[], wheel: EngineFile}} Manifest
 *
 * @typedef {{stage: "downloading", loaded: number, total: number}
 *   | {stage: "starting"} | {stage: "ready"} | {stage: "failed", message: string}} EngineStatus
 *
 * @typedef {{type: "progress", message: string}
 *   | {type: "plan", plan: import("../documents.js").Plan}
 *   | {type: "rows", rows: import("../documents.js").PlanRow[]}} EngineEvent
 *
 * @typedef {{type: "boot", engineUrl: string} | {type: "request", json: string}} ToWorker
 * @typedef {{type: "status", status: EngineStatus} | {type: "event" | "response", json: string}} FromWorker
 */

export {};
