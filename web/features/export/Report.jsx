import "./Report.css";
import { render } from "preact";
import { askEngine } from "../../shared/state/engine.js";
import { overlay } from "../../shared/map/overlay.js";
import { routesOf, select } from "../../shared/state/selection.js";
import { catalog, solved, view } from "../../shared/state/store.js";
import { details } from "../../shared/state/details.js";
import { counted, endsText, frequenciesText, gapText, grouped, placeName } from "../../shared/format.js";
import { loadsImage } from "../loads/public.js";
import { mapImage } from "./mapImage.jsx";
import { wearLightTheme } from "../../shared/downloads/theme.js";

/** @import { FailureRow, Plan } from "../../documents.js" */
/** @import { Planned } from "../../shared/plan/PlanView.jsx" */

/** About 50 pages. */
const MOST_ROWS = 2000;

/** The report takes the page's place on paper, until printing ends. @param {Planned} planned */
export async function printReport(planned) {
  const { rows: failures } = await askEngine({ op: "rank_failures", ...planned });
  // The report needs the whole plan on the map, not a selection or another view's overlay.
  select(null);
  if (overlay.peek()) view.value = "lightpaths";
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const [map, loads] = [mapImage(planned, { isLight: true }), loadsImage(planned, { isLight: true })];
  document.querySelector(".report")?.remove();
  const sheet = document.body.appendChild(document.createElement("article"));
  sheet.className = "report";
  wearLightTheme(sheet);
  render(<Report {...planned} map={map} loads={loads} failures={failures} />, sheet);
  addEventListener("afterprint", () => sheet.remove(), { once: true });
  print();
}

/** @param {Planned & {map: SVGSVGElement, loads: SVGSVGElement, failures: FailureRow[]}} props */
function Report({ plan, scenario, map, loads, failures }) {
  const { lightpaths, unrouted, unprotected } = plan;
  const facts = [
    counted(scenario.nodes.length, "node"),
    counted(scenario.links.length, "link"),
    counted(scenario.demands.length, "demand"),
    `${counted(lightpaths.length, "lightpath")} routed`,
    `${scenario.traffic ?? "duplex"} traffic`,
    scenario.channels && counted(scenario.channels, "channel"),
    scenario.pinned && `${grouped(scenario.pinned.length)} pinned`,
  ].filter(Boolean);
  const { km, pins, thz } = details.peek() ?? {};
  return (
    <>
      <p class="caption">Wavelane plan</p>
      <h1>{scenario.name || "Untitled network"}</h1>
      <p>{scenario.description}</p>
      <p>{facts.join(" · ")}</p>
      <p class="muted">{optionTexts(plan.options).join(" · ")}</p>
      <h2>{verdict(plan)}</h2>
      {plan.rounding && <p>{plan.rounding}</p>}
      <Table heads={["Figure", "Plan", "Bound", "Gap", "Proof"]} rows={figureRows(plan)} />
      {unrouted.length > 0 && (
        <>
          <h2 class="error-text">{counted(unrouted.length, "demand")} could not be routed</h2>
          <Table
            heads={["Demand", "Lightpaths", "Reason"]}
            rows={unrouted.map((demand) => [endsText(demand, scenario), demand.lightpaths, demand.reason])}
          />
        </>
      )}
      {unprotected && (
        <>
          <h2>{counted(unprotected.length, "demand")} could not be protected</h2>
          <Table
            heads={["Demand", "Lightpaths", "Reason"]}
            rows={unprotected.map((demand) => [endsText(demand, scenario), demand.lightpaths, demand.reason])}
          />
        </>
      )}
      <h2>Map</h2>
      <div ref={(holder) => holder?.append(map)} />
      <h2>Loads</h2>
      <div ref={(holder) => holder?.append(loads)} />
      <h2>Single failures, worst first</h2>
      <p class="muted">Restorable: those of the lost that a greedy search fits on spare wavelengths.</p>
      <Table
        heads={["Failure", "Lost", "Restorable", "Switched to backup", "Ending there"]}
        rows={failures.map((row) => [
          placeName(row, scenario),
          row.lost,
          row.restorable ?? "not searched",
          row.switched,
          row.ended,
        ])}
      />
      <h2>Lightpaths</h2>
      <Table
        heads={["#", "Route", "km", "Wavelength on each hop", "THz", "Converts at"]}
        rows={lightpaths.flatMap((lightpath, index) =>
          routesOf(lightpath).map(({ path, wavelengths, converters }, isBackup) => [
            isBackup
              ? `${index + 1}, ${lightpath.protection} backup`
              : `${index + 1}${typeof pins?.[index] === "number" ? ", pinned" : ""}`,
            path.join(" – "),
            km?.[index][isBackup] ?? "",
            wavelengths.join(", "),
            thz ? frequenciesText(wavelengths, thz) : "",
            converters.join(", "),
          ]),
        )}
      />
    </>
  );
}

/** @param {{heads: string[], rows: (string | number)[][]}} props */
function Table({ heads, rows }) {
  return (
    <>
      {rows.length > MOST_ROWS && (
        <p>
          The first {grouped(MOST_ROWS)} of {grouped(rows.length)}. The plan's CSV file lists them all.
        </p>
      )}
      <table>
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** @param {Plan} plan */
function verdict({ optimal, stopped, options, bounds }) {
  if (solved.peek()?.origin === "draft") return "The best plan found before solving was stopped";
  if (optimal)
    return `Optimal in ${bounds.carried ? "lightpaths carried, " : ""}wavelengths and ${options.objective}`;
  return stopped === "time-limit" ? "The best plan found within the time limit" : "The plan and its bounds";
}

/** @param {Plan} plan */
function figureRows({ summary, bounds, converters_by_node }) {
  const titles = /** @type {const} */ ([
    ["carried", "Carried"],
    ["wavelengths", "Wavelengths"],
    ["hops", "Hops"],
    ["km", "Kilometers"],
  ]);
  const rows = titles.flatMap(([key, title]) => {
    const [value, bound] = [summary[key], bounds[key]];
    if (value === undefined) return [];
    if (!bound) return [[title, grouped(value), "", "", ""]];
    const gap = value === bound.value ? "0" : gapText(value, bound.value);
    return [[title, grouped(value), grouped(bound.value), gap, bound.reason]];
  });
  const places = Object.entries(converters_by_node).map(([name, count]) => `${count} at ${name}`);
  rows.push(["Converters", grouped(summary.converters), "", "", places.join(", ")]);
  if (summary.reserved !== undefined)
    rows.push(["Reserved", grouped(summary.reserved), "", "", "Wavelength-links held for backups."]);
  return rows;
}

/** @param {import("../../documents.js").Options} options */
function optionTexts(options) {
  /** @param {"routing" | "assignment"} stage */
  const titleOf = (stage) =>
    catalog.peek()?.[stage].find(({ name }) => name === options[stage])?.title ?? options[stage];
  return [
    `Routing: ${titleOf("routing")}`,
    `Assignment: ${titleOf("assignment")}`,
    `Conversion: ${options.conversion}`,
    `Protection: ${options.protection}`,
    (options.protection !== "none" || options.disjoint === "node") && `Backups: ${options.disjoint}-disjoint`,
    `Second objective: ${options.objective}`,
    options.wavelength_budget && `Budget: ${counted(options.wavelength_budget, "wavelength")}`,
    options.converter_budget !== undefined && `Budget: ${counted(options.converter_budget, "converter")}`,
    options.time_limit && `Time limit: ${options.time_limit} s`,
    `Seed: ${options.seed}`,
  ].filter(Boolean);
}
