import { merged } from "../state/networkEdits.js";
import { open } from "../state/opening.js";
import { hasCost, isFlexible } from "../state/rules.js";
import { scenario } from "../state/store.js";

/** In the words of the engine's `Scenario.check_honored`. @param {string} message */
export const isRefusal = (message) => message.includes("cannot honor");

/** A way on from a method that refuses the scenario's channels, pins, rules, reach or widths. */
export function PlainCopy() {
  const whole = scenario.value;
  if (whole?.version !== 2) return null;
  const copy = () =>
    merged(whole, {
      version: 1,
      channels: undefined,
      pinned: undefined,
      grid_start_thz: undefined,
      grid_spacing_ghz: undefined,
      reach_km: undefined,
      modes: undefined,
      guard_slots: undefined,
      nodes: whole.nodes.map((node) => merged(node, { regenerates: undefined })),
      links: whole.links.map(({ source, target, km }) => merged({ source, target, km }, {})),
      demands: whole.demands.map(({ source, target, gbps, lightpaths = gbps ? 1 : 0, protection }) =>
        merged({ source, target, lightpaths, protection }, {}),
      ),
    });
  return (
    <button onClick={() => open(async () => ({ scenario: copy() }), { title: "The copy did not open" })}>
      {hasCost(whole) || isFlexible(whole)
        ? "Open a copy with only plain lightpaths"
        : "Open a copy without channels, pins and rules"}
    </button>
  );
}
