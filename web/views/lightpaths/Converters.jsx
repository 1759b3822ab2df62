import { VirtualTable } from "../controls/VirtualTable.jsx";

/** @type {import("../controls/VirtualTable.jsx").Column<[string, number]>[]} */
const COLUMNS = [
  { title: "Node", width: "minmax(0, 1fr)", cell: ([name]) => name },
  { title: "Converters", width: "96px", isNumeric: true, cell: ([, count]) => count },
];

/** @param {{plan: import("../../documents.js").Plan}} props */
export function Converters({ plan }) {
  const rows = Object.entries(plan.converters_by_node)
    .filter(([, count]) => count > 0)
    .sort(([, first], [, second]) => second - first);
  if (rows.length === 0) return <p class="empty">Every lightpath keeps one wavelength from end to end.</p>;
  return <VirtualTable label="Converters by node" rows={rows} columns={COLUMNS} />;
}
