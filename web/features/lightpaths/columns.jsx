/** @import { Lightpath } from "../../documents.js" */
/** @typedef {import("../../shared/controls/VirtualTable.jsx").Column<number>} Column */
import { endsText, frequenciesText, grouped } from "../../shared/format.js";
import { Wavelength, stretches } from "../../shared/plan/Wavelength.jsx";
import { details } from "../../shared/state/details.js";
import { routesOf, slotsOf } from "../../shared/state/selection.js";
import { planUnit } from "../../shared/state/store.js";
import { PinMark } from "../pins/public.js";
import { roleAt } from "./rows.js";

/** Pixels: what the names, the number and the wavelengths take, and the gap before each other column. */
const [LEAST_WIDTH, LEAST_WITH_SLOTS, GAP] = [308, 278, 12];

/** @param {import("../../shared/plan/PlanView.jsx").Planned} planned @param {number} width @param {string} [node] The selected one. */
export function columnsFor({ plan: { lightpaths, summary }, scenario }, width, node) {
  const [km, digits] = [details.value?.km, String(lightpaths.length).length];
  const isFlexible = planUnit.value === "slot";
  /** @param {string} title @param {number} pixels @param {(lightpath: Lightpath, index: number) => string | number | undefined} value @returns {Column} */
  const numeric = (title, pixels, value) => ({
    title,
    width: `${pixels}px`,
    isNumeric: true,
    cell: (index) => value(lightpaths[index], index) ?? "–",
  });
  /** @type {(Column | false | null | undefined)[]} */
  const wanted = [
    node
      ? {
          title: "Here",
          width: summary.regenerators ? "80px" : "56px",
          cell: (index) => roleAt(node, lightpaths[index]),
        }
      : null,
    scenario.modes && { title: "Mode", width: "46px", cell: (index) => lightpaths[index].mode ?? "–" },
    summary.cost !== undefined &&
      numeric("Regen.", 62, (each) => onEachRoute(each, ({ regenerators = [] }) => regenerators)),
    scenario.modes && numeric("Gb/s", 46, ({ gbps }) => gbps && grouped(gbps)),
    isFlexible && numeric("Width", 58, slotsOf),
    !node && numeric("Hops", 46, (each) => onEachRoute(each, ({ links }) => links)),
    km && !node && numeric("km", 42, (_, index) => km[index][0]?.toLocaleString("en-US")),
  ];
  // The first always shows. The others do as far as they leave room for the names.
  let room = width - (isFlexible ? LEAST_WITH_SLOTS : LEAST_WIDTH);
  const fitting = wanted
    .flatMap((column) => column || [])
    .filter((column, at) => (room -= parseInt(column.width) + GAP) >= 0 || at === 0);
  /** @type {Column[]} */
  const columns = [
    { title: "#", width: `${Math.max(20, digits * 9)}px`, isNumeric: true, cell: (index) => index + 1 },
    {
      title: "Ends",
      width: "minmax(0, 1fr)",
      cell: (index) => (
        <>
          <PinMark index={index} />
          {endsText(lightpaths[index], scenario)}
        </>
      ),
    },
    ...fitting,
    {
      title: isFlexible ? "Slots" : "Wavelength",
      width: isFlexible ? "92px" : "104px",
      cell: (index) => <Wavelengths lightpath={lightpaths[index]} />,
    },
  ];
  return columns;
}

/** A block, or a lightpath that converts, has no room for its frequencies. @param {{lightpath: Lightpath}} props */
function Wavelengths({ lightpath }) {
  const [held, thz] = [stretches(lightpath.wavelengths), details.value?.thz];
  const slots = slotsOf(lightpath);
  return (
    <>
      {held.map((each, at) => (
        <Wavelength key={at} wavelength={each} slots={slots} />
      ))}
      {thz && held.length === 1 && !slots && (
        <small class="frequency">{frequenciesText(held, thz)} THz</small>
      )}
    </>
  );
}

/** How many the working route has, and the backup. @param {Lightpath} lightpath @param {(route: import("../../documents.js").Route) => unknown[]} itemsOf */
const onEachRoute = (lightpath, itemsOf) =>
  routesOf(lightpath)
    .map((route) => itemsOf(route).length)
    .join(" + ");
