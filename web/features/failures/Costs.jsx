import { PROTECTION_TITLES, chooseProtection } from "../../shared/state/protection.js";
import * as store from "../../shared/state/store.js";
import { Measure } from "../../shared/plan/Measure.jsx";
import { grouped } from "../../shared/format.js";
import { boundValue, figureTitle, leadingFigures } from "../../shared/plan/figures.js";
import { asked, obstacleToSharing } from "../../shared/state/ableMethods.js";
import { PROTECTIONS, haltCosts, useCosts } from "./useCosts.js";
import { Term } from "../../shared/controls/Term.jsx";

/** @param {{scenario: import("../../documents.js").Scenario, mayStart: boolean}} props */
export function Costs({ scenario, mayStart }) {
  const { options, origin } = /** @type {store.Solved} */ (store.solved.value);
  // Whoever stops a solve does not want three more.
  const isFinished = origin === "engine" && !store.isStale.value;
  const { rows, isRunning, halted } = useCosts({ scenario, options }, mayStart && isFinished);
  const isStopped = !isFinished && store.solveProgress.value === null;
  const [first] = leadingFigures(rows);
  // What is carried, or else the cost, matters more than the hops, and there is no room for both.
  /** @type {(keyof import("../../documents.js").Figures)[]} */
  const figures = first ? [first, "wavelengths"] : ["wavelengths", "hops"];
  const unshareable = obstacleToSharing(asked.value);
  return (
    <div class="protection-costs">
      <table class="method-table" aria-label="The cost of protection">
        <thead class="caption">
          <tr>
            {["Protection", ...figures.map(figureTitle), "Reserved", "Converters", "Worst loss"].map(
              (name) => (
                <th scope="col">
                  <Term name={name} />
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {PROTECTIONS.map((protection, at) => {
            const isChosen = protection === store.options.value?.protection;
            if (protection === "shared" && unshareable)
              return (
                <tr key={protection} class="refused muted">
                  <th scope="row">Shared</th>
                  <td colSpan={5}>Cannot honor {unshareable}.</td>
                </tr>
              );
            return (
              <tr
                key={protection}
                class={isChosen ? "chosen" : undefined}
                onClick={() => chooseProtection(protection)}
              >
                <th scope="row">
                  <button aria-pressed={isChosen}>{PROTECTION_TITLES[protection]}</button>
                </th>
                {rows[at] ? (
                  <Figures cost={rows[at]} figures={figures} />
                ) : (
                  <td colSpan={5} class="muted">
                    {at === rows.length &&
                      (isStopped ? (
                        "Finish solving to compare."
                      ) : (
                        <Status isRunning={isRunning} halted={halted} />
                      ))}
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {scenario.demands.some(({ protection }) => protection) && (
        <p class="muted">Demands with a protection of their own keep it in every row.</p>
      )}
    </div>
  );
}

/** @param {{cost: import("./useCosts.js").Cost, figures: (keyof import("../../documents.js").Figures)[]}} props */
function Figures({ cost, figures }) {
  return (
    <>
      {figures.map((figure) =>
        figure === "hops" ? (
          <td>{grouped(cost.hops)}</td>
        ) : (
          <Measure value={cost[figure] ?? 0} bound={boundValue(figure, cost, cost.bounds)} />
        ),
      )}
      {[cost.reserved ?? 0, cost.converters, cost.worst_loss].map((value, at) => (
        <td key={at}>{grouped(value)}</td>
      ))}
    </>
  );
}

/** @param {{isRunning: boolean, halted: string | null}} props */
function Status({ isRunning, halted }) {
  if (!isRunning && !halted) return <>Waiting…</>;
  /** @param {MouseEvent} event */
  function toggle(event) {
    event.stopPropagation();
    haltCosts(halted ? null : "Stopped.");
  }
  return (
    <>
      {halted ?? "Planning…"}{" "}
      <button class="halt" onClick={toggle}>
        {halted ? "Continue" : "Stop comparing"}
      </button>
    </>
  );
}
