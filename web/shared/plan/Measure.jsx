import "./method-table.css";
import { gapText, grouped } from "../format.js";

/** A cell of a `method-table`: a figure beside its bound. @param {{value: number, bound?: number}} props */
export function Measure({ value, bound }) {
  return (
    <td>
      <strong>{grouped(value)}</strong>{" "}
      {bound !== undefined && (
        <small class={value === bound ? "met" : undefined} title={`The bound is ${grouped(bound)}`}>
          {value === bound ? "✓ bound" : gapText(value, bound)}
        </small>
      )}
    </td>
  );
}
