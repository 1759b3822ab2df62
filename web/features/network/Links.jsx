/** @import { Link, Scenario } from "../../documents.js" */
import { useState } from "preact/hooks";
import { select, selection } from "../../shared/state/selection.js";
import { isStale, plan } from "../../shared/state/store.js";
import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { addLink } from "../../shared/map/editor.js";
import { counted } from "../../shared/format.js";
import { SelectedLink } from "./SelectedLink.jsx";
import { SuggestButton } from "./Suggestions.jsx";
import { toRanges } from "./ranges.js";

/** @type {import("../../shared/controls/VirtualTable.jsx").Column<Link>} */
const RULES_COLUMN = {
  title: "Channels, risks",
  width: "1fr",
  cell: (link) => <span title={rulesText(link)}>{rulesText(link)}</span>,
};

/** @param {number[]} tooLong @returns {typeof RULES_COLUMN} */
const reachColumn = (tooLong) => ({
  title: "Reach",
  width: "64px",
  cell: (_, index) => tooLong.includes(index) && <span class="error-text">Too long</span>,
});

/** @param {Link} link */
function rulesText({ channels, unavailable, risks = [] }) {
  const parts = [
    channels && counted(channels, "channel"),
    unavailable && `not λ${toRanges(unavailable)}`,
    ...risks,
  ];
  return parts.filter(Boolean).join("; ");
}

/** @param {{scenario: Scenario}} props */
export function Links({ scenario }) {
  const { nodes, links, demands } = scenario;
  const index = selection.value?.kind === "link" ? selection.value.index : null;
  const tooLong = isStale.value ? undefined : plan.value?.long_links;
  if (nodes.length < 2) return <p class="empty">A link needs two nodes. Add them first.</p>;
  return (
    <>
      <AddLink names={nodes.map(({ name }) => name)} />
      {links.length === 0 ? (
        <p class="empty">Add a link here or on the map.</p>
      ) : (
        <VirtualTable
          label="Links"
          rows={links}
          columns={[
            { title: "Link", width: "1fr", cell: ({ source, target }) => `${source} – ${target}` },
            {
              title: "km",
              width: "52px",
              isNumeric: true,
              cell: ({ km }) => km?.toLocaleString("en-US") ?? "–",
            },
            ...(tooLong ? [reachColumn(tooLong)] : []),
            ...(links.some(rulesText) ? [RULES_COLUMN] : []),
          ]}
          selected={index}
          onSelect={(row) => select(row === null ? null : { kind: "link", index: row })}
        />
      )}
      {index !== null && <SelectedLink key={index} scenario={scenario} index={index} />}
      {index === null && demands.length > 0 && (
        <p class="inspector">
          <SuggestButton />
        </p>
      )}
    </>
  );
}

/** @param {{names: string[]}} props */
function AddLink({ names }) {
  const [chosen, setChosen] = useState({ source: "", target: "" });
  const source = names.includes(chosen.source) ? chosen.source : names[0];
  const others = names.filter((name) => name !== source);
  const target = others.includes(chosen.target) ? chosen.target : others[0];
  /** @param {string} label @param {"source" | "target"} end @param {string[]} choices */
  const menu = (label, end, choices) => (
    <select
      aria-label={label}
      value={{ source, target }[end]}
      onChange={(event) => setChosen({ source, target, [end]: event.currentTarget.value })}
    >
      {choices.map((name) => (
        <option value={name}>{name}</option>
      ))}
    </select>
  );
  return (
    <form class="row adding" onSubmit={(event) => (event.preventDefault(), addLink(source, target))}>
      {menu("One end of a new link", "source", names)}
      {menu("Other end of a new link", "target", others)}
      <button>Add</button>
    </form>
  );
}
