import { plan, planScenario } from "../../shared/state/store.js";
import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { counted, endsText, placeName } from "../../shared/format.js";

/** Half a row shows that the list goes on. */
const MOST_ROWS = 2.5;

export function Unprotected() {
  const [rows, scenario] = [plan.value?.unprotected, planScenario.value];
  if (!rows || !scenario) return null;
  return (
    <section class="unrouted unprotected" style={{ "--rows": Math.min(MOST_ROWS, rows.length) + 1 }}>
      <p>
        <strong>{counted(rows.length, "demand")} could not be protected.</strong> Add a link around the weak
        point
        {rows.some(({ rules }) => rules) && ", or loosen the rule"}.
      </p>
      <VirtualTable
        label="Unprotected demands"
        rows={rows}
        columns={[
          { title: "Demand", width: "minmax(0, 1fr)", cell: (demand) => endsText(demand, scenario) },
          {
            title: "Weak point",
            width: "minmax(0, 1fr)",
            cell: (demand) => (
              <span title={demand.reason}>
                {demand.rules ? `Rule ${demand.rules.join(", ")}` : placeName(demand, scenario)}
              </span>
            ),
          },
        ]}
      />
    </section>
  );
}
