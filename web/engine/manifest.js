/** Written in by the build, so that a worker only ever asks for its own release. @type {import("./protocol.js").Manifest} */
export const manifest = import.meta.env.ENGINE_MANIFEST;

/** Workers' scripts lie in assets/, one level below the site. @param {string} path */
export const siteUrl = (path) => new URL(path, globalThis.document?.baseURI ?? new URL("..", location.href));
