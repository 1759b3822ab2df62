import { scenario } from "../../state/store.js";
import { directionArrow } from "../format.js";
import { VirtualTable } from "../controls/VirtualTable.jsx";

/** @import { Plan } from "../../documents.js" */

/** @type {import("../controls/VirtualTable.jsx").Column<Plan["unrouted"][number]>[]} */
const COLUMNS = [
  {
    title: "Demand",
    width: "minmax(0, 2fr)",
    cell: ({ source, target }) => `${source} ${directionArrow(scenario.value)} ${target}`,
  },
  { title: "Count", width: "48px", isNumeric: true, cell: ({ lightpaths }) => lightpaths },
  { title: "Reason", width: "minmax(0, 3fr)", cell: ({ reason }) => <span title={reason}>{reason}</span> },
];

/** @param {{plan: Plan}} props */
export function Unrouted({ plan }) {
  return <VirtualTable label="Unrouted demands" rows={plan.unrouted} columns={COLUMNS} />;
}
