import { useState } from "preact/hooks";
import { ChoiceField } from "../../shared/controls/ChoiceField.jsx";
import { Dialog } from "../../shared/controls/Dialog.jsx";
import { useAttempt } from "../../shared/controls/useAttempt.js";
import { typedNumber } from "../../shared/format.js";
import { pasteDemands, setDemandsByEngine } from "./edits.js";

/** @typedef {{onClose: () => void}} Closable */

const KINDS = {
  "all-pairs": { title: "All pairs", about: "The same number of lightpaths between every two nodes." },
  random: { title: "Random", about: "Each lightpath joins a pair drawn at random, all equally likely." },
  gravity: {
    title: "Gravity",
    about: "Nodes get random sizes, and a pair's share is the product of the two.",
  },
};

/** @param {Closable & {nodeCount: number}} props */
export function GenerateDialog({ nodeCount, onClose }) {
  const [kind, setKind] = useState(/** @type {keyof KINDS} */ ("all-pairs"));
  const isDrawn = kind !== "all-pairs";
  /** @param {FormData} fields @param {AbortSignal} signal */
  function generate(fields, signal) {
    return setDemandsByEngine(
      "generate traffic",
      { op: "traffic", kind, parameters: numbersIn(fields) },
      signal,
    );
  }
  return (
    <EditDialog title="Generate traffic" verb="Generate" edit={generate} onClose={onClose}>
      <div class="row">
        <ChoiceField
          label="Pattern"
          value={kind}
          choices={Object.entries(KINDS).map(([name, { title }]) => ({ name, title }))}
          onChoose={(name) => setKind(/** @type {keyof KINDS} */ (name))}
        />
        <NumberField
          key={isDrawn}
          label={isDrawn ? "Lightpaths" : "Per pair"}
          name="lightpaths"
          usual={isDrawn ? 5 * nodeCount : 1}
        />
        {isDrawn && <NumberField label="Seed" name="seed" usual={1} />}
      </div>
      <p class="muted">{KINDS[kind].about} This replaces the present demands.</p>
    </EditDialog>
  );
}

/** @param {Closable} props */
export function ScaleDialog({ onClose }) {
  /** @param {FormData} fields @param {AbortSignal} signal */
  const scale = (fields, signal) =>
    setDemandsByEngine("scale traffic", { op: "scale", ...numbersIn(fields) }, signal);
  return (
    <EditDialog title="Scale traffic" verb="Scale" edit={scale} onClose={onClose}>
      <NumberField label="Factor" name="factor" usual={2} />
      <p class="muted">Fractions carry over to the next demand, so the total scales truly.</p>
    </EditDialog>
  );
}

/** @param {Closable} props */
export function PasteDialog({ onClose }) {
  /** @param {FormData} fields @param {AbortSignal} signal */
  const paste = (fields, signal) => pasteDemands(String(fields.get("text")), signal);
  return (
    <EditDialog title="Paste demands" verb="Replace demands" edit={paste} onClose={onClose}>
      <label class="field">
        <span class="caption">Cells from a spreadsheet</span>
        <textarea name="text" rows={9} wrap="off" spellcheck={false} required />
      </label>
      <p class="muted">
        A list with a source, a target and a count on each line, or a matrix with or without node names.
      </p>
    </EditDialog>
  );
}

/**
 * Stays open, with what was typed, if the edit is refused.
 * @param {Closable & {title: string, verb: string, children: import("preact").ComponentChildren,
 *   edit: (fields: FormData, signal: AbortSignal) => Promise<void>}} props
 */
export function EditDialog({ title, verb, edit, onClose, children }) {
  const { attempt, refusal, isBusy } = useAttempt();
  /** @param {import("preact").JSX.TargetedSubmitEvent<HTMLFormElement>} event */
  function submit(event) {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    if (!isBusy) attempt((signal) => edit(fields, signal).then(onClose));
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <form class="stack demands-form" onSubmit={submit}>
        {children}
        {refusal && (
          <p class="error-text" role="alert">
            {refusal}
          </p>
        )}
        <div class="row">
          <button class="primary">{isBusy ? "Working…" : verb}</button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/**
 * Not of the type "number", in which a browser may turn "1,5" into 15.
 * @param {{label: string, name: string, usual: number | string, onText?: (text: string) => void}} props
 */
export function NumberField({ label, name, usual, onText }) {
  return (
    <label class="field">
      <span class="caption">{label}</span>
      <input
        name={name}
        inputMode="decimal"
        autocomplete="off"
        required
        defaultValue={usual}
        onInput={(event) => onText?.(event.currentTarget.value)}
      />
    </label>
  );
}

/** @param {FormData} fields */
export const numbersIn = (fields) =>
  Object.fromEntries([...fields].map(([name, text]) => [name, typedNumber(String(text))]));
