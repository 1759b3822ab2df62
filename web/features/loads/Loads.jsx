import { useMemo, useRef, useState } from "preact/hooks";
import { highlightedLinks, select, selection } from "../../shared/state/selection.js";
import { Figure } from "../../shared/charts/Figure.jsx";
import { loadColor } from "../../shared/colors.js";
import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { PlanView } from "../../shared/plan/PlanView.jsx";
import { useSize } from "../../shared/useSize.js";
import { LoadChart, loadsImage, sortedFibers } from "./LoadChart.jsx";
import { details } from "../../shared/state/details.js";
import { planUnit } from "../../shared/state/store.js";
import { fiberKeys, yardstick } from "../../shared/state/baseline.js";

const CHART_HEIGHT = 180;

export function Loads() {
  return <PlanView Content={FiberLoads} />;
}

/** @param {import("../../shared/plan/PlanView.jsx").Planned} props */
function FiberLoads({ plan, scenario }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { width } = useSize(frame);
  const capacities = details.value?.capacities;
  const fibers = useMemo(() => sortedFibers({ plan, scenario }), [plan, scenario, capacities]);
  // A directed link has two rows, and the arrow keys must go on from the one that was chosen.
  const [lastRank, setLastRank] = useState(0);
  const what = selection.value;
  const link = what?.kind === "link" ? what.index : null;
  const rank = fibers[lastRank]?.link === link ? lastRank : fibers.findIndex((fiber) => fiber.link === link);
  const highlighted = highlightedLinks.value;
  const compared = yardstick.value;
  const earlier = useMemo(() => {
    const loads = new Map(compared?.loads);
    return compared && fiberKeys(scenario).map((key) => loads.get(key));
  }, [compared, scenario]);

  /** @param {number | null} chosen */
  function choose(chosen) {
    setLastRank(chosen ?? 0);
    select(chosen === null ? null : { kind: "link", index: fibers[chosen].link });
  }

  return (
    <>
      <Figure
        name="loads"
        title={`Load on each fiber${plan.summary.reserved ? ", with backups" : ""}${capacities ? " (gray: free channels)" : ""}`}
        draw={() => loadsImage({ plan, scenario })}
      >
        <div ref={frame} class="chart" style={{ height: `${CHART_HEIGHT}px` }}>
          {width > 0 && (
            <LoadChart
              fibers={fibers}
              bound={plan.bounds.wavelengths?.value}
              width={width}
              height={CHART_HEIGHT}
              highlighted={highlighted}
              onBar={(chosen) => choose(chosen === rank ? null : chosen)}
            />
          )}
        </div>
      </Figure>
      <VirtualTable
        label="Fiber loads"
        rows={fibers}
        columns={[
          { title: "Fiber", width: "minmax(0, 1fr)", cell: ({ name }) => name },
          {
            title: planUnit.value === "slot" ? "Load in slots" : "Load",
            width: capacities ? "136px" : "112px",
            isNumeric: true,
            cell: (fiber) =>
              fiber.capacity === null ? (
                <Meter load={fiber.load} highest={fibers[0].load} />
              ) : (
                <Fullness load={fiber.load} capacity={fiber.capacity} />
              ),
          },
          ...(earlier ? [changeColumn(earlier)] : []),
        ]}
        isMarked={(fiber) => highlighted.has(fiber.link)}
        selected={rank < 0 ? null : rank}
        onSelect={choose}
      />
    </>
  );
}

/** @param {(number | undefined)[]} earlier Each fiber's load. @returns {import("../../shared/controls/VirtualTable.jsx").Column<import("./LoadChart.jsx").Fiber>} */
function changeColumn(earlier) {
  return {
    title: "Change",
    width: "92px",
    isNumeric: true,
    cell: ({ index, load }) =>
      earlier[index] === undefined ? (
        "new"
      ) : earlier[index] === load ? (
        <span class="muted">same</span>
      ) : (
        `${earlier[index]} → ${load}`
      ),
  };
}

/** @param {{load: number, capacity: number}} props */
function Fullness({ load, capacity }) {
  const share = capacity ? load / capacity : 1;
  return (
    <span class="load-meter">
      <span class="room">
        <span style={{ width: `${100 * share}%`, background: loadColor(share) }} />
      </span>
      {share < 1 ? `${load} of ${capacity}` : <strong>{load}, full</strong>}
    </span>
  );
}

/** @param {{load: number, highest: number}} props */
function Meter({ load, highest }) {
  return (
    <span class="load-meter">
      <span style={{ width: `${(70 * load) / highest}%`, background: loadColor(load / highest) }} />
      {load}
    </span>
  );
}
