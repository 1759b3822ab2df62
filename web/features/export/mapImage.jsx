import { range } from "d3-array";
import { loadColor } from "../../shared/colors.js";
import { picture } from "../../shared/map/picture.js";
import { blankImage, drawnOffscreen, standalone } from "../../shared/downloads/standalone.js";

const LEGEND = { height: 32, steps: 20, stepWidth: 4 };

/** The map as it is on screen, above a legend. @param {import("../../shared/plan/PlanView.jsx").Planned} planned @param {import("../../shared/downloads/standalone.js").Look} [look] */
export function mapImage({ scenario }, look) {
  const map = standalone(document.querySelector('svg[data-figure="map"]'), look);
  const { loads, highestLoad, converters, regenerators, longLinks, cut, routes, isInSlots } = picture.peek();
  if (!loads || !highestLoad) return map;
  const { width, height } = map.viewBox.baseVal;
  const title = `Load${scenario.traffic === "directed" ? " per direction" : ""}${isInSlots ? " in slots" : ""}`;
  const keys = [
    highestLoad,
    converters.size > 0 && "◆ Converter",
    regenerators?.size && "▲ Regenerator",
    longLinks?.size && "Red: beyond reach",
    cut && (cut.isFull ? "Ticks: full cut" : "Ticks: proof’s cut"),
    routes.some(({ isDashed }) => isDashed) && "Dashed: backup",
  ].filter(Boolean);
  const legend = drawnOffscreen(<Legend width={width} title={title} ending={keys.join(" · ")} />, look);
  legend.setAttribute("y", String(height));
  const image = blankImage({ width, height: height + LEGEND.height });
  image.replaceChildren(map, legend);
  return image;
}

/** @param {{width: number, title: string, ending: string}} props */
function Legend({ width, title, ending }) {
  const left = 36 + title.length * 6.5;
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
        <text x={left + LEGEND.steps * LEGEND.stepWidth + 6} y={16}>
          {ending}
        </text>
      </svg>
    </div>
  );
}
