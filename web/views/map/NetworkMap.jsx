import "./NetworkMap.css";
import { computed } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { select, selectedLightpath } from "../../state/selection.js";
import * as store from "../../state/store.js";
import { useSize } from "../useSize.js";
import { Legend } from "./Legend.jsx";
import { Marks } from "./Marks.jsx";
import { fitToScreen, nodePositions } from "./positions.js";
import { buildScene } from "./scene.js";
import { useZoom } from "./useZoom.js";

const positions = computed(() => store.scenario.value && nodePositions(store.scenario.value));
const highestLoad = computed(() => Math.max(0, ...(store.plan.value?.loads ?? [])));

export function NetworkMap() {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const svg = useRef(/** @type {SVGSVGElement | null} */ (null));
  const size = useSize(frame);
  const { transform, zoomIn, zoomOut, fit, onKeyDown } = useZoom(svg);
  const scenario = store.scenario.value;
  const plan = store.isStale.value ? null : store.plan.value;
  const selected = plan && selectedLightpath.value;
  useLayoutEffect(fit, [scenario]);

  // Zooming spreads the nodes and keeps marks their size, which makes room for more labels. Panning only
  // shifts the finished drawing.
  const { k: scale } = transform;
  const marks = useMemo(() => {
    if (!scenario || !positions.value || size.width === 0) return null;
    const zoomed = { width: size.width * scale, height: size.height * scale };
    const scene = buildScene(scenario, plan, selected, fitToScreen(positions.value, zoomed), zoomed);
    return <Marks scene={scene} highestLoad={highestLoad.value} />;
  }, [scenario, plan, selected, size, scale]);

  return (
    <>
      <div ref={frame} class="map">
        <svg
          ref={svg}
          role="img"
          tabindex={0}
          aria-label="Network map. Arrow keys pan, plus and minus zoom, and 0 fits."
          onKeyDown={onKeyDown}
          onClick={() => select(null)}
        >
          <g transform={`translate(${transform.x},${transform.y})`}>{marks}</g>
        </svg>
      </div>
      <div class="map-footer">
        {plan && (
          <Legend
            highestLoad={highestLoad.value}
            isDirected={scenario?.traffic === "directed"}
            hasConverters={plan.summary.converters > 0}
          />
        )}
        <div class="zoom-buttons" role="group" aria-label="Zoom">
          <button aria-label="Zoom out" onClick={zoomOut}>
            −
          </button>
          <button aria-label="Zoom in" onClick={zoomIn}>
            +
          </button>
          <button onClick={fit}>Fit</button>
        </div>
      </div>
    </>
  );
}
