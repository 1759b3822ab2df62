// Where the grid's cells are. Wavelength 0 is the column of row labels, and row -1 the row of column heads.

/**
 * @typedef {object} Slot
 * @property {number} row
 * @property {number} wavelength Counting from 1.
 * @property {number} [width] On a flexible grid it is a block: so many columns from `wavelength` on.
 * @property {number} id Slots of one lightpath share it.
 * @property {number[]} [holders] Every id, where several backups share the slot.
 * @property {string} [label] A few characters, drawn in the slot.
 * @property {"normal" | "converter" | "backup" | "clash"} [kind]
 *
 * @typedef {{row: number, wavelength: number}} Cell
 * @typedef {(cell: Cell) => "unavailable" | "past the end" | undefined} ClosedAt Why a slot cannot be used.
 * @typedef {{rowLabels: string[], wavelengthCount: number, slots: Slot[], closedAt?: ClosedAt, thz?: number[], hasBlocks?: boolean}} Contents
 * @typedef {{left: number, top: number, width: number, height: number}} Viewport
 * @typedef {ReturnType<typeof indexGrid>} Grid
 * @typedef {ReturnType<typeof fitGrid>} Layout
 */

export const LETTER_WIDTH = 6.3;
const HEAD_HEIGHT = 22;
/** With a line for the frequencies. */
const AXIS_HEIGHT = 36;
const NARROWEST_COLUMN = 6;
const SCROLLBAR = 16;

/** @param {Contents} contents */
export function indexGrid({ rowLabels, wavelengthCount, slots, closedAt, thz, hasBlocks = false }) {
  /** @type {Slot[][]} */
  const rows = rowLabels.map(() => []);
  /** @param {number} letters @param {number} columns */
  const widthFor = (letters, columns) => Math.floor((letters * LETTER_WIDTH + 6 + columns) / columns);
  let leastCellWidth = hasBlocks ? NARROWEST_COLUMN : widthFor(String(wavelengthCount).length + 1, 1);
  for (const slot of slots) {
    const [row, { wavelength, width = 1, label = "" }] = [rows[slot.row], slot];
    for (let at = wavelength; row && at < wavelength + width; at++)
      if (row[at]?.kind !== "clash") row[at] = slot;
    leastCellWidth = Math.max(leastCellWidth, widthFor(label.length, width));
  }
  const labelLetters = rowLabels.reduce((most, label) => Math.max(most, label.length), 0);
  /** @param {Cell} cell @returns {Slot | undefined} */
  const slotAt = ({ row, wavelength }) => rows[row]?.[wavelength];
  return { rowLabels, wavelengthCount, leastCellWidth, labelLetters, slotAt, closedAt, hasBlocks, thz };
}

/** Cells grow to fill the room, and never shrink below what their labels need. @param {Grid} grid @param {{width: number, height: number}} room */
export function fitGrid({ rowLabels, wavelengthCount, leastCellWidth, labelLetters, hasBlocks, thz }, room) {
  /** @param {number} value @param {number} least @param {number} most */
  const clamp = (value, least, most) => Math.floor(Math.max(least, Math.min(most, value)));
  const headHeight = hasBlocks && thz ? AXIS_HEIGHT : HEAD_HEIGHT;
  // Labels are cut shorter where that lets every wavelength show.
  const spare = room.width - SCROLLBAR - wavelengthCount * leastCellWidth;
  const labelRoom = Math.min(220, room.width * 0.42, spare > room.width * 0.28 ? spare : Infinity);
  const labelWidth = clamp(labelLetters * LETTER_WIDTH + 20, 48, labelRoom);
  const cellWidth = clamp((room.width - labelWidth - SCROLLBAR) / wavelengthCount, leastCellWidth, 56);
  const cellHeight = clamp((room.height - headHeight) / rowLabels.length, 19, 30);
  return {
    labelWidth,
    headHeight,
    cellWidth,
    cellHeight,
    width: labelWidth + wavelengthCount * cellWidth,
    height: headHeight + rowLabels.length * cellHeight,
  };
}

/** The cell at a point of the viewport. @param {Layout} layout @param {Viewport} viewport @param {number} x @param {number} y @returns {Cell | null} */
export function cellAt(
  { labelWidth, headHeight, cellWidth, cellHeight, width, height },
  { left, top },
  x,
  y,
) {
  if (x + left >= width || y + top >= height) return null;
  return {
    row: y < headHeight ? -1 : Math.floor((y + top - headHeight) / cellHeight),
    wavelength: x < labelWidth ? 0 : Math.floor((x + left - labelWidth) / cellWidth) + 1,
  };
}

/** A cell's box in the viewport. @param {Layout} layout @param {Viewport} viewport @param {Cell} cell */
export function boxOf({ labelWidth, headHeight, cellWidth, cellHeight }, { left, top }, { row, wavelength }) {
  return {
    x: wavelength === 0 ? 0 : labelWidth + (wavelength - 1) * cellWidth - left,
    y: row < 0 ? 0 : headHeight + row * cellHeight - top,
    width: (wavelength === 0 ? labelWidth : cellWidth) - 1,
    height: (row < 0 ? headHeight : cellHeight) - 1,
  };
}

/** Scrolls as little as shows the cell. @param {HTMLElement} scroller @param {Layout} layout @param {Cell} cell */
export function reveal(scroller, layout, cell) {
  const { x, y, width, height } = boxOf(layout, { left: 0, top: 0, width: 0, height: 0 }, cell);
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller;
  if (cell.wavelength > 0) {
    scroller.scrollLeft = Math.min(x - layout.labelWidth, Math.max(scrollLeft, x + width + 1 - clientWidth));
  }
  if (cell.row >= 0) {
    scroller.scrollTop = Math.min(y - layout.headHeight, Math.max(scrollTop, y + height + 1 - clientHeight));
  }
}
