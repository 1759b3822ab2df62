// A block of numbers copied from a spreadsheet, to be laid over a part of the matrix.
/** @import { Scenario } from "../../documents.js" */
/** @import { Cell, Entry, Measure } from "./counts.js" */
import { pairKey, parseCount } from "./counts.js";

/**
 * Null unless the text is only numbers, and smaller than the matrix. The engine reads anything else.
 * @param {string} text @param {number} size
 */
export function blockIn(text, size) {
  if (!/\d/.test(text) || /[^-\d\s.]/.test(text)) return null;
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
  const rows = lines.map((line) => (text.includes("\t") ? line.split("\t") : line.trim().split(/ +/)));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.length <= size && width <= size && (rows.length < size || width < size) ? rows : null;
}

/** @param {Scenario} scenario @param {string[][]} block @param {Cell} corner @param {Measure} measure @returns {Entry[]} */
export function entriesOf(scenario, block, corner, measure) {
  const { nodes } = scenario;
  /** @type {Map<number, Entry>} */
  const entries = new Map();
  block.forEach((texts, down) =>
    texts.forEach((text, across) => {
      const cell = { row: corner.row + down, column: corner.column + across };
      if (cell.row >= nodes.length || cell.column >= nodes.length) {
        throw new Error("The block runs past the edge of the matrix. Paste it further up or to the left.");
      }
      const count = text.trim() === "-" ? 0 : parseCount(text, measure);
      const [source, target] = [nodes[cell.row].name, nodes[cell.column].name];
      if (source === target) {
        if (count) throw new Error(`The block puts ${count} on the diagonal, from ${source} to itself.`);
        return;
      }
      const mirrored = entries.get(pairKey(scenario, cell))?.count;
      if (mirrored && count && mirrored !== count) {
        throw new Error(
          `The block gives ${source} and ${target} both ${mirrored} and ${count}. Duplex traffic has one count a pair.`,
        );
      }
      entries.set(pairKey(scenario, cell), { ...cell, count: mirrored || count });
    }),
  );
  return [...entries.values()];
}
