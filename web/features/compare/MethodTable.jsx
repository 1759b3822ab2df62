import { grouped } from "../../shared/format.js";
import { Measure } from "../../shared/plan/Measure.jsx";
import {
  boundValue,
  figureName,
  figureTitle,
  isMoreBetter,
  leadingFigures,
} from "../../shared/plan/figures.js";
import { carryAlike, choose, isChosen, methodTitle } from "./rows.js";
import { Term } from "../../shared/controls/Term.jsx";

/** @param {{rows: import("../../documents.js").PlanRow[], objective: "hops" | "km"}} props */
export function MethodTable({ rows, objective }) {
  /** A bound on wavelengths holds for every plan that carries as much, so each is held to the best one found. @param {rows[number]} row */
  const boundFor = (row) =>
    Math.max(0, ...rows.map((other) => (carryAlike(row, other) && other.bounds.wavelengths) || 0));
  const leading = leadingFigures(rows);
  const hasRoomForConverters = leading.length < 2;
  /** A bound on what is carried holds for every plan. @param {leading[number]} figure @param {rows[number]} row */
  function leadingBound(figure, row) {
    if (!isMoreBetter(figure)) return boundValue(figure, row, row.bounds);
    const most = Math.min(...rows.map(({ bounds }) => bounds[figure] ?? Infinity));
    return most < Infinity ? most : undefined;
  }
  return (
    <table
      class={leading.length > 0 ? "method-table many-figures" : "method-table"}
      aria-label="Routing methods"
    >
      <thead class="caption">
        <tr>
          <th scope="col">Method</th>
          {[...leading, /** @type {const} */ ("wavelengths")].map((figure) => (
            <th key={figure} scope="col">
              <Term name={figureTitle(figure)} />
            </th>
          ))}
          <th scope="col">
            <Term
              name={objective}
              more={`Its bound is for plans with that many ${figureName("wavelengths")}.`}
            />
          </th>
          {hasRoomForConverters && (
            <th scope="col">
              <Term name="Converters" />
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr
            key={row.options.routing}
            class={isChosen(row) ? "chosen" : undefined}
            onClick={() => choose(row)}
          >
            <th scope="row">
              <button aria-pressed={isChosen(row)}>{methodTitle(row)}</button>
            </th>
            {leading.map((figure) => (
              <Measure key={figure} value={row[figure] ?? 0} bound={leadingBound(figure, row)} />
            ))}
            <Measure value={row.wavelengths} bound={boundFor(row) || undefined} />
            <Measure value={row[objective] ?? 0} bound={row.bounds[objective]} />
            {hasRoomForConverters && <td>{grouped(row.converters)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
