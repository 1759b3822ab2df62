import { select, selectedUnrouted, shownCut } from "../../shared/state/selection.js";
import { plan, planScenario, planUnit } from "../../shared/state/store.js";
import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { endsText, grouped, placeName, trafficText } from "../../shared/format.js";
import { SuggestButton } from "../network/public.js";
import { RouteByHand } from "../pins/public.js";

/** Half a row shows that the list goes on. */
const MOST_ROWS = 2.5;
/** A larger cut is easier to see on the map. */
const MOST_NAMED_LINKS = 3;
/** @type {Record<string, string | undefined>} */
const CAUSES = {
  cut: "Full cut",
  wavelength: "No common λ",
  block: "No free block",
  room: "No room",
  diverse: "Rule diverse",
};

/** @type {import("../../shared/controls/VirtualTable.jsx").Column<import("../../documents.js").Unrouted>[]} */
const COLUMNS = [
  { title: "Demand", width: "minmax(0, 1fr)", cell: (demand) => endsText(demand, planScenario.value) },
  {
    title: "Left out",
    width: "minmax(64px, 0.3fr)",
    isNumeric: true,
    cell: ({ lightpaths, gbps }) => (gbps ? `${grouped(gbps)} Gb/s` : lightpaths),
  },
  {
    title: "Why",
    width: "minmax(92px, 0.4fr)",
    cell: (demand) => <span title={demand.reason}>{causeText(demand)}</span>,
  },
];

/** @param {import("../../documents.js").Unrouted} demand */
function causeText({ cause, rules = [] }) {
  if (cause === "wavelength" && planUnit.value === "slot") return "No common slot";
  if (cause === "rules" && rules.every((rule) => rule === "reach_km" || rule === "modes"))
    return "Beyond reach";
  return cause ? (CAUSES[cause] ?? `Rule ${rules.join(", ")}`) : "No path";
}

/** @param {import("../../documents.js").Unrouted} demand The selected one. */
function explanation({ reason, link }) {
  const [links, scenario] = [shownCut.value?.links, planScenario.value];
  if (link !== undefined && scenario)
    return `${reason}. On its shortest path, ${placeName({ link }, scenario)} is too long`;
  if (!links || !scenario || links.length > MOST_NAMED_LINKS) return reason;
  return `${reason} (${links.map((link) => placeName({ link }, scenario)).join(", ")})`;
}

export function Unrouted() {
  const [rows, chosen] = [plan.value?.unrouted ?? [], selectedUnrouted.value];
  if (rows.length === 0) return null;
  const total = trafficText(rows);
  return (
    <section class="unrouted" style={{ "--rows": Math.min(MOST_ROWS, rows.length) + 1 }}>
      <p>
        <strong>
          {total} {total === "1 lightpath" ? "is" : "are"} left out.
        </strong>{" "}
        Select one to see why. <SuggestButton />
      </p>
      <VirtualTable
        label="Unrouted demands"
        rows={rows}
        columns={COLUMNS}
        selected={chosen ? rows.indexOf(chosen) : null}
        onSelect={(index) => select(index === null ? null : { kind: "unrouted", index })}
      />
      <div aria-live="polite">{chosen && <p class="why">{explanation(chosen)}.</p>}</div>
      {chosen?.cause && <RouteByHand key={rows.indexOf(chosen)} subject={chosen} />}
    </section>
  );
}
