// The JSON documents that the engine reads and writes.

/**
 * @typedef {{name: string, lon?: number, lat?: number, x?: number, y?: number, converts?: boolean}} NetworkNode
 * @typedef {{source: string, target: string, km?: number}} Link
 * @typedef {"none" | "dedicated" | "shared"} Protection
 * @typedef {{source: string, target: string, lightpaths: number, protection?: Protection}} Demand
 *
 * @typedef {object} Scenario
 * @property {"wavelane-scenario"} format
 * @property {number} version
 * @property {string} [name]
 * @property {string} [description]
 * @property {"duplex" | "directed"} [traffic]
 * @property {NetworkNode[]} nodes
 * @property {Link[]} links
 * @property {Demand[]} demands
 */

/**
 * @typedef {{path: string[], links: number[], wavelengths: number[]}} Route
 *
 * @typedef {object} Lightpath
 * @property {string} source
 * @property {string} target
 * @property {string[]} path
 * @property {number[]} links
 * @property {number[]} wavelengths One per hop, counting from 1.
 * @property {string[]} converters The nodes where it changes wavelength.
 * @property {Protection} [protection]
 * @property {Route & {converters: string[]}} [backup]
 */

/**
 * @typedef {{wavelengths: number, hops: number, converters: number, km?: number, reserved?: number}} Figures
 * @typedef {{side: string[], links: number[], lightpaths: number}} Cut
 * @typedef {{value: number, proof: "weights" | "protected-weights" | "solver", reason: string, weights?: number[], cut?: Cut}} Bound
 *
 * @typedef {object} Plan
 * @property {Options} options
 * @property {Figures} summary
 * @property {boolean} optimal Wavelengths and the second objective both meet their bounds.
 * @property {string} [rounding] A note, where rounding links to whole kilometers may hide a shorter plan.
 * @property {"time-limit" | "interrupted"} [stopped]
 * @property {{wavelengths?: Bound, hops?: Bound, km?: Bound}} bounds
 * @property {Lightpath[]} lightpaths
 * @property {(Demand & {reason: string})[]} unrouted
 * @property {(Demand & Place & {reason: string})[]} [unprotected] With the bridge or node to blame.
 * @property {number[]} loads One per fiber in link order; if directed, source to target and then back.
 * @property {Record<string, number>} converters_by_node
 */

/**
 * @typedef {object} Options
 * @property {string} routing
 * @property {string} assignment
 * @property {"full" | "none"} conversion
 * @property {"hops" | "km"} objective
 * @property {Protection} protection
 * @property {"link" | "node"} disjoint
 * @property {number} seed
 * @property {boolean} bounds
 * @property {number} [time_limit]
 * @property {number} [wavelength_budget]
 * @property {number} [converter_budget]
 */

/**
 * One plan's figures, as the operations `compare` and `trade_off` list them. Its options make the plan again.
 * @typedef {Figures & {options: Options, optimal: boolean, bounds: Partial<Figures>}} PlanRow
 */

/**
 * @typedef {{name: string, title: string, description: string, protections: Protection[]}} Method
 *
 * @typedef {{id: string, title: string, description: string}} Example
 *
 * @typedef {object} Catalog
 * @property {Method[]} routing
 * @property {Method[]} assignment
 * @property {Options} defaults
 * @property {Example[]} examples
 * @property {Example[]} gallery
 * @property {{file_bytes: number, plan_bytes: number, nodes: number, links: number, lightpaths: number, name_length: number}} limits
 */

/**
 * @typedef {{link?: number, node?: string}} Place A link's position, or else a node's name.
 * @typedef {Place & {lost: number, switched: number, restorable: number | null, ended: number}} FailureRow
 *
 * @typedef {object} Outcome The lightpaths that one failure hits, by position.
 * @property {number[]} lost
 * @property {number[]} switched
 * @property {number[]} ended They end at the failed node.
 * @property {(Route & {lightpath: number})[]} restorable Some of the lost.
 */

export {};
