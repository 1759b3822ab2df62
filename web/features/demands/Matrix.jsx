import "./Matrix.css";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useSize } from "../../shared/useSize.js";
import { MEASURES, matrixOf, pairKey } from "./counts.js";
import { useCellEditor } from "./useCellEditor.js";

const ROW_HEIGHT = 28;
const SPARE_CELLS = 2;
/** Names up to this long fit across a column; longer ones are turned on their side. */
const SHORT_NAME = 3;

/**
 * Draws only the cells in view, so its cost does not grow with the number of nodes.
 * @param {{scenario: import("../../documents.js").Scenario, measure: import("./counts.js").Measure, attempt: import("../../shared/controls/useAttempt.js").Attempt}} props
 */
export function Matrix({ scenario, measure, attempt }) {
  const { nodes } = scenario;
  const id = useId();
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const grid = useRef(/** @type {HTMLDivElement | null} */ (null));
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const { width, height } = useSize(scroller);
  const { countAt, highest, letters } = useMemo(() => matrixOf(scenario, measure), [scenario, measure]);
  const editor = useCellEditor(scenario, measure, countAt, attempt, () =>
    grid.current?.focus({ preventScroll: true }),
  );
  const { active, draft } = editor;
  const isEditing = draft !== null;

  const longestName = Math.max(...nodes.map(({ name }) => name.length));
  const headWidth = Math.min(112, 28 + 7 * Math.max(4, longestName));
  const headHeight = longestName > SHORT_NAME ? Math.min(92, headWidth) : ROW_HEIGHT;
  const fitted = Math.min(56, Math.floor((width - headWidth) / nodes.length));
  const cellWidth = Math.max(28, 12 + 8 * letters, fitted);
  const rows = inView(scroll.top, height - headHeight, ROW_HEIGHT, nodes.length);
  const columns = inView(scroll.left, width - headWidth, cellWidth, nodes.length);
  const [left, top] = [active.column * cellWidth, active.row * ROW_HEIGHT];

  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    box.scrollLeft = Math.min(left, Math.max(box.scrollLeft, left + cellWidth + headWidth - box.clientWidth));
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + ROW_HEIGHT + headHeight - box.clientHeight));
    if (isEditing) input.current?.focus({ preventScroll: true });
  }, [left, top, isEditing, cellWidth, headWidth, headHeight]);

  /** @param {number} row @param {number} column */
  function drawCell(row, column) {
    const count = countAt({ row, column });
    const isActive = row === active.row && column === active.column;
    const isMirror = !isActive && pairKey(scenario, { row, column }) === pairKey(scenario, active);
    return (
      <div
        key={column}
        id={isActive ? id : undefined}
        role="gridcell"
        class={isMirror ? "mirror" : undefined}
        aria-colindex={column + 2}
        aria-selected={isActive}
        aria-readonly={row === column}
        style={count ? { "--heat": `${Math.round(8 + (32 * count) / Math.max(highest, 4))}%` } : undefined}
        onClick={() => editor.onCell({ row, column })}
      >
        {count || ""}
      </div>
    );
  }

  /** @param {"rowheader" | "columnheader"} role @param {number} at @param {number} activeAt */
  const drawHead = (role, at, activeAt) => (
    <div
      key={`head-${at}`}
      role={role}
      class={at === activeAt ? "current" : undefined}
      title={nodes[at].name}
      aria-colindex={role === "rowheader" ? 1 : at + 2}
    >
      <span>{nodes[at].name}</span>
    </div>
  );

  return (
    <div
      ref={scroller}
      class={longestName > SHORT_NAME ? "matrix turned" : "matrix"}
      style={{
        "--cell-width": `${cellWidth}px`,
        "--row-height": `${ROW_HEIGHT}px`,
        "--head-width": `${headWidth}px`,
        "--head-height": `${headHeight}px`,
        "--skipped-width": `${(columns[0] ?? 0) * cellWidth}px`,
        "--skipped-height": `${(rows[0] ?? 0) * ROW_HEIGHT}px`,
      }}
      onScroll={({ currentTarget }) =>
        setScroll({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft })
      }
      onKeyDown={editor.onKeyDown}
      onPaste={editor.onPaste}
    >
      <div
        ref={grid}
        role="grid"
        tabIndex={0}
        aria-label="Demand matrix"
        aria-rowcount={nodes.length + 1}
        aria-colcount={nodes.length + 1}
        aria-activedescendant={rows.includes(active.row) && columns.includes(active.column) ? id : undefined}
        style={{
          width: `${headWidth + nodes.length * cellWidth}px`,
          height: `${headHeight + nodes.length * ROW_HEIGHT}px`,
        }}
      >
        <div role="row" class="head" aria-rowindex={1}>
          <div role="columnheader" class="corner caption" aria-colindex={1}>
            {scenario.traffic === "directed" ? "From" : "Node"}
          </div>
          {columns.map((column) => drawHead("columnheader", column, active.column))}
        </div>
        {rows.map((row) => (
          <div key={row} role="row" aria-rowindex={row + 2}>
            {drawHead("rowheader", row, active.row)}
            {columns.map((column) => drawCell(row, column))}
          </div>
        ))}
      </div>
      {isEditing && (
        <input
          ref={input}
          inputMode={measure === "gbps" ? "decimal" : "numeric"}
          aria-label={`${MEASURES[measure]} from ${nodes[active.row].name} to ${nodes[active.column].name}`}
          style={{ left: `${headWidth + left}px`, top: `${headHeight + top}px` }}
          value={draft}
          onInput={(event) => editor.setDraft(event.currentTarget.value)}
          onBlur={editor.onBlur}
        />
      )}
    </div>
  );
}

/** @param {number} offset @param {number} room @param {number} size @param {number} count */
function inView(offset, room, size, count) {
  const first = Math.max(0, Math.floor(offset / size) - SPARE_CELLS);
  const end = Math.min(count, Math.ceil((offset + room) / size) + SPARE_CELLS);
  return Array.from({ length: end - first }, (_, at) => first + at);
}
