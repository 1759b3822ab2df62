import { useMemo } from "preact/hooks";
import {
  highlightedLightpaths,
  highlightedLinks,
  routesOf,
  select,
  selection,
} from "../../shared/state/selection.js";
import { Figure } from "../../shared/charts/Figure.jsx";
import { counted, endsText, fibersPerLink } from "../../shared/format.js";
import { PlanView } from "../../shared/plan/PlanView.jsx";
import { BackupLegend } from "../../shared/grid/BackupLegend.jsx";
import { SlotGrid } from "../../shared/grid/SlotGrid.jsx";
import { gridImage } from "../../shared/grid/gridImage.js";
import { details } from "../../shared/state/details.js";
import { planUnit } from "../../shared/state/store.js";
import { Frequencies } from "./Frequencies.jsx";
import { fiberRow, planSlots } from "./planSlots.js";

/** @import { Planned } from "../../shared/plan/PlanView.jsx" */

export function Spectrum() {
  return <PlanView Content={PlanGrid} />;
}

/** @param {Planned["scenario"]} scenario */
function closedKey({ links }) {
  const unavailable = links.some((link) => link.unavailable) ? "; × is unavailable" : "";
  return unavailable + (links.some((link) => link.channels) ? "; a dot is past the fiber’s channels" : "");
}

/** @param {Planned} props */
function PlanGrid({ plan, scenario }) {
  const contents = useMemo(() => planSlots({ plan, scenario }), [plan, scenario, details.value]);
  const what = selection.value;
  const perLink = fibersPerLink(scenario);
  const chosen = what?.kind === "lightpath" ? plan.lightpaths[what.index] : null;
  const rows = chosen
    ? routesOf(chosen).flatMap((route) => route.links.map((_, hop) => fiberRow(scenario, route, hop)))
    : [...contents.rowLabels.keys()].filter((row) => highlightedLinks.value.has(Math.floor(row / perLink)));
  const wavelength = what?.kind === "wavelength" ? what.index : null;

  /** Choosing what is selected clears the selection. @param {"link" | "wavelength"} kind @param {number} index */
  const toggle = (kind, index) =>
    select(what?.kind === kind && what.index === index ? null : { kind, index });

  /** @param {number} index */
  function describe(index) {
    const lightpath = plan.lightpaths[index];
    const converts =
      lightpath.converters.length > 0 ? `, converts at ${lightpath.converters.join(", ")}` : "";
    const mode = lightpath.mode ? `, ${lightpath.mode}` : "";
    const regenerated = lightpath.regenerators?.length
      ? `, regenerated at ${lightpath.regenerators.join(", ")}`
      : "";
    const pinned = typeof details.value?.pins?.[index] === "number" ? ", pinned" : "";
    return `lightpath ${index + 1}, ${endsText(lightpath, scenario)}, ${counted(lightpath.links.length, "hop")}${mode}${regenerated}${converts}${pinned}`;
  }

  /** @param {import("../../shared/grid/layout.js").Slot} slot */
  function describeSlot({ id, kind, holders }) {
    if (holders)
      return `shared by the backups of lightpaths ${holders.map((each) => each + 1).join(", ")}. Select it again for the next.`;
    return kind === "backup"
      ? `backup of lightpath ${id + 1}, ${endsText(plan.lightpaths[id], scenario)}`
      : describe(id);
  }

  /** Goes through a slot's holders in turn, and then clears the selection. @param {import("../../shared/grid/layout.js").Slot} slot */
  function selectHolder({ id, holders = [id] }) {
    const index = holders[holders.indexOf(what?.kind === "lightpath" ? what.index : -1) + 1];
    select(index === undefined ? null : { kind: "lightpath", index });
  }

  const isFlexible = planUnit.value === "slot";
  const title = `Fibers by ${isFlexible ? "frequency" : "wavelength"}`;
  const key = `A ${isFlexible ? "block" : "number"} is a lightpath${plan.summary.converters > 0 ? `; ◆ marks the ${plan.summary.reserved ? "working " : ""}hops beside a converter` : ""}${closedKey(scenario)}.`;
  return (
    <Figure name="grid" title={title} draw={() => gridImage(contents)}>
      <Frequencies />
      <BackupLegend slots={contents.slots} />
      <SlotGrid
        label={title}
        {...contents}
        highlightedIds={highlightedLightpaths.value}
        highlightedRows={new Set(wavelength ? [] : rows)}
        highlightedWavelength={wavelength}
        revealed={{
          row: wavelength ? -1 : (rows[0] ?? -1),
          wavelength: wavelength ?? chosen?.wavelengths[0] ?? 0,
        }}
        describe={describeSlot}
        hint={
          what?.kind === "lightpath"
            ? `Selected: ${describe(what.index)}`
            : `${key} Select a ${isFlexible ? "block, a fiber or a slot" : "slot, a fiber or a wavelength"}.`
        }
        onSlot={(_, slot) => (slot ? selectHolder(slot) : select(null))}
        onRow={(row) => toggle("link", Math.floor(row / perLink))}
        onWavelength={(index) => toggle("wavelength", index)}
      />
    </Figure>
  );
}
