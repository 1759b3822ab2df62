import "./Legend.css";
import { overlay } from "./overlay.js";
import { select, selectedLightpath, selection } from "../state/selection.js";
import * as store from "../state/store.js";
import { picture } from "./picture.js";
import { Term } from "../controls/Term.jsx";

export function Legend() {
  const {
    loads,
    fullAt,
    highestLoad,
    fullestLoad,
    converters,
    regenerators,
    longLinks,
    cut,
    isStale,
    isInSlots,
  } = picture.value;
  const scenario = store.scenario.value;
  const isCutSelected = selection.value?.kind === "cut";
  const hasFull = fullAt !== undefined;
  return (
    <div class="legend muted">
      {loads && highestLoad > 0 && (
        <span class="scale">
          <Term name={isInSlots ? "load in slots" : "load"}>
            {isStale ? "Earlier load" : scenario?.traffic === "directed" ? "Load per direction" : "Load"}
            {isInSlots && " in slots"}
          </Term>{" "}
          0
          <span class="ramp" />
          {highestLoad}
        </span>
      )}
      {(hasFull || fullestLoad > 0) && (
        <span>
          <span class="fullest-key">{hasFull ? `${fullAt}/${fullAt}` : fullestLoad}</span>{" "}
          <Term name={hasFull ? "Full" : "Bottleneck"} />
        </span>
      )}
      {cut && (
        <button
          class="quiet"
          aria-pressed={isCutSelected}
          title={`All lightpaths between the shaded nodes and the rest must cross the ticked links. They are ${cut.isFull ? "full" : "not broken"}.`}
          onClick={() => select(isCutSelected ? null : { kind: "cut" })}
        >
          <span class="cut-key" /> {cut.isFull ? "Full cut" : "Proof’s cut"}
        </button>
      )}
      {selectedLightpath.value?.backup && !overlay.value && (
        <span>
          <span class="route-key dashed" /> <Term name="Backup" />
        </span>
      )}
      {converters.size > 0 && (
        <span>
          <span class="converter-key">◆</span> <Term name="Converter" />
        </span>
      )}
      {Boolean(regenerators?.size) && (
        <span>
          <span class="regenerator-key">▲</span> <Term name="Regenerator" />
        </span>
      )}
      {scenario?.nodes.some(({ regenerates }) => regenerates === false) && (
        <span>
          ∅ <Term name="Cannot regenerate" />
        </span>
      )}
      {Boolean(longLinks?.size) && (
        <span>
          <span class="route-key too-long" /> <Term name="Beyond reach" />
        </span>
      )}
      {scenario?.nodes.some(({ converts }) => converts === false) && (
        <span>
          ■ <Term name="Cannot convert" />
        </span>
      )}
    </div>
  );
}
