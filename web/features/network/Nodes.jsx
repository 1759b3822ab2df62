/** @import { NetworkNode, Scenario } from "../../documents.js" */
import { rollup } from "d3-array";
import { useMemo, useState } from "preact/hooks";
import { changeNodes, unusedName } from "../../shared/state/networkEdits.js";
import { hasCost } from "../../shared/state/rules.js";
import { select, selection } from "../../shared/state/selection.js";
import * as store from "../../shared/state/store.js";
import { VirtualTable } from "../../shared/controls/VirtualTable.jsx";
import { edit, editChecked, remove, renameNode, withNode } from "../../shared/map/editor.js";
import { GLOSSARY } from "../../shared/controls/glossary.js";
import { CheckedField } from "../../shared/controls/CheckedField.jsx";
import { besideField, useAttempt } from "../../shared/controls/useAttempt.js";

/** What a node can do, unless it says otherwise. */
const ABILITIES = /** @type {const} */ ([
  { key: "converts", title: "Converts", noun: "Conversion", width: "84px" },
  { key: "regenerates", title: "Regenerates", noun: "Regeneration", width: "96px" },
]);

/** @typedef {ABILITIES[number]} Ability */

/** @param {Ability} ability @param {boolean} isWanted @param {(node: NetworkNode) => boolean} isMeant */
function setAbility({ key, noun }, isWanted, isMeant) {
  edit(`change ${noun.toLowerCase()}`, (scenario) =>
    changeNodes(scenario, (node) => (isMeant(node) ? { [key]: isWanted ? undefined : false } : null)),
  );
}

/** @param {{scenario: Scenario}} props */
export function Nodes({ scenario }) {
  const { nodes, links } = scenario;
  const selected = selection.value;
  const index = nodes.findIndex(({ name }) => selected?.kind === "node" && selected.name === name);
  const regenerationMatters = hasCost(scenario) || nodes.some(({ regenerates }) => regenerates === false);
  const abilities = ABILITIES.slice(0, regenerationMatters ? 2 : 1);
  const degrees = useMemo(
    () =>
      rollup(
        links.flatMap(({ source, target }) => [source, target]),
        (ends) => ends.length,
        String,
      ),
    [links],
  );
  return (
    <>
      <AddNode scenario={scenario} />
      {nodes.length === 0 ? (
        <p class="empty">Add a node here or on the map.</p>
      ) : (
        <VirtualTable
          label="Nodes"
          rows={nodes}
          columns={[
            { title: "Node", width: "1fr", cell: ({ name }) => name },
            {
              title: "Links",
              width: "48px",
              isNumeric: true,
              cell: ({ name }) => degrees.get(name) ?? 0,
            },
            ...abilities.map(({ key, title, width }) => ({
              title,
              width,
              isNumeric: true,
              cell: (/** @type {NetworkNode} */ node) => (node[key] === false ? "No" : "Yes"),
            })),
          ]}
          selected={index < 0 ? null : index}
          onSelect={(row) => select(row === null ? null : { kind: "node", name: nodes[row].name })}
        />
      )}
      {index >= 0 ? (
        <SelectedNode key={index} node={nodes[index]} abilities={abilities} />
      ) : (
        nodes.length > 0 && (
          <div class="inspector">
            <AllNodes nodes={nodes} ability={ABILITIES[0]} />
          </div>
        )
      )}
    </>
  );
}

/** @param {{scenario: Scenario}} props */
function AddNode({ scenario }) {
  const [name, setName] = useState("");
  const { attempt, refusal } = useAttempt(besideField);
  async function add() {
    await editChecked("add node", (before) => withNode(before, name.trim() || unusedName(before)));
    setName((typed) => (typed === name ? "" : typed));
  }
  return (
    <form class="row adding" onSubmit={(event) => (event.preventDefault(), attempt(add))}>
      <input
        aria-label="Name of a new node"
        placeholder={`New node (${unusedName(scenario)})`}
        value={name}
        aria-invalid={Boolean(refusal)}
        onInput={(event) => setName(event.currentTarget.value)}
      />
      <button>Add</button>
      {refusal && (
        <p class="error-text" role="alert">
          {refusal}
        </p>
      )}
    </form>
  );
}

/** @param {{node: NetworkNode, abilities: Ability[]}} props */
function SelectedNode({ node, abilities }) {
  const { name } = node;
  return (
    <div class="row inspector" role="group" aria-label="Selected node">
      <CheckedField label="Node name" value={name} save={(text) => renameNode(name, text)} />
      {abilities.map((ability) => (
        <label key={ability.key} class="check" title={GLOSSARY[ability.key]}>
          <input
            type="checkbox"
            checked={node[ability.key] !== false}
            onChange={(event) =>
              setAbility(ability, event.currentTarget.checked, (each) => each.name === name)
            }
          />{" "}
          {ability.title}
        </label>
      ))}
      <button onClick={() => remove({ kind: "node", name })}>Delete</button>
    </div>
  );
}

/** @param {{nodes: NetworkNode[]}} props */
export const Regeneration = ({ nodes }) => <AllNodes nodes={nodes} ability={ABILITIES[1]} />;

/** @param {{nodes: NetworkNode[], ability: Ability}} props */
function AllNodes({ nodes, ability }) {
  const { key, noun } = ability;
  const isOff = key === "converts" && store.options.value?.conversion === "none";
  return (
    <div class="field" role="group" aria-labelledby={`all-nodes-${key}`}>
      <span id={`all-nodes-${key}`} class="caption">
        {isOff ? `${noun} (turned off in the options)` : noun}
      </span>
      <div class="row">
        {[true, false].map((wanted) => {
          const differs = (/** @type {NetworkNode} */ node) => (node[key] !== false) !== wanted;
          return (
            <button
              aria-pressed={!nodes.some(differs)}
              onClick={() => nodes.some(differs) && setAbility(ability, wanted, differs)}
            >
              {wanted ? `All nodes ${key.slice(0, -1)}` : `None ${key}`}
            </button>
          );
        })}
      </div>
    </div>
  );
}
