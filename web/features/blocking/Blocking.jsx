import "./Blocking.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { hasTraffic, isFlexible } from "../../shared/state/rules.js";
import { scenario } from "../../shared/state/store.js";
import { Curves } from "./Curves.jsx";
import { PointTable } from "./PointTable.jsx";
import { SettingsForm } from "./SettingsForm.jsx";
import { changedSince, progress, results } from "./running.js";

export function Blocking() {
  const [open, made] = [scenario.value, results.value];
  if (!open) return <p class="empty">Waiting for the scenario…</p>;
  if (!made && !hasTraffic(open))
    return <p class="empty">There is no traffic to simulate. Add some under Demands.</p>;
  return (
    <>
      <SettingsForm scenario={open} />
      {made ? (
        <Outcome made={made} />
      ) : (
        <p class="empty">
          {progress.value ??
            `Lightpaths arrive at random, in proportion to the demands, and leave again. Choose Simulate to see what share finds no ${isFlexible(open) ? "block of slots" : "wavelength"} as the load, in Erlangs, grows.`}
        </p>
      )}
    </>
  );
}

/** @param {{made: import("./running.js").Results}} props */
function Outcome({ made }) {
  const top = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [wantsBandwidth, setWantsBandwidth] = useState(false);
  const unit = made.curves[0][0]?.bandwidth_unit;
  const [done, all] = [made.curves.flat().length, made.loads.length * made.curves.length];
  useEffect(() => {
    if (progress.peek() !== null) top.current?.scrollIntoView({ block: "nearest" });
  }, [made.loads]);
  const state =
    progress.value !== null ? "Running." : done < all ? `Stopped after ${done} of ${all} points.` : "Done.";
  return (
    <div class="stack blocking-results">
      <div ref={top}>
        <p class="muted">
          <span role="status">
            {changedSince.value ? (
              <strong class="warning">{changedSince.value} changed since this run. Simulate again.</strong>
            ) : (
              state
            )}
          </span>{" "}
          {progress.value}
        </p>
        {made.notices.map((notice) => (
          <p key={notice} class="muted warning">
            Note: {notice}.
          </p>
        ))}
        {unit && (
          <label class="measure">
            Draw the blocked share of{" "}
            <select
              value={wantsBandwidth ? "bandwidth" : "requests"}
              onChange={(event) => setWantsBandwidth(event.currentTarget.value === "bandwidth")}
            >
              <option value="requests">requests</option>
              <option value="bandwidth">{unit}</option>
            </select>
          </label>
        )}
        <Curves made={made} unit={wantsBandwidth ? unit : undefined} />
      </div>
      {done > 0 && <PointTable made={made} />}
    </div>
  );
}
