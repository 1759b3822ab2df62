import "./NetworkMap.css";
import { computed } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { overlay } from "../../state/overlay.js";
import { select } from "../../state/selection.js";
import * as store from "../../state/store.js";
import { useSize } from "../useSize.js";
import { Legend } from "./Legend.jsx";
import { Marks } from "./Marks.jsx";
import { Targets, targetOf } from "./Targets.jsx";
import { moveFocus } from "./focus.js";
import { placeLabels } from "./labeling.js";
import { picture } from "./picture.js";
import { fitToScreen, nodePositions } from "./positions.js";
import { buildScene } from "./scene.js";
import { useZoom } from "./useZoom.js";

const positions = computed(() => store.scenario.value && nodePositions(store.scenario.value));

export function NetworkMap() {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const svg = useRef(/** @type {SVGSVGElement | null} */ (null));
  const size = useSize(frame);
  const { transform, zoomIn, zoomOut, fit, onKeyDown } = useZoom(svg);
  const scenario = store.scenario.value;
  const shown = picture.value;
  useLayoutEffect(fit, [scenario]);

  // Zooming spreads the nodes and keeps marks their size, which makes room for more labels. Panning only
  // shifts the finished drawing.
  const { k: scale } = transform;
  const marks = useMemo(() => {
    if (!scenario || !positions.value || size.width === 0) return null;
    const zoomed = { width: size.width * scale, height: size.height * scale };
    const scene = buildScene(scenario, shown, fitToScreen(positions.value, zoomed));
    placeLabels(scene, scenario, shown, { x: zoomed.width / 2, y: zoomed.height / 2, ...zoomed });
    return (
      <>
        <Marks scene={scene} picture={shown} />
        <Targets scenario={scenario} scene={scene} loads={shown.loads} />
      </>
    );
  }, [scenario, shown, size, scale]);

  /** @param {Event} event */
  function activate(event) {
    const target = targetOf(event.target);
    const {
      onNode = (/** @type {string} */ name) => select({ kind: "node", name }),
      onLink = (/** @type {number} */ index) => select({ kind: "link", index }),
    } = overlay.value ?? {};
    if (!target || !scenario) select(null);
    else if (target.kind === "node") onNode(scenario.nodes[target.index].name);
    else onLink(target.index);
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const target = targetOf(event.target);
    if (target && (event.key === "Enter" || event.key === " ")) activate(event);
    else if (!(target && svg.current && moveFocus(svg.current, target, event.key))) return onKeyDown(event);
    event.preventDefault();
  }

  return (
    <>
      <div ref={frame} class="map">
        <svg
          ref={svg}
          role="application"
          data-figure="map"
          tabindex={0}
          aria-label="Network map. Arrow keys pan, plus and minus zoom, and 0 fits."
          onKeyDown={onKey}
          onClick={activate}
        >
          <g transform={`translate(${transform.x},${transform.y})`}>{marks}</g>
        </svg>
      </div>
      <div class="map-footer">
        <Legend />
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
