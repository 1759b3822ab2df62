import { max, range } from "d3-array";
import { overlay } from "../../state/overlay.js";
import { loadColor } from "../colors.js";
import { blankImage, drawnOffscreen, standalone } from "./standalone.js";

const LEGEND = { height: 32, steps: 28, stepWidth: 5 };

/** The map as it is on screen, above a legend. @param {import("../lightpaths/PlanView.jsx").Planned} planned @param {import("./standalone.js").Look} [look] */
export function mapImage({ plan, scenario }, look) {
  const map = standalone(document.querySelector('svg[data-figure="map"]'), look);
  const { loads = plan.loads } = overlay.peek() ?? {};
  const highestLoad = overlay.peek()?.highestLoad ?? max(loads ?? [0]);
  if (!loads || !highestLoad) return map;
  const { width, height } = map.viewBox.baseVal;
  const title = scenario.traffic === "directed" ? "Load per direction" : "Load";
  const hasConverters = !overlay.peek() && plan.summary.converters > 0;
  const legend = drawnOffscreen(<Legend {...{ width, title, highestLoad, hasConverters }} />, look);
  legend.setAttribute("y", String(height));
  const image = blankImage({ width, height: height + LEGEND.height });
  image.replaceChildren(map, legend);
  return image;
}

/** @param {{width: number, title: string, highestLoad: number, hasConverters: boolean}} props */
function Legend({ width, title, highestLoad, hasConverters }) {
  const left = 36 + title.length * 6.5;
  const right = left + LEGEND.steps * LEGEND.stepWidth;
  return (
    <div class="chart">
      <svg width={width} height={LEGEND.height}>
        <text class="end" x={left - 5} y={16}>
          {title}: 0
        </text>
        {range(LEGEND.steps).map((step) => (
          <rect
            key={step}
            x={left + step * LEGEND.stepWidth}
            y={12}
            width={LEGEND.stepWidth + 0.5}
            height={8}
            style={{ fill: loadColor(step / (LEGEND.steps - 1)) }}
          />
        ))}
        <text x={right + 6} y={16}>
          {highestLoad}
        </text>
        {hasConverters && (
          <text x={right + 48} y={16} style={{ fill: "var(--converter)" }}>
            ◆ Converter
          </text>
        )}
      </svg>
    </div>
  );
}
