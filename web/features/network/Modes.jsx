/** @import { Mode } from "../../documents.js" */
import { CheckedField } from "../../shared/controls/CheckedField.jsx";
import { besideField, useAttempt } from "../../shared/controls/useAttempt.js";
import { numberOrNone, typedNumber } from "../../shared/format.js";
import { commitChecked } from "../../shared/state/history.js";
import { changeMode, isSameItem, merged } from "../../shared/state/networkEdits.js";

/**
 * A mode without slots has its Gb/s for each slot, so one column serves both kinds.
 * @param {number | undefined} rate @param {number | undefined} slots @returns {Partial<Mode>}
 */
const carrying = (rate, slots) =>
  slots === undefined
    ? { gbps: undefined, slots, gbps_per_slot: rate }
    : { gbps: rate, slots, gbps_per_slot: undefined };

/** @type {{title: string, placeholder?: string, valueOf: (mode: Mode) => unknown, changes: (text: string, mode: Mode) => Partial<Mode>}[]} */
const COLUMNS = [
  { title: "Name", valueOf: ({ name }) => name, changes: (name) => ({ name }) },
  {
    title: "Reach",
    placeholder: "Any",
    valueOf: ({ reach_km }) => reach_km,
    changes: (text) => ({ reach_km: numberOrNone(text) }),
  },
  {
    title: "Gb/s",
    valueOf: ({ gbps, gbps_per_slot }) => gbps ?? gbps_per_slot,
    changes: (text, { slots }) => carrying(typedNumber(text), slots),
  },
  {
    title: "Slots",
    placeholder: "Any",
    valueOf: ({ slots }) => slots,
    changes: (text, mode) => carrying(mode.gbps ?? mode.gbps_per_slot, numberOrNone(text)),
  },
  { title: "Cost", valueOf: ({ cost = 1 }) => cost, changes: (text) => ({ cost: numberOrNone(text) }) },
];

/** @param {{modes: Mode[]}} props */
export function Modes({ modes }) {
  const { attempt, refusal } = useAttempt(besideField);
  const add = () =>
    commitChecked("add mode", (before) => ({ ...before, modes: withCopyOfLast(before.modes ?? modes) }));
  /** @param {Mode} mode */
  const remove = (mode) =>
    commitChecked("delete mode", (before) => {
      const others = before.modes?.filter((each) => !isSameItem(each, mode)) ?? [];
      if (others.length > 0) return { ...before, modes: others };
      if (before.demands.some(({ gbps }) => gbps !== undefined))
        throw new Error("Traffic in Gb/s needs a mode. To do without, change its unit under Demands");
      return merged(before, { modes: undefined, guard_slots: undefined });
    });
  return (
    <div class="modes" role="group" aria-label="Modes">
      <div class="caption" aria-hidden="true">
        {COLUMNS.map(({ title }) => (
          <span key={title}>{title}</span>
        ))}
      </div>
      {modes.map((mode, at) => (
        <div key={at}>
          {COLUMNS.map(({ title, placeholder, valueOf, changes }) => (
            <CheckedField
              key={title}
              label={`${title} of ${mode.name}`}
              isLabelHidden
              value={String(valueOf(mode) ?? "")}
              placeholder={placeholder}
              inputMode={title === "Name" ? undefined : "decimal"}
              save={(text) =>
                commitChecked("change mode", (before) =>
                  changeMode(before, mode, (now) => changes(text, now)),
                )
              }
            />
          ))}
          <button
            class="quiet"
            aria-label={`Delete ${mode.name}`}
            onClick={() => attempt(() => remove(mode))}
          >
            ✕
          </button>
        </div>
      ))}
      {refusal && (
        <p class="error-text" role="alert">
          {refusal}
        </p>
      )}
      <p class="next-step">
        <span class="muted">
          Reach is in km, and cost is for one transponder. Where Slots is empty, the Gb/s are for each slot.
        </span>
        <button onClick={() => attempt(add)}>Add a mode</button>
      </p>
    </div>
  );
}

/** @param {Mode[]} modes */
function withCopyOfLast(modes) {
  for (let number = modes.length + 1; ; number++) {
    const name = `Mode ${number}`;
    if (!modes.some((mode) => mode.name === name)) return [...modes, { ...modes.at(-1), name }];
  }
}
