// The matrix's active cell, and the keys of a spreadsheet.
/** @import { Cell } from "./counts.js" */
import { useRef, useState } from "preact/hooks";
import { blockIn, entriesOf } from "./block.js";
import { demandsWith, parseCount } from "./counts.js";
import { pasteDemands, setDemands } from "./edits.js";

const PAGE_ROWS = 10;

/**
 * @param {import("../../documents.js").Scenario} scenario @param {import("./counts.js").Measure} measure @param {(cell: Cell) => number} countAt
 * @param {import("../../shared/controls/useAttempt.js").Attempt} attempt @param {() => void} focusGrid
 */
export function useCellEditor(scenario, measure, countAt, attempt, focusGrid) {
  const last = scenario.nodes.length - 1;
  const [wanted, moveTo] = useState({ row: 0, column: 1 });
  const [draft, showDraft] = useState(/** @type {string | null} */ (null));
  // Ending an edit blurs the input before the next render, which must not save it a second time.
  const isEditing = useRef(false);
  const isTabReleased = useRef(false);
  const [row, column] = [wanted.row, wanted.column].map((at) => Math.max(0, Math.min(last, at)));
  const active = { row, column };

  /** @param {string | null} text */
  function setDraft(text) {
    isEditing.current = text !== null;
    showDraft(row === column ? null : text);
  }
  const startEditing = () => setDraft(String(countAt(active) || ""));
  // The first cell is active before anyone has chosen it, and a click on it must not count as the second.
  const hasClicked = useRef(false);

  /** @param {string} text */
  const save = (text) =>
    attempt(() => {
      const count = parseCount(text, measure);
      if (count !== countAt(active))
        return setDemands("edit demand", (now) => demandsWith(now, [{ ...active, count }], measure));
    });

  function stopEditing() {
    setDraft(null);
    focusGrid();
  }

  function onBlur() {
    if (isEditing.current && draft !== null) save(draft);
    setDraft(null);
  }

  /** @param {KeyboardEvent} event @returns {Cell | undefined} */
  function destination({ key, shiftKey, ctrlKey }) {
    const onward = shiftKey ? -1 : 1;
    const moves = {
      ArrowUp: { row: row - 1, column },
      ArrowDown: { row: row + 1, column },
      ArrowLeft: { row, column: column - 1 },
      ArrowRight: { row, column: column + 1 },
      Tab: { row, column: column + onward },
    };
    if (draft !== null) return { ...moves, Enter: { row: row + onward, column } }[key];
    // Tab leaves the matrix at either end of a row, or after Escape.
    if (key === "Tab" && (isTabReleased.current || !scenario.nodes[column + onward])) return undefined;
    return {
      ...moves,
      PageUp: { row: row - PAGE_ROWS, column },
      PageDown: { row: row + PAGE_ROWS, column },
      Home: { row: ctrlKey ? 0 : row, column: 0 },
      End: { row: ctrlKey ? last : row, column: last },
    }[key];
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const { key } = event;
    const next = destination(event);
    if (key !== "Shift") isTabReleased.current = key === "Escape" && draft === null;
    if (draft !== null) {
      if (key === "Escape") attempt(stopEditing);
      else if (!next) return;
      else if (save(draft)) {
        stopEditing();
        moveTo(next);
      }
    } else if (next) moveTo(next);
    else if (key === "Enter" || key === "F2") startEditing();
    else if (key === "Delete" || key === "Backspace") save("");
    else if (key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey) setDraft(key.trim());
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {ClipboardEvent} event */
  function onPaste(event) {
    const text = event.clipboardData?.getData("text/plain");
    if (!text || (draft !== null && !/[\t\n]/.test(text.trim()))) return;
    event.preventDefault();
    stopEditing();
    // The engine would take a whole matrix of widths for one of counts.
    const block = blockIn(text, last + (measure === "slots" ? 2 : 1));
    attempt((signal) =>
      block
        ? setDemands("paste demands", (now) =>
            demandsWith(now, entriesOf(now, block, active, measure), measure),
          )
        : pasteDemands(text, signal),
    );
  }

  /** A second click or tap on a cell edits it. @param {Cell} cell */
  function onCell(cell) {
    if (hasClicked.current && cell.row === row && cell.column === column) startEditing();
    else moveTo(cell);
    hasClicked.current = true;
  }

  return { active, draft, setDraft, onBlur, onKeyDown, onPaste, onCell };
}
