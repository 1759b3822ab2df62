// The JSON documents that the engine reads and writes.

/**
 * @typedef {{name: string, lon?: number, lat?: number, x?: number, y?: number, converts?: boolean, regenerates?: boolean}} NetworkNode
 * @typedef {{source: string, target: string}} Ends
 * @typedef {Ends & {km?: number, channels?: number, unavailable?: number[], risks?: string[]}} Link
 * @typedef {"none" | "dedicated" | "shared"} Protection
 * @typedef {{via?: string[], avoid?: string[], max_hops?: number, max_km?: number, diverse?: string}} Rules
 * @typedef {Ends & Rules & {lightpaths?: number, slots?: number, gbps?: number, protection?: Protection}} Demand It has either `lightpaths` or `gbps`.
 * @typedef {{name: string, reach_km?: number, cost?: number, gbps?: number, slots?: number, gbps_per_slot?: number}} Mode
 * @typedef {{links: (number | null)[], wavelengths?: number[], regenerators?: string[]}} PinnedPath A link that was deleted is null.
 * @typedef {Ends & PinnedPath & {backup?: PinnedPath, protection?: Protection, diverse?: string, slots?: number, mode?: string, demand?: number}} Pin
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
 * @property {number} [channels]
 * @property {Pin[]} [pinned]
 * @property {number} [grid_start_thz]
 * @property {number} [grid_spacing_ghz]
 * @property {number} [reach_km]
 * @property {Mode[]} [modes]
 * @property {number} [guard_slots]
 */

/**
 * @typedef {{path: string[], links: number[], wavelengths: number[], regenerators?: string[]}} Route
 *
 * @typedef {object} Lightpath
 * @property {string} source
 * @property {string} target
 * @property {string[]} path
 * @property {number[]} links
 * @property {number[]} wavelengths One per hop, counting from 1. On a flexible grid, the lowest slot of its block.
 * @property {string[]} converters The nodes where it changes wavelength.
 * @property {Protection} [protection]
 * @property {Route & {converters: string[]}} [backup]
 * @property {string} [diverse]
 * @property {string[]} [regenerators]
 * @property {number} [slots] Its width. A backup has the same width and mode.
 * @property {string} [mode]
 * @property {number} [gbps] What it can carry.
 * @property {number} [demand] Which volume it serves, where its pair has several.
 */

/**
 * @typedef {{wavelengths: number, hops: number, converters: number, km?: number, reserved?: number, carried?: number, carried_gbps?: number, regenerators?: number, cost?: number}} Figures
 * @typedef {{side: string[], links: number[]}} Cut
 * @typedef {Demand & {reason: string, cause?: string, rules?: string[], cut?: number, link?: number}} Unrouted `cut` is a position in `full_cuts`, and `link` is too long.
 * @typedef {{value: number, proof: string, reason: string, weights?: number[], cut?: Cut}} Bound
 *
 * @typedef {object} Plan
 * @property {Options} options
 * @property {Figures} summary
 * @property {boolean} optimal Wavelengths and the second objective both meet their bounds.
 * @property {string} [rounding] A note, where rounding links to whole kilometers may hide a shorter plan.
 * @property {"time-limit" | "interrupted"} [stopped]
 * @property {Partial<Record<keyof Figures, Bound>>} bounds
 * @property {Lightpath[]} lightpaths
 * @property {Unrouted[]} unrouted
 * @property {Cut[]} [full_cuts]
 * @property {number[]} [long_links] Those beyond all reach.
 * @property {(Demand & Place & {reason: string, rules?: string[]})[]} [unprotected] With the bridge, the node or the rules to blame.
 * @property {number[]} loads One per fiber in link order; if directed, source to target and then back.
 * @property {Record<string, number>} converters_by_node
 *
 * @typedef {object} Details What the engine derives from a plan and its scenario. Null where there is none at all.
 * @property {(number | null)[][] | null} km For each lightpath: of its working path, and of its backup.
 * @property {(number | null)[] | null} pins For each lightpath, the position of the pin that it keeps.
 * @property {(number | null)[] | null} channels Of each link.
 * @property {(number | null)[] | null} capacities The usable channels of each fiber.
 * @property {number[]} thz From wavelength 1 on, as far as the grid is drawn.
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
 * @property {number} [k]
 * @property {number} [time_limit]
 * @property {number} [wavelength_budget]
 * @property {number} [converter_budget]
 */

/**
 * One plan's figures, as the operations `compare` and `trade_off` list them. Its options make the plan again.
 * @typedef {Figures & {options: Options, optimal: boolean, bounds: Partial<Figures>}} PlanRow
 */

/**
 * @typedef {{name: string, title: string, description: string, protections: Protection[], refuses: string[]}} Method
 *
 * @typedef {{id: string, title: string, description: string}} Example
 * @typedef {{title: string, source: string, modes: Mode[], guard_slots: number}} ModeTable
 *
 * @typedef {object} Catalog
 * @property {Method[]} routing
 * @property {Method[]} assignment
 * @property {string[]} sharing_refuses The keys of a scenario that shared protection cannot honor.
 * @property {Record<string, ModeTable>} mode_tables
 * @property {Options} defaults
 * @property {Example[]} examples
 * @property {Example[]} gallery
 * @property {{file_bytes: number, plan_bytes: number, nodes: number, links: number, lightpaths: number, name_length: number}} limits
 */

/**
 * @typedef {{link?: number, node?: string, risk?: string}} Place A link's position, or the name of a node or of a shared risk.
 * @typedef {Place & {lost: number, lost_gbps?: number, switched: number, restorable: number | null, ended: number}} FailureRow
 *
 * @typedef {object} Outcome The lightpaths that one failure hits, by position.
 * @property {number[]} lost
 * @property {number} [lost_gbps]
 * @property {number[]} switched
 * @property {number[]} ended They end at the failed node.
 * @property {(Route & {lightpath: number})[]} restorable Some of the lost.
 */

export {};
