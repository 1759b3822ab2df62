import "./Lightpaths.css";
import { select, selectedIndex, selectedLightpath } from "../../state/selection.js";
import { plan as shownPlan, scenario } from "../../state/store.js";
import { wavelengthColor } from "../colors.js";
import { counted, directionArrow } from "../format.js";
import { VirtualTable } from "../controls/VirtualTable.jsx";

/** @import { Lightpath } from "../../documents.js" */

/** @type {import("../controls/VirtualTable.jsx").Column<Lightpath>[]} */
const COLUMNS = [
  {
    title: "Ends",
    width: "minmax(0, 1fr)",
    cell: ({ source, target }) => `${source} ${directionArrow(scenario.value)} ${target}`,
  },
  { title: "Hops", width: "40px", isNumeric: true, cell: ({ links }) => links.length },
  {
    title: "Wavelength",
    width: "96px",
    cell: ({ wavelengths }) =>
      wavelengths
        .filter((wavelength, hop) => wavelength !== wavelengths[hop - 1])
        .map((wavelength, stretch) => <Wavelength key={stretch} wavelength={wavelength} />),
  },
];

export function Lightpaths() {
  const plan = shownPlan.value;
  if (!plan) return <p class="empty">Details appear here once the plan is ready.</p>;
  if (plan.lightpaths.length === 0) {
    return (
      <p class="empty">
        No lightpath is routed. Pick an example, or open a scenario with demands between connected nodes.
      </p>
    );
  }
  return (
    <>
      <VirtualTable
        label="Lightpaths"
        rows={plan.lightpaths}
        columns={COLUMNS}
        selected={selectedIndex.value}
        onSelect={(index) => select(index === null ? null : { kind: "lightpath", index })}
      />
      <div class="route-detail" aria-live="polite">
        {selectedLightpath.value ? (
          <RouteDetail lightpath={selectedLightpath.value} />
        ) : (
          <p class="muted">Select a lightpath to see its route on the map.</p>
        )}
      </div>
    </>
  );
}

/** @param {{lightpath: Lightpath}} props */
function RouteDetail({ lightpath: { path, wavelengths, converters } }) {
  return (
    <>
      <p class="caption">
        {counted(wavelengths.length, "hop")} · {counted(converters.length, "converter")}
      </p>
      <ol>
        {path.map((name, hop) => (
          <li key={name}>
            {converters.includes(name) ? <span class="converts">◆ {name} (converts)</span> : name}{" "}
            {hop < wavelengths.length && <Wavelength wavelength={wavelengths[hop]} />}
          </li>
        ))}
      </ol>
    </>
  );
}

/** @param {{wavelength: number}} props */
function Wavelength({ wavelength }) {
  return (
    <span class="wavelength" style={{ background: wavelengthColor(wavelength) }}>
      λ{wavelength}
    </span>
  );
}
