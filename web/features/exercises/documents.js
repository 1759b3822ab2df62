// What the engine says about exercises.
/** @import { Options, Scenario } from "../../documents.js" */

/**
 * @typedef {"route" | "assign" | "plan" | "move" | "cut" | "protect" | "code" | "fit" | "regenerate" | "pack"} Task
 * @typedef {"carried" | "wavelengths" | "hops" | "converters" | "regenerators" | "slots"} Figure
 * @typedef {Partial<Record<Figure, number>>} Figures
 *
 * @typedef {object} Exercise
 * @property {string} id
 * @property {string} title
 * @property {string} text
 * @property {Task} task
 * @property {Scenario} scenario
 * @property {Partial<Options>} options
 * @property {Figures} target
 * @property {Figures} best
 * @property {boolean} proven
 * @property {Figures} paper
 *
 * @typedef {{links: number[], wavelengths?: number[], regenerators?: string[], backup?: Entry}} Entry
 * @typedef {{name?: string, lightpaths?: Entry[], side?: string[], code?: string}} Answer
 * @typedef {{score: number, status: string, explanation: string, figures: Figures}} Mark
 * @typedef {{text: string, link: number | null, node: string | null}} Fault
 *
 * @typedef {object} Trail A working path or a backup, as far as it has been drawn.
 * @property {string} label
 * @property {string} title
 * @property {number} lightpath
 * @property {boolean} is_backup
 * @property {string[]} nodes
 * @property {string} target
 * @property {number[]} links
 * @property {number[]} fibers
 * @property {number[]} wavelengths The lowest slot on each hop, or 0 where none is chosen.
 * @property {number} slots Its width.
 * @property {string[]} regenerators
 * @property {{links: number[], km: number, is_too_long: boolean}[]} runs From each regeneration to the next, where there is a reach.
 * @property {boolean} arrives
 * @property {boolean} is_pinned
 * @property {boolean} is_finished
 * @property {boolean} is_faulty
 *
 * @typedef {object} Review
 * @property {Exercise} exercise
 * @property {Answer} answer
 * @property {string} goal
 * @property {boolean} asks_routes
 * @property {boolean} asks_wavelengths
 * @property {Mark} mark
 * @property {Trail[]} trails
 * @property {Fault[]} faults
 * @property {[number, number, number][]} clashes Each fiber and wavelength at fault, with a trail that holds it.
 * @property {number[] | null} loads
 * @property {number[]} cut_links
 * @property {number[]} link_km Where there is a reach.
 * @property {number} wavelength_count For the grid.
 * @property {number | null} channels Of the usual fiber.
 * @property {(number | null)[]} rooms The lightpaths that each link's fibers can carry.
 * @property {[number, number][]} closed Each fiber and wavelength that cannot be used.
 *
 * @typedef {{id: string, title: string, summary: string}} Lesson
 * @typedef {{lessons: Lesson[], figures: Record<Task, Figure[]>}} Course
 */

export {};
