// The JSON documents that the engine reads and writes.

/**
 * @typedef {{name: string, lon?: number, lat?: number, x?: number, y?: number}} NetworkNode
 * @typedef {{source: string, target: string, km?: number}} Link
 * @typedef {{source: string, target: string, lightpaths: number}} Demand
 *
 * @typedef {object} Scenario
 * @property {string} [name]
 * @property {string} [description]
 * @property {"duplex" | "directed"} [traffic]
 * @property {NetworkNode[]} nodes
 * @property {Link[]} links
 * @property {Demand[]} demands
 */

/**
 * @typedef {object} Lightpath
 * @property {string} source
 * @property {string} target
 * @property {string[]} path
 * @property {number[]} links
 * @property {number[]} wavelengths One per hop, counting from 1.
 * @property {string[]} converters The nodes where it changes wavelength.
 */

/**
 * @typedef {object} Plan
 * @property {{wavelengths: number, hops: number, converters: number}} summary
 * @property {Lightpath[]} lightpaths
 * @property {(Demand & {reason: string})[]} unrouted
 * @property {number[]} loads One per fiber in link order; if directed, source to target and then back.
 * @property {Record<string, number>} converters_by_node
 */

/**
 * @typedef {{routing: string, assignment: string}} Options
 * @typedef {{name: string, title: string, description: string}} Method
 *
 * @typedef {object} Catalog
 * @property {Method[]} routing
 * @property {Method[]} assignment
 * @property {Options} defaults
 * @property {{id: string, title: string, description: string}[]} examples
 * @property {{file_bytes: number}} limits
 */

export {};
