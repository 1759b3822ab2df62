import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { scenario } from "../state/store.js";
import { besideField, useAttempt } from "./useAttempt.js";

/**
 * Saves on Enter or on leaving, and goes back on Escape. Refused text stays, with the reason under it.
 * @param {object} props
 * @param {string} props.label
 * @param {boolean} [props.isLabelHidden] In a table, whose head shows it.
 * @param {string} props.value
 * @param {(text: string) => Promise<unknown>} props.save
 * @param {(isByKey: boolean) => void} [props.onDone]
 * @param {string} [props.hint] Shown under the field while nothing is refused.
 * @param {string} [props.placeholder]
 * @param {"decimal"} [props.inputMode]
 */
export function CheckedField({ label, isLabelHidden, value, save, onDone, hint, placeholder, inputMode }) {
  const id = useId();
  const [text, setText] = useState(value);
  const { attempt, refusal, clear } = useAttempt(besideField);
  /** Enter can also make the field lose focus, which must not save again. */
  const isSettled = useRef(false);
  const revert = () => (setText(value), clear());
  useLayoutEffect(revert, [value]);
  // Refused text goes with its reason, unless it is being corrected.
  useLayoutEffect(() => void (refusal && document.activeElement?.id !== id && revert()), [scenario.value]);

  /** @param {boolean} isByKey */
  function finish(isByKey) {
    if (isSettled.current) return;
    isSettled.current = true;
    attempt(async () => {
      try {
        await (text === value || text.trim() === value || save(text.trim()));
        onDone?.(isByKey);
      } finally {
        isSettled.current = false;
      }
    });
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown({ key, isComposing }) {
    if (key === "Enter" && !isComposing) finish(true);
    if (key !== "Escape") return;
    isSettled.current = true;
    revert();
    onDone?.(true);
  }

  return (
    <div class="field">
      <label class={isLabelHidden ? "visually-hidden" : "caption"} for={id}>
        {label}
      </label>
      <input
        id={id}
        value={text}
        placeholder={placeholder}
        inputMode={inputMode}
        autocomplete="off"
        aria-invalid={Boolean(refusal)}
        aria-describedby={refusal || hint ? `${id}-message` : undefined}
        onInput={(event) => ((isSettled.current = false), setText(event.currentTarget.value))}
        onBlur={() => finish(false)}
        onKeyDown={onKeyDown}
      />
      {hint && !refusal && (
        <p id={`${id}-message`} class="muted">
          {hint}
        </p>
      )}
      {refusal && (
        <p id={`${id}-message`} class="error-text" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}
