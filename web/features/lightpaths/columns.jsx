/** @import { Lightpath } from "../../documents.js" */
/** @typedef {import("../../shared/controls/VirtualTable.jsx").Column<number>} Column */
import { endsText, frequenciesText, grouped } from "../../shared/format.js";
import { Wavelength, stretches } from "../../shared/plan/Wavelength.jsx";
import { details } from "../../shared/state/details.js";
import { routesOf } from "../../shared/state/selection.js";
import { PinMark } from "../pins/public.js";
import { roleAt } from "./rows.js";

/** Pixels. In a narrower table, these columns would leave no room for the names. The route's detail has both. */
const [LEAST_FOR_KM, LEAST_FOR_THZ] = [420, 520];

/** @param {import("../../shared/plan/PlanView.jsx").Planned} planned @param {number} width @param {string} [node] The selected one. */
export function columnsFor({ plan: { lightpaths }, scenario }, width, node) {
  const [km, thz, digits] = [details.value?.km, details.value?.thz, String(lightpaths.length).length];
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
    width: "98px",
    cell: (index) =>
      stretches(lightpaths[index].wavelengths).map((each, at) => <Wavelength key={at} wavelength={each} />),
  });
  if (thz && width >= LEAST_FOR_THZ)
    columns.push({
      title: "THz",
      width: "56px",
      cell: (index) => frequenciesText(lightpaths[index].wavelengths, thz),
    });
  return columns;
}

/** @param {Lightpath} lightpath */
const hopsText = (lightpath) =>
  routesOf(lightpath)
    .map(({ links }) => links.length)
    .join(" + ");
