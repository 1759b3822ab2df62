// Where Python's modules lie. The build's snapshot and the worker must agree on this, because a snapshot
// remembers each archive's path and index, but holds no files.

export const ENGINE_ARCHIVE = "/lib/wavelane.zip";
export const IMPORT_ENGINE = `import sys; sys.path.append("${ENGINE_ARCHIVE}"); import wavelane.bridge`;
