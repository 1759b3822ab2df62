/** @import { Contest, Standing } from "./contest.js" */
/** @import { Run } from "./running.js" */
import { open } from "../../shared/state/opening.js";
import { isFlexible } from "../../shared/state/rules.js";
import { catalog } from "../../shared/state/store.js";
import { grouped } from "../../shared/format.js";

/** @param {{run: Run, standings: Standing[]}} props */
export function Ranking({ run, standings }) {
  const [{ scenario, options, scores }] = run.done;
  const isSet = !run.scenario;
  const shared = run.hasOwnRoutes ? "assignment" : "routing";
  const sharedTitle = catalog.value?.[shared].find(({ name }) => name === options[shared])?.title;
  return (
    <>
      <table class="ranking" aria-label="Ranking">
        <thead class="caption">
          <tr>
            <th scope="col">Method</th>
            {"cost" in standings[0] && <th scope="col">Cost</th>}
            <th scope="col">{isFlexible(scenario) ? "Slots" : "Wavelengths"}</th>
            <th scope="col">{options.objective}</th>
            <th scope="col">Converters</th>
          </tr>
        </thead>
        <tbody>
          {standings.map(({ place, method, cost, wavelengths, length, converters }) => (
            <tr key={method} class={method === scores[0].method ? "own" : undefined}>
              <th scope="row">
                <span class="place">{place}</span> {method}
              </th>
              {cost !== undefined && <td>{grouped(cost)}</td>}
              <td>{grouped(wavelengths)}</td>
              <td>{grouped(length)}</td>
              <td>{grouped(converters)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="code-note">
        {isSet && `Totals over the set for seed ${options.seed}. `}
        {run.hasOwnRoutes && run.hasOwnWavelengths ? "The built-in methods use" : "All use"} the {shared} “
        {sharedTitle}”{options.conversion === "none" && ", with no conversion"}.
        {run.hasOwnRoutes &&
          (isFlexible(scenario) || "cost" in standings[0]) &&
          " The k shortest paths always use first fit."}
      </p>
      {isSet && <EachScenario done={run.done} />}
    </>
  );
}

/** @param {{done: Run["done"]}} props */
function EachScenario({ done }) {
  return (
    <table class="ranking" aria-label="Wavelengths on each scenario">
      <thead class="caption">
        <tr>
          <th scope="col">Scenario</th>
          <th scope="col">Your wavelengths</th>
          <th scope="col">Best built-in</th>
        </tr>
      </thead>
      <tbody>
        {done.map(({ scores: [own, ...rivals], ...contest }) => (
          <tr key={contest.scenario.name}>
            <th scope="row">
              <OpenContest contest={contest} />
            </th>
            <td>{grouped(own.wavelengths)}</td>
            <td>{grouped(Math.min(...rivals.map(({ wavelengths }) => wavelengths)))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** @param {{contest: Contest}} props */
export function OpenContest({ contest: { scenario } }) {
  return (
    <button
      class="open-contest"
      title="Open this scenario"
      onClick={() => open(async () => ({ scenario }), { title: "The scenario did not open" })}
    >
      {scenario.name}
    </button>
  );
}
