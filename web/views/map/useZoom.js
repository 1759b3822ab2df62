import { select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";

const ZOOM_STEP = 1.5;
const PAN_STEP = 60;

/** Pan and zoom by mouse, touch and keyboard. @param {import("preact").RefObject<SVGSVGElement>} ref */
export function useZoom(ref) {
  const [transform, setTransform] = useState(zoomIdentity);
  const behavior = useMemo(
    () =>
      zoom()
        .scaleExtent([0.5, 40])
        .on("zoom", (event) => setTransform(event.transform)),
    [],
  );
  const surface = () => select(/** @type {Element} */ (ref.current));
  useLayoutEffect(() => void surface().call(behavior), []);

  const zoomIn = () => behavior.scaleBy(surface(), ZOOM_STEP);
  const zoomOut = () => behavior.scaleBy(surface(), 1 / ZOOM_STEP);
  const fit = () => behavior.transform(surface(), zoomIdentity);
  /** @param {number} across @param {number} down */
  const pan = (across, down) => () =>
    behavior.translateBy(surface(), (across * PAN_STEP) / transform.k, (down * PAN_STEP) / transform.k);

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const command = {
      "+": zoomIn,
      "=": zoomIn,
      "-": zoomOut,
      0: fit,
      ArrowLeft: pan(1, 0),
      ArrowRight: pan(-1, 0),
      ArrowUp: pan(0, 1),
      ArrowDown: pan(0, -1),
    }[event.key];
    if (!command || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    command();
  }

  return { transform, zoomIn, zoomOut, fit, onKeyDown };
}
