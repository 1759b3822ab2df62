import "./NameList.css";
import { useId, useRef } from "preact/hooks";
import { besideField, useAttempt } from "./useAttempt.js";

/**
 * A list of names, to add to and take from. Names may hold commas, so it is no single line of text.
 * @param {object} props
 * @param {string} props.label
 * @param {string[]} [props.names]
 * @param {string[]} props.choices
 * @param {boolean} [props.takesAny] The choices are then only offered while a name is typed.
 * @param {(names: string[] | undefined) => Promise<unknown>} props.save An empty list is undefined.
 */
export function NameList({ label, names = [], choices, takesAny, save }) {
  const id = useId();
  const adder = useRef(/** @type {(HTMLInputElement & HTMLSelectElement) | null} */ (null));
  const { attempt, refusal } = useAttempt(besideField);
  const options = choices
    .filter((name) => !names.includes(name))
    .map((name) => (
      <option key={name} value={name}>
        {name}
      </option>
    ));

  /** @param {{currentTarget: {value: string}}} event */
  function add({ currentTarget: field }) {
    const name = takesAny ? field.value.trim() : field.value;
    field.value = "";
    if (name && !names.includes(name)) attempt(() => save([...names, name]));
  }

  /** @param {string} name */
  function remove(name) {
    adder.current?.focus();
    attempt(() => save(names.length > 1 ? names.filter((each) => each !== name) : undefined));
  }

  return (
    <div class="field">
      <label class="caption" for={id}>
        {label}
      </label>
      <div class="name-list">
        {names.map((name) => (
          <button key={name} type="button" aria-label={`Take out ${name}`} onClick={() => remove(name)}>
            {name} ✕
          </button>
        ))}
        {takesAny ? (
          <input
            ref={adder}
            id={id}
            list={`${id}-choices`}
            placeholder="Add…"
            autocomplete="off"
            onChange={add}
          />
        ) : (
          <select ref={adder} id={id} onChange={add}>
            <option value="">Add a node…</option>
            {options}
          </select>
        )}
        {takesAny && <datalist id={`${id}-choices`}>{options}</datalist>}
      </div>
      {refusal && (
        <p class="error-text" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}
