import { useMemo } from "preact/hooks";
import { highlightedLightpaths, highlightedLinks, select, selection } from "../../state/selection.js";
import { Figure } from "../charts/Figure.jsx";
import { counted, endsText, fibersPerLink } from "../format.js";
import { PlanView } from "../lightpaths/PlanView.jsx";
import { SlotGrid } from "./SlotGrid.jsx";
import { gridImage } from "./drawGrid.js";
import { fiberRow, planSlots } from "./planSlots.js";

/** @import { Planned } from "../lightpaths/PlanView.jsx" */

export function Spectrum() {
  return <PlanView Content={PlanGrid} />;
}

/** @param {Planned} props */
function PlanGrid({ plan, scenario }) {
  const contents = useMemo(() => planSlots({ plan, scenario }), [plan, scenario]);
  const what = selection.value;
  const perLink = fibersPerLink(scenario);
  const chosen = what?.kind === "lightpath" ? plan.lightpaths[what.index] : null;
  const rows = chosen
    ? chosen.links.map((_, hop) => fiberRow(scenario, chosen, hop))
    : [...contents.rowLabels.keys()].filter((row) => highlightedLinks.value.has(Math.floor(row / perLink)));
  const wavelength = what?.kind === "wavelength" ? what.index : null;

  /** Choosing what is selected clears the selection. @param {"lightpath" | "link" | "wavelength"} kind @param {number} index */
  const toggle = (kind, index) =>
    select(what?.kind === kind && what.index === index ? null : { kind, index });

  /** @param {number} index */
  function describe(index) {
    const lightpath = plan.lightpaths[index];
    const converts =
      lightpath.converters.length > 0 ? `, converts at ${lightpath.converters.join(", ")}` : "";
    return `lightpath ${index + 1}, ${endsText(lightpath, scenario)}, ${counted(lightpath.links.length, "hop")}${converts}`;
  }

  const key = `A number is a lightpath${plan.summary.converters > 0 ? "; ◆ marks the hops beside a converter" : ""}.`;
  return (
    <Figure name="grid" title="Fibers by wavelength" draw={() => gridImage(contents)}>
      <SlotGrid
        label="Fibers by wavelength"
        {...contents}
        highlightedIds={highlightedLightpaths.value}
        highlightedRows={new Set(wavelength ? [] : rows)}
        highlightedWavelength={wavelength}
        revealed={{
          row: wavelength ? -1 : (rows[0] ?? -1),
          wavelength: wavelength ?? chosen?.wavelengths[0] ?? 0,
        }}
        describe={({ id }) => describe(id)}
        hint={
          what?.kind === "lightpath"
            ? `Selected: ${describe(what.index)}`
            : `${key} Select a slot, a fiber or a wavelength.`
        }
        onSlot={(_, slot) => (slot ? toggle("lightpath", slot.id) : select(null))}
        onRow={(row) => toggle("link", Math.floor(row / perLink))}
        onWavelength={(index) => toggle("wavelength", index)}
      />
    </Figure>
  );
}
