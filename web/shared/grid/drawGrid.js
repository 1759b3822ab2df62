import { range } from "d3-array";
import { wavelengthColor } from "../colors.js";
import { shortened, thzText } from "../format.js";
import { LETTER_WIDTH, boxOf } from "./layout.js";

/** @import { Grid, Layout, Slot, Viewport } from "./layout.js" */
/** @import { Box, Painter } from "./painters.js" */
/** @typedef {{ids?: Set<number>, rows?: Set<number>, wavelength?: number | null}} Highlights */

/** Pixels between the ticks of the frequency axis, at least. */
const TICK_ROOM = 68;

/**
 * Draws only what the viewport shows, and may pause after each row.
 * @param {Painter} painter @param {Grid} grid @param {Layout} layout @param {Viewport} viewport @param {Highlights} lit
 */
export function* drawGrid(painter, grid, layout, viewport, lit) {
  const { cellWidth, cellHeight, labelWidth, headHeight } = layout;
  const { left, top, width, height } = viewport;
  const rows = inView(top, height - headHeight, cellHeight, grid.rowLabels.length);
  const wavelengths = inView(left, width - labelWidth, cellWidth, grid.wavelengthCount).map((at) => at + 1);

  for (const row of rows) {
    for (let at = 0; at < wavelengths.length; at++) {
      const wavelength = wavelengths[at];
      const box = boxOf(layout, viewport, { row, wavelength });
      const slot = grid.slotAt({ row, wavelength });
      for (; slot?.width && grid.slotAt({ row, wavelength: wavelengths[at + 1] }) === slot; at++)
        box.width += cellWidth;
      if (slot) drawSlot(painter, slot, box, Boolean(lit.ids?.size) && !isHeldBy(slot, lit.ids));
      else drawEmpty(painter, grid.closedAt?.({ row, wavelength }), box);
    }
    yield;
  }

  painter.fill({ x: 0, y: 0, width: labelWidth, height }, "var(--surface)");
  const letters = Math.floor((labelWidth - 12) / LETTER_WIDTH);
  for (const row of rows) {
    const box = boxOf(layout, viewport, { row, wavelength: 0 });
    const isLit = lit.rows?.has(row);
    if (isLit) painter.fill(box, "var(--accent-soft)");
    const color = isLit ? "var(--accent)" : "var(--ink)";
    painter.text(
      shortened(grid.rowLabels[row], letters),
      box.width - 6,
      box.y + box.height / 2,
      color,
      "end",
    );
  }

  painter.fill({ x: 0, y: 0, width, height: headHeight }, "var(--surface)");
  for (const wavelength of wavelengths) {
    const box = boxOf(layout, viewport, { row: -1, wavelength });
    const isLit = wavelength === lit.wavelength;
    if (isLit) painter.fill(box, "var(--accent-soft)");
    if (!grid.hasBlocks)
      painter.text(
        `λ${wavelength}`,
        box.x + box.width / 2,
        box.height / 2,
        isLit ? "var(--accent)" : "var(--muted)",
      );
  }
  painter.fill({ x: 0, y: 0, width: labelWidth, height: headHeight }, "var(--surface)");
  if (grid.hasBlocks) drawAxis(painter, grid, layout, viewport, wavelengths);
}

/**
 * A tick stands at the middle of a slot, with that slot's frequency and number beside it.
 * @param {Painter} painter @param {Grid} grid @param {Layout} layout @param {Viewport} viewport @param {number[]} wavelengths
 */
function drawAxis(painter, { thz }, layout, viewport, wavelengths) {
  const { labelWidth, headHeight, cellWidth } = layout;
  const room = thz ? TICK_ROOM : 6 + String(wavelengths.at(-1)).length * LETTER_WIDTH;
  const step = 2 ** Math.max(0, Math.ceil(Math.log2(room / cellWidth)));
  /** @param {string | undefined} upper @param {string} lower @param {number} x @param {"start" | "middle" | "end"} align */
  function write(upper, lower, x, align) {
    if (upper) painter.text(upper, x, 9, "var(--ink)", align);
    painter.text(lower, x, headHeight - 12, "var(--muted)", align);
  }
  write(thz && "THz", "Slot", labelWidth - 7, "end");
  for (const wavelength of wavelengths.filter((each) => (each - 1) % step === 0)) {
    const x = Math.floor(boxOf(layout, viewport, { row: -1, wavelength }).x + (cellWidth - 1) / 2);
    const frequency = thz && thzText(thz[wavelength - 1]);
    if (x < labelWidth) continue;
    if (!thz && step === 1) {
      write(undefined, `${wavelength}`, x, "middle");
      continue;
    }
    painter.fill({ x, y: 3, width: 1, height: headHeight - 4 }, "var(--idle)");
    if (x + 4 + (frequency ?? `${wavelength}`).length * LETTER_WIDTH <= viewport.width)
      write(frequency, `${wavelength}`, x + 4, "start");
  }
}

/** @param {Slot} slot @param {Set<number>} [ids] */
export const isHeldBy = ({ id, holders = [id] }, ids) => holders.some((holder) => ids?.has(holder));

/** A fiber's row ends where its channels do. @param {Painter} painter @param {ReturnType<import("./layout.js").ClosedAt>} closed @param {Box} box */
function drawEmpty(painter, closed, box) {
  if (closed !== "past the end") painter.fill(box, closed ? "var(--idle)" : "var(--hover)");
  if (closed)
    painter.text(
      closed === "unavailable" ? "×" : "·",
      box.x + box.width / 2,
      box.y + box.height / 2,
      "var(--ink)",
    );
}

/** @param {Painter} painter @param {Slot} slot @param {Box} box @param {boolean} isDimmed */
function drawSlot(painter, { wavelength, width, label, kind }, box, isDimmed) {
  const color = kind === "clash" ? "var(--danger)" : wavelengthColor(wavelength, width);
  const isFaint = kind === "backup" || (isDimmed && kind !== "clash");
  painter.fill(box, color, isFaint ? 0.18 : 1);
  if (kind === "backup" && !isDimmed) painter.outline(box, color);
  const solidInk = kind === "clash" ? "var(--surface)" : "var(--on-wavelength)";
  const ink = isFaint ? (isDimmed ? "var(--muted)" : "var(--ink)") : solidInk;
  if (label && label.length * LETTER_WIDTH <= box.width) {
    // In a narrow slot, the label steps aside for the diamond.
    const half = (label.length * LETTER_WIDTH) / 2;
    const latest = kind === "converter" ? Math.max(half + 1, box.width - 8 - half) : Infinity;
    painter.text(label, box.x + Math.min(box.width / 2, latest), box.y + box.height / 2, ink);
  }
  if (kind === "converter") painter.diamond(box.x + box.width - 4, box.y + 4, ink, 3.5);
}

/** @param {number} offset @param {number} room @param {number} size @param {number} count */
function inView(offset, room, size, count) {
  return range(Math.max(0, Math.floor(offset / size)), Math.min(count, Math.ceil((offset + room) / size)));
}
