/** @import { Lightpath } from "../../documents.js" */
/** @typedef {import("../../shared/controls/VirtualTable.jsx").Column<number>} Column */
import { endsText, grouped, thzText } from "../../shared/format.js";
import { Wavelength, stretches } from "../../shared/plan/Wavelength.jsx";
import { details } from "../../shared/state/details.js";
import { routesOf } from "../../shared/state/selection.js";
import { PinMark } from "../pins/public.js";
import { roleAt } from "./rows.js";

/** Pixels. In a narrower table, a column of kilometers would leave no room for the names. */
const LEAST_FOR_KM = 420;

/** @param {import("../../shared/plan/PlanView.jsx").Planned} planned @param {number} width @param {string} [node] The selected one. */
export function columnsFor({ plan: { lightpaths }, scenario }, width, node) {
  const [km, digits] = [details.value?.km, String(lightpaths.length).length];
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
    node
      ? { title: "Here", width: "56px", cell: (index) => roleAt(node, lightpaths[index]) }
      : { title: "Hops", width: "46px", isNumeric: true, cell: (index) => hopsText(lightpaths[index]) },
  ];
  if (km && !node && width >= LEAST_FOR_KM)
    columns.push({
      title: "km",
      width: "42px",
      isNumeric: true,
      cell: (index) => (km[index][0] === null ? "–" : grouped(km[index][0])),
    });
  columns.push({
    title: "Wavelength",
    width: "104px",
    cell: (index) => <Wavelengths lightpath={lightpaths[index]} />,
  });
  return columns;
}

/** One that converts has no room for its frequencies. @param {{lightpath: Lightpath}} props */
function Wavelengths({ lightpath }) {
  const [held, thz] = [stretches(lightpath.wavelengths), details.value?.thz];
  return (
    <>
      {held.map((each, at) => (
        <Wavelength key={at} wavelength={each} />
      ))}
      {thz && held.length === 1 && <small class="frequency">{thzText(thz[held[0] - 1])} THz</small>}
    </>
  );
}

/** @param {Lightpath} lightpath */
const hopsText = (lightpath) =>
  routesOf(lightpath)
    .map(({ links }) => links.length)
    .join(" + ");
