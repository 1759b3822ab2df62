import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { endsText, placeName } from "../../shared/format.js";
import { Wavelength, stretches } from "../../shared/plan/Wavelength.jsx";
import { slotsOf } from "../../shared/state/selection.js";
import { fail, failure, isSamePlace } from "./failure.js";
import { FATES } from "./fates.js";

/** @import { FailureRow, Scenario } from "../../documents.js" */
/** @import { Hit } from "./fates.js" */

/** @param {{rows: FailureRow[], scenario: Scenario}} props */
export function Ranking({ rows, scenario }) {
  const selected = rows.findIndex((row) => isSamePlace(row, failure.value));
  /** @param {string} title @param {"lost" | "lost_gbps" | "switched" | "restorable"} key @param {string} width */
  const count = (title, key, width) => ({
    title,
    width,
    isNumeric: true,
    cell: (/** @type {FailureRow} */ row) => row[key]?.toLocaleString("en-US") ?? "–",
  });
  return (
    <VirtualTable
      label="Failures, worst first"
      rows={rows}
      columns={[
        { title: "Worst first", width: "minmax(0, 1fr)", cell: (row) => placeName(row, scenario) },
        count("Lost", "lost", "var(--lost-width)"),
        ...(rows[0]?.lost_gbps === undefined ? [] : [count("Gb/s", "lost_gbps", "48px")]),
        count("Switched", "switched", "var(--switched-width)"),
        count("Restorable", "restorable", "var(--restorable-width)"),
      ]}
      selected={selected < 0 ? null : selected}
      onSelect={(index) => fail(index === null ? null : rows[index])}
    />
  );
}

/** @param {{hits: Hit[], chosen?: Hit, onChoose: (hit?: Hit) => void, scenario: Scenario}} props */
export function HitList({ hits, chosen, onChoose, scenario }) {
  return (
    <VirtualTable
      label="Lightpaths hit"
      rows={hits}
      columns={[
        {
          title: "Lightpath hit",
          width: "minmax(0, 1fr)",
          cell: ({ index, working }) => (
            <>
              <span class="muted">#{index + 1} ·</span>{" "}
              {endsText({ source: working.path[0], target: working.path.at(-1) ?? "" }, scenario)}
            </>
          ),
        },
        {
          title: "Fate",
          width: "104px",
          cell: ({ fate }) => <span class={`fate-${FATES[fate].tone}`}>{FATES[fate].title}</span>,
        },
        {
          title: "Moves to",
          width: "minmax(76px, 0.4fr)",
          cell: ({ moved, working }) =>
            stretches(moved?.wavelengths ?? []).map((each, at) => (
              <Wavelength key={at} wavelength={each} slots={slotsOf(working)} />
            )),
        },
      ]}
      selected={chosen ? hits.indexOf(chosen) : null}
      onSelect={(index) => onChoose(hits[index ?? -1])}
    />
  );
}
