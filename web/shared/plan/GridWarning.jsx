import { isFlexible, restrictionsOf } from "../state/rules.js";
import * as store from "../state/store.js";

/** Stands before an edit that may change the grid, since the channels keep their numbers. @param {{toSlots: boolean}} props */
export function GridWarning({ toSlots }) {
  const scenario = store.scenario.value;
  if (!scenario || isFlexible(scenario) === toSlots) return null;
  if (!restrictionsOf(scenario).some((key) => key === "channels" || key === "unavailable")) return null;
  const { channels, grid_spacing_ghz: ghz } = scenario;
  const [unit, usual, share] = toSlots ? ["slots", 12.5, "a quarter of"] : ["wavelengths", 50, "four times"];
  return (
    <p class="warning-text">
      Channels will count {unit} of {ghz ?? usual} GHz
      {!ghz && `, so ${channels ?? "as many"} will be ${share} the present spectrum`}. Change them, and any
      that are unavailable, in Network, under Channels and Links.
    </p>
  );
}
