import { useEffect, useState } from "preact/hooks";
import { askEngine } from "../../shared/state/engine.js";

const TYPING_MS = 200;

/**
 * The range that the engine takes where the fields are blank.
 * @param {import("../../documents.js").Scenario} scenario @param {Record<string, unknown>} request
 */
export function useSuggestedLoads(scenario, { wavelengths, rank, gbps, holding_cap }) {
  const { links, demands, traffic, pinned, reach_km, modes, guard_slots } = scenario;
  const [range, setRange] = useState(/** @type {Record<string, number>} */ ({}));
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    // Why there is no suggestion is told when the user starts the simulation.
    const ask = () =>
      askEngine({ op: "suggest_loads", scenario, wavelengths, rank, gbps, holding_cap }, { signal }).then(
        setRange,
        () => signal.aborted || setRange({}),
      );
    const timer = setTimeout(ask, TYPING_MS);
    return () => (clearTimeout(timer), controller.abort());
  }, [links, demands, traffic, pinned, reach_km, modes, guard_slots, wavelengths, rank, gbps, holding_cap]);
  return range;
}
