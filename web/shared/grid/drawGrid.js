import { range } from "d3-array";
import { wavelengthColor } from "../colors.js";
import { shortened } from "../format.js";
import { LETTER_WIDTH, boxOf } from "./layout.js";

/** @import { Grid, Layout, Slot, Viewport } from "./layout.js" */
/** @import { Box, Painter } from "./painters.js" */
/** @typedef {{ids?: Set<number>, rows?: Set<number>, wavelength?: number | null}} Highlights */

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
    for (const wavelength of wavelengths) {
      const box = boxOf(layout, viewport, { row, wavelength });
      const slot = grid.slotAt({ row, wavelength });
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
    painter.text(
      `λ${wavelength}`,
      box.x + box.width / 2,
      box.height / 2,
      isLit ? "var(--accent)" : "var(--muted)",
    );
  }
  painter.fill({ x: 0, y: 0, width: labelWidth, height: headHeight }, "var(--surface)");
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
function drawSlot(painter, { wavelength, label, kind }, box, isDimmed) {
  const color = kind === "clash" ? "var(--danger)" : wavelengthColor(wavelength);
  const isFaint = kind === "backup" || (isDimmed && kind !== "clash");
  painter.fill(box, color, isFaint ? 0.18 : 1);
  if (kind === "backup" && !isDimmed) painter.outline(box, color);
  const solidInk = kind === "clash" ? "var(--surface)" : "var(--on-wavelength)";
  const ink = isFaint ? (isDimmed ? "var(--muted)" : "var(--ink)") : solidInk;
  if (label) painter.text(label, box.x + box.width / 2, box.y + box.height / 2, ink);
  if (kind === "converter") painter.diamond(box.x + box.width - 4, box.y + 4, ink, 3.5);
}

/** @param {number} offset @param {number} room @param {number} size @param {number} count */
function inView(offset, room, size, count) {
  return range(Math.max(0, Math.floor(offset / size)), Math.min(count, Math.ceil((offset + room) / size)));
}
