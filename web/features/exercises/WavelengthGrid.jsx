/** @import { Cell, ClosedAt, Slot } from "../../shared/grid/layout.js" */
/** @import { Review, Trail } from "./documents.js" */
import { useMemo, useState } from "preact/hooks";
import { fiberNames, fibersPerLink } from "../../shared/format.js";
import { SlotGrid } from "../../shared/grid/SlotGrid.jsx";
import { choose, edit } from "./work.js";

const [ROW_HEIGHT, MARGINS, TALLEST] = [21, 120, 460];

/** @param {{review: Review, trail: Trail}} props */
export function WavelengthGrid({ review, trail }) {
  const { exercise, trails } = review;
  const hasBlocks = exercise.task === "pack";
  const [isByHop, setByHop] = useState(false);
  const rowLabels = useMemo(() => fiberNames(exercise.scenario), [exercise.scenario]);
  const [slots, closedAt] = useMemo(() => [slotsOf(review), closedIn(review)], [review]);

  /** @param {Cell} cell @param {Slot} [slot] */
  function onSlot({ row, wavelength }, slot) {
    if (slot && !trail.fibers.includes(row)) choose(slot.id);
    else edit({ wavelength, fiber: isByHop ? row : undefined });
  }

  const height = Math.max(250, Math.min(TALLEST, MARGINS + ROW_HEIGHT * rowLabels.length));
  return (
    <div class="wavelength-grid" style={{ height: `${height}px` }}>
      {!hasBlocks && (
        <div class="row" role="group" aria-label="A click in the grid sets">
          <button aria-pressed={!isByHop} onClick={() => setByHop(false)}>
            Whole lightpath
          </button>
          <button aria-pressed={isByHop} onClick={() => setByHop(true)}>
            One hop
          </button>
        </div>
      )}
      <SlotGrid
        label={`${hasBlocks ? "Slots" : "Wavelengths"} on each fiber`}
        hasBlocks={hasBlocks}
        rowLabels={rowLabels}
        wavelengthCount={review.wavelength_count}
        slots={slots}
        closedAt={closedAt}
        highlightedRows={new Set(trail.fibers)}
        revealed={trail.fibers.length ? { row: trail.fibers[0], wavelength: trail.wavelengths[0] } : null}
        describe={({ id, kind }) => (kind === "clash" ? "a clash" : trails[id].title)}
        hint={`The marked rows are the hops of ${trail.title}.`}
        onSlot={onSlot}
        onWavelength={(wavelength) => edit({ wavelength })}
      />
    </div>
  );
}

/** @param {Review} review @returns {ClosedAt} */
function closedIn({ closed, exercise: { scenario } }) {
  const cells = new Set(closed.map(String));
  return ({ row, wavelength }) => {
    if (!cells.has(`${row},${wavelength}`)) return undefined;
    const { unavailable } = scenario.links[Math.floor(row / fibersPerLink(scenario))];
    return unavailable?.includes(wavelength) ? "unavailable" : "past the end";
  };
}

/** @param {Review} review @returns {Slot[]} */
function slotsOf({ trails, clashes, exercise }) {
  /** @type {Slot[]} */
  const crosses = clashes.map(([row, wavelength, id]) => ({
    row,
    wavelength,
    id,
    kind: "clash",
    label: "✕",
  }));
  const held = trails.flatMap(({ fibers, wavelengths, slots, label, is_backup }, id) =>
    fibers.flatMap((row, hop) => {
      const [wavelength, before] = [wavelengths[hop], wavelengths[hop - 1]];
      if (!wavelength) return [];
      /** @type {Slot["kind"]} */
      let kind = is_backup ? "backup" : "normal";
      if (before && before !== wavelength) kind = "converter";
      return [{ row, wavelength, width: exercise.task === "pack" ? slots : undefined, id, kind, label }];
    }),
  );
  return [...held, ...crosses];
}
