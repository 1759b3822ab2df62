import "../../shared/charts/charts.css";
import "./Loads.css";
import { group, max } from "d3-array";
import { Axes, fitAxes } from "../../shared/charts/Axes.jsx";
import { loadColor } from "../../shared/colors.js";
import { drawnOffscreen } from "../../shared/downloads/standalone.js";
import { counted, fiberNames, fibersPerLink, shortened } from "../../shared/format.js";
import { details } from "../../shared/state/details.js";
import { planUnit } from "../../shared/state/store.js";
import { sharesAt } from "../../shared/useSize.js";

/** @typedef {{name: string, index: number, link: number, load: number, capacity: number | null}} Fiber */
/** @import { Planned } from "../../shared/plan/PlanView.jsx" */

const NAMED = { width: 720, height: 260, mostFibers: 56, nameRoom: 170, nameLength: 28 };

/** Highest load first. @param {Planned} planned @returns {Fiber[]} */
export function sortedFibers({ plan, scenario }) {
  return fiberNames(scenario)
    .map((name, index) => ({
      name,
      index,
      link: Math.floor(index / fibersPerLink(scenario)),
      load: plan.loads[index],
      capacity: details.peek()?.capacities?.[index] ?? null,
    }))
    .sort(
      (one, other) => other.load - one.load || (one.capacity ?? Infinity) - (other.capacity ?? Infinity) || 0,
    );
}

/** The chart for a file or a report, where no table names the bars. @param {Planned} planned @param {{isLight?: boolean}} [look] */
export function loadsImage(planned, look) {
  const fibers = sortedFibers(planned);
  const bound = planned.plan.bounds.wavelengths?.value;
  const hasNames = fibers.length <= NAMED.mostFibers;
  return drawnOffscreen(
    <div class="chart">
      <LoadChart
        fibers={fibers}
        bound={bound}
        width={NAMED.width}
        height={NAMED.height}
        hasNames={hasNames}
      />
    </div>,
    look,
  );
}

/**
 * @param {object} props
 * @param {Fiber[]} props.fibers
 * @param {number} [props.bound]
 * @param {number} props.width
 * @param {number} props.height
 * @param {boolean} [props.hasNames]
 * @param {Set<number>} [props.highlighted] Positions of links.
 * @param {(rank: number) => void} [props.onBar]
 */
export function LoadChart({ fibers, bound, width, height, hasNames, highlighted, onBar }) {
  const highest = max(fibers, ({ load, capacity }) => capacity ?? load) ?? 0;
  const corners = [
    { x: 0, y: 0 },
    { x: fibers.length, y: Math.max(1, highest, bound ?? 0) },
  ];
  const axes = fitAxes(corners, { width, height, top: 26, isLog: false });
  const { x, y } = axes;
  const step = x(1) - x(0);
  const barWidth = step > 4 ? Math.min(48, step * 0.8) : Math.max(step, 1);
  /** @param {number} rank @param {number} top */
  const barTo = (rank, top) => `M${x(rank + 0.5) - barWidth / 2} ${y(0)}V${y(top)}h${barWidth}V${y(0)}z`;
  const bar = (/** @type {number} */ rank) => barTo(rank, fibers[rank].load);
  const room = fibers.map(({ capacity }, rank) => (capacity ? barTo(rank, capacity) : "")).join("");
  // Bars of one load share a path, so that thousands of fibers stay cheap.
  const byLoad = [...group(fibers.keys(), (rank) => fibers[rank].load)];
  const lit = [...fibers.keys()].filter((rank) => highlighted?.has(fibers[rank].link));

  /** @param {import("preact").JSX.TargetedMouseEvent<SVGSVGElement>} event */
  function chooseBar(event) {
    const rank = Math.floor(x.invert(sharesAt(event)[0] * width));
    if (fibers[rank]) onBar?.(rank);
  }

  return (
    <svg
      class="load-chart"
      data-figure="loads"
      role="img"
      aria-label={`Loads of ${counted(fibers.length, "fiber")}, from ${fibers[0]?.load} down to ${fibers.at(-1)?.load}`}
      width={width}
      height={height + (hasNames ? NAMED.nameRoom - 24 : 0)}
      onClick={chooseBar}
    >
      <Axes
        axes={hasNames ? { ...axes, xTicks: [] } : axes}
        xLabel={hasNames ? "" : "Fibers, busiest first"}
        yLabel={planUnit.value === "slot" ? "Slots" : "Lightpaths"}
      />
      {room && <path class="room" d={room} />}
      <g opacity={lit.length > 0 ? 0.25 : 1}>
        {byLoad.map(([load, ranks]) => (
          <path key={load} d={ranks.map(bar).join("")} style={{ fill: loadColor(load / (highest || 1)) }} />
        ))}
      </g>
      {lit.length > 0 && <path class="lit" d={lit.map(bar).join("")} />}
      {bound !== undefined && (
        <g class="bound">
          <path d={`M${axes.left} ${y(bound)}H${width - 8}`} />
          <text class="end" x={width - 8} y={y(bound) - 9}>
            Bound: {counted(bound, planUnit.value)}
          </text>
        </g>
      )}
      {hasNames &&
        fibers.map(({ name }, rank) => (
          <text key={rank} class="end" transform={`translate(${x(rank + 0.5)},${y(0) + 6}) rotate(-90)`}>
            {shortened(name, NAMED.nameLength)}
          </text>
        ))}
    </svg>
  );
}
