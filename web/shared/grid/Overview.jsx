/** @import { Grid, Layout, Viewport } from "./layout.js" */
import { useLayoutEffect, useRef } from "preact/hooks";
import { theme } from "../state/display.js";
import { sharesAt, useSize } from "../useSize.js";
import { isHeldBy } from "./drawGrid.js";
import { screenPainter } from "./painters.js";

/** Pixels. A highlighted slot stays visible, however many rows there are. */
const LEAST_MARK = 3;

/**
 * The whole grid in small, with a frame around the part on show. Pointing or the keys move that part.
 * @param {{grid: Grid, layout: Layout, viewport: Viewport, ids?: Set<number>, scrollTo: (left: number, top?: number) => void}} props
 */
export function Overview({ grid, layout, viewport, ids, scrollTo }) {
  const strip = useRef(/** @type {HTMLDivElement | null} */ (null));
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const size = useSize(strip);
  useLayoutEffect(() => {
    if (canvas.current && size.width > 0) drawOverview(screenPainter(canvas.current, size), size, grid, ids);
  }, [grid, ids, size, theme.value]);

  const { labelWidth, headHeight, cellWidth } = layout;
  const { left, top } = viewport;
  const whole = { width: layout.width - labelWidth, height: layout.height - headHeight };
  const shown = { width: viewport.width - labelWidth, height: viewport.height - headHeight };
  const count = grid.wavelengthCount;
  const [first, last] = [Math.round(left / cellWidth) + 1, Math.round((left + shown.width) / cellWidth)];
  const [name, sign] = grid.hasBlocks ? ["slots", ""] : ["wavelengths", "λ"];
  const range = `${sign || "Slots "}${first} to ${sign}${Math.min(last, count)} of\u00a0${count}`;
  const percent = (/** @type {number} */ share) => `${100 * Math.min(1, share)}%`;

  /** @param {import("preact").JSX.TargetedPointerEvent<HTMLElement>} event */
  function follow(event) {
    if (event.type === "pointerdown") event.currentTarget.setPointerCapture(event.pointerId);
    else if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [across, down] = sharesAt(event);
    scrollTo(across * whole.width - shown.width / 2, down * whole.height - shown.height / 2);
  }

  /** @param {KeyboardEvent} event */
  function moveByKey(event) {
    const distance = {
      ArrowLeft: -cellWidth,
      ArrowDown: -cellWidth,
      ArrowRight: cellWidth,
      ArrowUp: cellWidth,
      PageDown: -shown.width,
      PageUp: shown.width,
      Home: -whole.width,
      End: whole.width,
    }[event.key];
    if (!distance) return;
    event.preventDefault();
    scrollTo(left + distance);
  }

  return (
    <div class="slot-overview">
      <p class="muted" aria-hidden="true">
        {range}
      </p>
      <div
        ref={strip}
        role="slider"
        tabIndex={0}
        aria-label={`Overview of all ${name}`}
        aria-valuemin={1}
        aria-valuemax={count}
        aria-valuenow={first}
        aria-valuetext={range}
        onPointerDown={follow}
        onPointerMove={follow}
        onKeyDown={moveByKey}
      >
        <canvas ref={canvas} />
        <div
          class="on-show"
          style={{
            left: percent(left / whole.width),
            top: percent(top / whole.height),
            width: percent(shown.width / whole.width),
            height: percent(shown.height / whole.height),
          }}
        />
      </div>
    </div>
  );
}

/**
 * A run of taken slots in a column is one stroke, which keeps a large grid cheap.
 * @param {import("./painters.js").Painter} painter @param {import("../useSize.js").Size} size @param {Grid} grid @param {Set<number>} [ids]
 */
function drawOverview(painter, size, { rowLabels, wavelengthCount, slotAt }, ids) {
  const [width, rowHeight] = [size.width / wavelengthCount, size.height / rowLabels.length];
  const marks = [];
  for (let wavelength = 1; wavelength <= wavelengthCount; wavelength++) {
    const x = (wavelength - 1) * width;
    for (let row = 0, runStart = 0; row <= rowLabels.length; row++) {
      const slot = slotAt({ row, wavelength });
      if (slot && ids?.size && isHeldBy(slot, ids)) marks.push({ x, y: row * rowHeight });
      if (slot) continue;
      const run = { x, y: runStart * rowHeight, width, height: (row - runStart) * rowHeight };
      if (run.height) painter.fill(run, "var(--load-middle)", ids?.size ? 0.35 : 1);
      runStart = row + 1;
    }
  }
  const mark = { width: Math.max(width, LEAST_MARK), height: Math.max(rowHeight, LEAST_MARK) };
  for (const place of marks) painter.fill({ ...place, ...mark }, "var(--ink)");
}
