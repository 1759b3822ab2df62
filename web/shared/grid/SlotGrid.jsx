import "./SlotGrid.css";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { theme } from "../state/display.js";
import { frequenciesText, wavelengthText } from "../format.js";
import { atOnce } from "../slices.js";
import { sharesAt, useSize } from "../useSize.js";
import { Overview } from "./Overview.jsx";
import { drawGrid } from "./drawGrid.js";
import { boxOf, cellAt, fitGrid, indexGrid, reveal } from "./layout.js";
import { screenPainter } from "./painters.js";

/** @import { Cell, Slot } from "./layout.js" */

/**
 * @typedef {object} SlotGridProps
 * @property {string} label
 * @property {string[]} rowLabels Memoize this and `slots`.
 * @property {number} wavelengthCount
 * @property {Slot[]} slots
 * @property {import("./layout.js").ClosedAt} [closedAt]
 * @property {number[]} [thz] The frequency of each wavelength.
 * @property {boolean} [hasBlocks] For a flexible grid: its columns are narrow, under an axis.
 * @property {Set<number>} [highlightedIds] The other slots fade.
 * @property {Set<number>} [highlightedRows]
 * @property {number | null} [highlightedWavelength]
 * @property {Cell | null} [revealed] Is scrolled into view.
 * @property {(slot: Slot) => string} [describe] Tells what holds a slot.
 * @property {string} [hint] Shown while no cell is pointed at.
 * @property {(cell: Cell, slot?: Slot) => void} [onSlot] Also for a free slot.
 * @property {(row: number) => void} [onRow]
 * @property {(wavelength: number) => void} [onWavelength]
 */

/** @type {Record<string, [number, number] | undefined>} */
const MOVES = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Rows by wavelengths, on a canvas. It fills a flex column. @param {SlotGridProps} props */
export function SlotGrid(props) {
  const { rowLabels, wavelengthCount, slots, revealed } = props;
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  // The layout follows the frame, whose size does not depend on whether the layout needs scroll bars.
  const [room, size] = [useSize(frame), useSize(scroller)];
  const [scroll, setScroll] = useState({ left: 0, top: 0 });
  const [pointed, setPointed] = useState(/** @type {Cell | null} */ (null));
  const grid = useMemo(() => indexGrid(props), [rowLabels, wavelengthCount, slots, props.thz]);
  const layout = fitGrid(grid, room);
  const viewport = { ...scroll, ...size };
  const cursor =
    pointed && pointed.row < rowLabels.length && pointed.wavelength <= wavelengthCount ? pointed : null;
  // A canvas does not follow the color tokens by itself.
  void theme.value;

  useLayoutEffect(() => {
    if (!canvas.current || size.width === 0) return;
    const painter = screenPainter(canvas.current, size);
    const lit = {
      ids: props.highlightedIds,
      rows: props.highlightedRows,
      wavelength: props.highlightedWavelength,
    };
    atOnce(drawGrid(painter, grid, layout, viewport, lit));
    if (cursor) painter.outline(boxOf(layout, viewport, cursor), "var(--ink)");
  });

  useLayoutEffect(() => {
    // What was chosen in the grid itself is in view already.
    if (scroller.current && revealed && !cursor && size.width > 0) reveal(scroller.current, layout, revealed);
  }, [revealed?.row, revealed?.wavelength, size.width > 0]);

  /** @param {Cell | null} cell */
  function choose(cell) {
    setPointed(cell);
    if (!cell) return;
    if (cell.row >= 0 && cell.wavelength > 0) props.onSlot?.(cell, grid.slotAt(cell));
    else if (cell.row >= 0) props.onRow?.(cell.row);
    else if (cell.wavelength > 0) props.onWavelength?.(cell.wavelength);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const move = MOVES[event.key];
    if (!move && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    if (!move) return choose(cursor);
    const next = cursor
      ? {
          row: Math.max(-1, Math.min(rowLabels.length - 1, cursor.row + move[0])),
          wavelength: Math.max(0, Math.min(wavelengthCount, cursor.wavelength + move[1])),
        }
      : { row: 0, wavelength: 1 };
    setPointed(next);
    if (scroller.current) reveal(scroller.current, layout, next);
  }

  /** @param {import("preact").JSX.TargetedMouseEvent<HTMLCanvasElement>} event */
  function under(event) {
    const [across, down] = sharesAt(event);
    return cellAt(layout, viewport, across * size.width, down * size.height);
  }

  return (
    <>
      {room.width > 0 && layout.width > room.width && (
        <Overview
          grid={grid}
          layout={layout}
          viewport={viewport}
          ids={props.highlightedIds}
          scrollTo={(left, top) => scroller.current?.scrollTo({ left, top })}
        />
      )}
      <div ref={frame} class="slot-grid">
        <div
          ref={scroller}
          role="application"
          tabIndex={0}
          aria-label={`${props.label}. Arrow keys move, and Enter selects.`}
          onScroll={({ currentTarget }) =>
            setScroll({ left: currentTarget.scrollLeft, top: currentTarget.scrollTop })
          }
          onKeyDown={onKeyDown}
          onBlur={() => setPointed(null)}
        >
          <div style={{ width: `${layout.width}px`, height: `${layout.height}px` }}>
            <canvas
              ref={canvas}
              style={{ width: `${size.width}px`, height: `${size.height}px` }}
              onMouseMove={(event) => setPointed(under(event))}
              onMouseLeave={() => setPointed(null)}
              onClick={(event) => choose(under(event))}
            />
          </div>
        </div>
      </div>
      <p class="slot-status muted" aria-live="polite">
        {(cursor && cellText(cursor, grid, props)) || props.hint}
      </p>
    </>
  );
}

/** @param {Cell} cell @param {import("./layout.js").Grid} grid @param {SlotGridProps} props */
function cellText({ row, wavelength }, { slotAt, hasBlocks }, { rowLabels, describe, closedAt, thz }) {
  if (wavelength === 0) return rowLabels[row];
  const slot = slotAt({ row, wavelength });
  const [first, width] = [slot?.wavelength ?? wavelength, slot?.width ?? 1];
  const frequency = thz ? ` (${frequenciesText([first], thz, width)} THz)` : "";
  const name = width > 1 ? `Slots ${wavelengthText(first, width)}` : `${hasBlocks ? "Slot " : "λ"}${first}`;
  if (row < 0) return (hasBlocks ? name : `Wavelength ${wavelength}`) + frequency;
  const use = slot
    ? (describe?.(slot) ?? slot.label ?? "taken")
    : (closedAt?.({ row, wavelength }) ?? "free");
  return `${name}${frequency} on ${rowLabels[row]}: ${use}`;
}
