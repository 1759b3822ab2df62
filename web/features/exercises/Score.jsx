/** @import { Exercise, Figure, Figures, Review } from "./documents.js" */
import "./Score.css";
import { grouped } from "../../shared/format.js";
import { Term } from "../../shared/controls/Term.jsx";

/** @type {Figure[]} */
const FIGURES = ["carried", "regenerators", "slots", "wavelengths", "hops", "converters"];

/** @param {{review: Review}} props */
export function Score({ review: { mark } }) {
  return (
    <div class={`card score ${mark.status}`}>
      <p class="points">
        <strong data-testid="score">{mark.score}</strong>
        <span class="muted">of 100</span>
      </p>
      <p class="verdict" role="status">
        {mark.explanation}
      </p>
    </div>
  );
}

/** The target, the optimum and the paper's result side by side. @param {{exercise: Exercise, own?: Figures}} props */
export function Benchmarks({ exercise: { task, target, best, proven, paper }, own }) {
  const names = FIGURES.filter((name) => name in best || name in target);
  /** @type {[string, Figures | undefined][]} */
  const all = [
    [task === "cut" ? "Your bound" : "Yours", own],
    ["Target", target],
    [proven ? "Proven optimum" : "Best known", best],
    ["The paper", paper],
  ];
  const columns = all.filter(([, figures]) => figures && (figures === own || Object.keys(figures).length));
  if (names.length === 0) return null;
  return (
    <table class="benchmarks">
      <thead>
        <tr>
          <td />
          {columns.map(([title]) => (
            <th scope="col">{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {names.map((name) => (
          <tr>
            <th scope="row">
              <Term name={name} />
            </th>
            {columns.map(([, figures]) => (
              <td>{figures?.[name] === undefined ? "–" : grouped(figures[name])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
