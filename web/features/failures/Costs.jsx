import { PROTECTION_TITLES, chooseProtection } from "../../shared/state/protection.js";
import * as store from "../../shared/state/store.js";
import { Measure } from "../../shared/plan/Measure.jsx";
import { grouped } from "../../shared/format.js";
import { PROTECTIONS, haltCosts, useCosts } from "./useCosts.js";
import { Term } from "../../shared/controls/Term.jsx";

/** @param {{scenario: import("../../documents.js").Scenario, mayStart: boolean}} props */
export function Costs({ scenario, mayStart }) {
  const { options, origin } = /** @type {store.Solved} */ (store.solved.value);
  // Whoever stops a solve does not want three more.
  const isFinished = origin === "engine" && !store.isStale.value;
  const { rows, isRunning, halted } = useCosts({ scenario, options }, mayStart && isFinished);
  const isStopped = !isFinished && store.solveProgress.value === null;
  const hasCarried = rows.some(({ carried }) => carried !== undefined);
  // Where not all may fit, what is carried matters more than the hops, and there is no room for both.
  const figures = hasCarried ? ["Carried", "Wavelengths"] : ["Wavelengths", "Hops"];
  return (
    <div class="protection-costs">
      <table class="method-table" aria-label="The cost of protection">
        <thead class="caption">
          <tr>
            {["Protection", ...figures, "Reserved", "Converters", "Worst loss"].map((name) => (
              <th scope="col">
                <Term name={name} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {PROTECTIONS.map((protection, at) => {
            const isChosen = protection === store.options.value?.protection;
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
                  <Figures cost={rows[at]} />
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

/** @param {{cost: import("./useCosts.js").Cost}} props */
function Figures({ cost }) {
  return (
    <>
      {cost.carried !== undefined && <Measure value={cost.carried} bound={cost.bounds.carried} />}
      <Measure value={cost.wavelengths} bound={cost.bounds.wavelengths} />
      {cost.carried === undefined && <td>{grouped(cost.hops)}</td>}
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
