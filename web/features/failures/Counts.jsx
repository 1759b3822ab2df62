import { scenario } from "../../shared/state/store.js";
import { counted, grouped, placeName } from "../../shared/format.js";
import { fail, linksCutBy } from "./failure.js";
import { FATES } from "./fates.js";
import { Term } from "../../shared/controls/Term.jsx";

/** @import { Outcome, Place } from "../../documents.js" */

const WORDS = /** @type {const} */ ([
  ["lost", "lost"],
  ["switched", "switched to backup"],
  ["restorable", "of the lost restorable"],
  ["ended", "end there"],
]);

/** @param {Place} place @param {string} name */
function heading(place, name) {
  if (place.risk !== undefined) return `${name} has cut ${counted(linksCutBy(place).length, "link")}`;
  return place.node === undefined ? `${name} is cut` : `${name} has failed`;
}

/** The figures double as the map's legend. @param {{place: Place | null, outcome?: Outcome}} props */
export function Counts({ place, outcome }) {
  if (!place || !scenario.value) {
    return (
      <div class="failure-counts" aria-live="polite">
        <h3>Cut a link or fail a node</h3>
        <p class="muted">Select one on the map or in this ranking to see what is lost and what moves.</p>
      </div>
    );
  }
  const name = placeName(place, scenario.value);
  return (
    <div class="failure-counts" aria-live="polite">
      <header>
        <h3>{heading(place, name)}</h3>
        <button onClick={() => fail(null)}>Repair</button>
      </header>
      <ul>
        {WORDS.filter(([fate]) => fate !== "ended" || place.node !== undefined).map(([fate, words]) => (
          <li key={fate} class={`fate-${FATES[fate].tone}`}>
            {fate !== "ended" && <span class={fate === "lost" ? "route-key" : "route-key dashed"} />}
            <strong data-testid={fate}>{outcome?.[fate].length ?? "…"}</strong>{" "}
            <Term name={fate}>{words}</Term>
            {fate === "lost" && outcome?.lost_gbps ? ` (${grouped(outcome.lost_gbps)} Gb/s)` : ""}
          </li>
        ))}
      </ul>
    </div>
  );
}
