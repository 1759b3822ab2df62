import { plan, planScenario } from "../../state/store.js";
import { VirtualTable } from "../controls/VirtualTable.jsx";
import { counted, endsText } from "../format.js";

/** @import { Plan } from "../../documents.js" */

const MOST_ROWS = 3;

/** @type {import("../controls/VirtualTable.jsx").Column<Plan["unrouted"][number]>[]} */
const COLUMNS = [
  { title: "Demand", width: "minmax(0, 2fr)", cell: (demand) => endsText(demand, planScenario.value) },
  { title: "Count", width: "48px", isNumeric: true, cell: ({ lightpaths }) => lightpaths },
  { title: "Reason", width: "minmax(0, 3fr)", cell: ({ reason }) => <span title={reason}>{reason}</span> },
];

export function Unrouted() {
  const rows = plan.value?.unrouted ?? [];
  if (rows.length === 0) return null;
  return (
    <section class="unrouted" style={{ "--rows": Math.min(MOST_ROWS + 0.5, rows.length) + 1 }}>
      <p>
        <strong>{counted(rows.length, "demand")} could not be routed.</strong> Link their ends in Network, or
        remove them in Demands.
      </p>
      <VirtualTable label="Unrouted demands" rows={rows} columns={COLUMNS} />
    </section>
  );
}
