import { grouped } from "../../shared/format.js";
import { Measure } from "../../shared/plan/Measure.jsx";
import { choose, isChosen, methodTitle } from "./rows.js";
import { Term } from "../../shared/controls/Term.jsx";

/** @param {{rows: import("../../documents.js").PlanRow[], objective: "hops" | "km"}} props */
export function MethodTable({ rows, objective }) {
  /** A bound on wavelengths holds for every plan that carries as much, so each is held to the best one found. @param {rows[number]} row */
  const boundFor = (row) =>
    Math.max(0, ...rows.map(({ carried, bounds }) => (carried === row.carried && bounds.wavelengths) || 0));
  const mostCarried = Math.min(...rows.map(({ bounds }) => bounds.carried ?? Infinity));
  const hasCarried = rows.some(({ carried }) => carried !== undefined);
  return (
    <table class="method-table" aria-label="Routing methods">
      <thead class="caption">
        <tr>
          <th scope="col">Method</th>
          {hasCarried && (
            <th scope="col">
              <Term name="Carried" />
            </th>
          )}
          <th scope="col">
            <Term name="Wavelengths" />
          </th>
          <th scope="col">
            <Term name={objective} more="Its bound is for plans with that many wavelengths." />
          </th>
          <th scope="col">
            <Term name="Converters" />
          </th>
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
            {hasCarried && (
              <Measure value={row.carried ?? 0} bound={mostCarried < Infinity ? mostCarried : undefined} />
            )}
            <Measure value={row.wavelengths} bound={boundFor(row) || undefined} />
            <Measure value={row[objective] ?? 0} bound={row.bounds[objective]} />
            <td>{grouped(row.converters)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
