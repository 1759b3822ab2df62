import { Disclosure } from "../../shared/controls/Disclosure.jsx";
import { isFlexible } from "../../shared/state/rules.js";
import { SeriesList } from "./SeriesList.jsx";
import { failure, progress, start, stop } from "./running.js";
import {
  MOST_SERIES,
  anotherSeries,
  changeSettings,
  defaultOf,
  settings,
  toRequest,
  usesK,
} from "./settings.js";
import { useSuggestedLoads } from "./useSuggestedLoads.js";

/** @param {{scenario: import("../../documents.js").Scenario}} props */
export function SettingsForm({ scenario }) {
  const chosen = settings.value;
  const suggested = useSuggestedLoads(scenario, toRequest(chosen, scenario));
  const isRunning = progress.value !== null;
  /** @param {import("./settings.js").Field} name @param {string} label @param {string} hint @param {string} [blank] */
  const field = (name, label, hint, blank = "") => (
    <label class={`field ${name}`} title={hint}>
      <span class="caption">{label}</span>
      <input
        value={chosen[name]}
        placeholder={defaultOf(name, scenario) || String(suggested[name] ?? blank)}
        inputMode={name === "gbps" ? "text" : "decimal"}
        autocomplete="off"
        onInput={(event) => changeSettings({ [name]: event.currentTarget.value })}
      />
    </label>
  );
  return (
    <form
      class="stack blocking-settings"
      aria-label="Simulation"
      onSubmit={(event) => (event.preventDefault(), start())}
    >
      <div class="row">
        <div class="fields">
          {field(
            "wavelengths",
            isFlexible(scenario) ? "Slots" : "Wavelengths",
            "On each fiber whose link has no channels of its own",
          )}
          {field("arrivals", "Arrivals", "Counted for each point, after the warm-up")}
          {field("seed", "Seed", "The same seed gives the same figures")}
        </div>
        <div class="fields">
          {field("first", "First load", "Erlangs offered to the whole network; blank suits the scenario")}
          {field("last", "Last load", "Erlangs offered to the whole network; blank suits the scenario")}
          {field("step", "Step", "Erlangs between loads; blank suits the scenario")}
        </div>
      </div>
      <SeriesList series={chosen.series} />
      <Disclosure
        key={Boolean(scenario.modes)}
        title="Traffic and routes"
        isInUse={Boolean(scenario.modes || chosen.holding_cap) || chosen.rank !== "hops"}
      >
        <div class="fields">
          {scenario.modes &&
            field("gbps", "Gb/s a request", "A number, or a range such as 25:100", "as demanded")}
          {field(
            "holding_cap",
            "Holding cap",
            "A holding time of so many means or more is drawn again, which lowers the true load",
            "none",
          )}
          <label class="field" title="What makes a route short">
            <span class="caption">Rank by</span>
            <select
              value={chosen.rank}
              onChange={(event) => changeSettings({ rank: event.currentTarget.value })}
            >
              <option value="hops">Hops</option>
              <option value="km">Kilometers</option>
            </select>
          </label>
        </div>
      </Disclosure>
      <div class="row actions">
        <button class="primary">Simulate</button>
        <button type="button" disabled={!isRunning} onClick={stop} aria-label="Stop simulating">
          Stop
        </button>
        <button
          type="button"
          disabled={chosen.series.length >= MOST_SERIES}
          onClick={() => changeSettings({ series: [...chosen.series, anotherSeries(chosen.series)] })}
        >
          Add a series
        </button>
        {usesK(chosen) && field("k", "Routes (k)", "How many shortest routes an arrival may choose from")}
      </div>
      {failure.value && (
        <p class="error-text" role="alert">
          {failure.value}
        </p>
      )}
    </form>
  );
}
