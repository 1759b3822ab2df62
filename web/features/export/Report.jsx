import "./Report.css";
import { render } from "preact";
import { askEngine } from "../../shared/state/engine.js";
import { overlay } from "../../shared/map/overlay.js";
import { regeneratorsByNode, routesOf, select, slotsOf } from "../../shared/state/selection.js";
import { catalog, planUnit, solved, view } from "../../shared/state/store.js";
import { details } from "../../shared/state/details.js";
import {
  counted,
  endsText,
  frequenciesText,
  gapText,
  grouped,
  placeName,
  trafficText,
  wavelengthText,
} from "../../shared/format.js";
import { boundOn, figureName, figureTitle, figuresIn } from "../../shared/plan/figures.js";
import { hasCost } from "../../shared/state/rules.js";
import { loadsImage } from "../loads/public.js";
import { mapImage } from "./mapImage.jsx";
import { wearLightTheme } from "../../shared/downloads/theme.js";

/** @import { FailureRow, Plan } from "../../documents.js" */
/** @import { Planned } from "../../shared/plan/PlanView.jsx" */

/** @typedef {(string | number | undefined)[][]} Rows */

/** About 50 pages. */
const MOST_ROWS = 2000;

/** The report takes the page's place on paper, until printing ends. @param {Planned} planned */
export async function printReport(planned) {
  const { rows: failures } = await askEngine({ op: "rank_failures", ...planned });
  const bill = hasCost(planned.scenario)
    ? await askEngine({ op: "bill_of_materials", ...planned })
    : undefined;
  // The report needs the whole plan on the map, not a selection or another view's overlay.
  select(null);
  if (overlay.peek()) view.value = "lightpaths";
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const [map, loads] = [mapImage(planned, { isLight: true }), loadsImage(planned, { isLight: true })];
  document.querySelector(".report")?.remove();
  const sheet = document.body.appendChild(document.createElement("article"));
  sheet.className = "report";
  wearLightTheme(sheet);
  // The sheet gets a copy, because a live report would follow the page's state to the next plan.
  const live = document.createElement("div");
  render(<Report {...planned} map={map} loads={loads} failures={failures} materials={bill?.rows} />, live);
  sheet.append(...live.cloneNode(true).childNodes);
  render(null, live);
  addEventListener("afterprint", () => sheet.remove(), { once: true });
  print();
}

/** @param {Planned & {map: SVGSVGElement, loads: SVGSVGElement, failures: FailureRow[], materials?: Rows}} props */
function Report({ plan, scenario, map, loads, failures, materials }) {
  const { lightpaths, unrouted, unprotected, long_links } = plan;
  const [isFlexible, isInGbps] = [planUnit.peek() === "slot", unrouted.some(({ gbps }) => gbps)];
  const facts = [
    counted(scenario.nodes.length, "node"),
    counted(scenario.links.length, "link"),
    counted(scenario.demands.length, "demand"),
    `${counted(lightpaths.length, "lightpath")} routed`,
    `${scenario.traffic ?? "duplex"} traffic`,
    scenario.channels && counted(scenario.channels, "channel"),
    scenario.reach_km && `a reach of ${grouped(scenario.reach_km)} km`,
    scenario.guard_slots && counted(scenario.guard_slots, "guard slot"),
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
      {long_links && (
        <p>Beyond all reach: {long_links.map((link) => placeName({ link }, scenario)).join(", ")}.</p>
      )}
      {unrouted.length > 0 && (
        <>
          <h2 class="error-text">{counted(unrouted.length, "demand")} could not be routed</h2>
          <Table
            heads={["Demand", isInGbps ? "Left out" : "Lightpaths", "Reason"]}
            rows={unrouted.map((demand) => [
              endsText(demand, scenario),
              isInGbps ? trafficText([demand]) : demand.lightpaths,
              demand.reason,
            ])}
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
      {materials && (
        <>
          <h2>Bill of materials</h2>
          <Table heads={["Node", "Mode", "Transponders at ends", "Regenerators", "Cost"]} rows={materials} />
        </>
      )}
      <h2>Single failures, worst first</h2>
      <p class="muted">Restorable: those of the lost that a greedy search fits on spare wavelengths.</p>
      <Table
        heads={["Failure", "Lost", "Restorable", "Switched to backup", "Ending there"]}
        rows={failures.map((row) => [
          placeName(row, scenario),
          row.lost_gbps ? `${row.lost} (${grouped(row.lost_gbps)} Gb/s)` : row.lost,
          row.restorable ?? "not searched",
          row.switched,
          row.ended,
        ])}
      />
      <h2>Lightpaths</h2>
      <Table
        heads={[
          "#",
          "Route",
          "km",
          `${isFlexible ? "Slots" : "Wavelength"} on each hop`,
          "THz",
          "Converts at",
          ...(materials ? ["Regenerated at"] : []),
          ...(scenario.modes ? ["Mode", "Gb/s"] : []),
        ]}
        rows={lightpaths.flatMap((lightpath, index) =>
          routesOf(lightpath).map(({ path, wavelengths, converters, regenerators }, isBackup) => [
            isBackup
              ? `${index + 1}, ${lightpath.protection} backup`
              : `${index + 1}${typeof pins?.[index] === "number" ? ", pinned" : ""}`,
            path.join(" – "),
            km?.[index][isBackup] ?? "",
            wavelengths
              .map((each) => (isFlexible ? wavelengthText(each, slotsOf(lightpath)) : each))
              .join(", "),
            thz ? frequenciesText(wavelengths, thz, lightpath.slots) : "",
            converters.join(", "),
            ...(materials ? [regenerators?.join(", ")] : []),
            ...(scenario.modes ? [lightpath.mode, lightpath.gbps] : []),
          ]),
        )}
      />
    </>
  );
}

/** @param {{heads: string[], rows: Rows}} props */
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
function verdict({ optimal, stopped, summary, bounds }) {
  if (solved.peek()?.origin === "draft") return "The best plan found before solving was stopped";
  const proven = figuresIn(summary).filter((figure) => boundOn(figure, { summary, bounds }));
  const names = proven.map((figure) => (figure === "carried" ? "lightpaths carried" : figureName(figure)));
  if (optimal) return `Optimal in ${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
  return stopped === "time-limit" ? "The best plan found within the time limit" : "The plan and its bounds";
}

/** @param {Plan} plan */
function figureRows(plan) {
  /** @param {Iterable<[string, number]>} counts */
  const places = (counts) => [...counts].map(([name, count]) => `${count} at ${name}`).join(", ");
  /** @type {Record<string, string | undefined>} */
  const remarks = {
    regenerators: places(regeneratorsByNode.peek()),
    converters: places(Object.entries(plan.converters_by_node)),
    reserved: `${planUnit.peek() === "slot" ? "Slot" : "Wavelength"}-links held for backups.`,
  };
  return figuresIn(plan.summary, plan.unrouted).map((figure) => {
    const [value = 0, bound] = [plan.summary[figure], boundOn(figure, plan)];
    const title = figure === "km" ? "Kilometers" : figureTitle(figure);
    if (!bound) return [title, grouped(value), "", "", remarks[figure]];
    const gap = value === bound.value ? "0" : gapText(value, bound.value);
    return [title, grouped(value), grouped(bound.value), gap, bound.reason];
  });
}

/** @param {import("../../documents.js").Options} options */
function optionTexts(options) {
  /** @param {"routing" | "assignment"} stage */
  const titleOf = (stage) =>
    catalog.peek()?.[stage].find(({ name }) => name === options[stage])?.title ?? options[stage];
  return [
    `Routing: ${titleOf("routing")}`,
    options.k && `k: ${options.k}`,
    `Assignment: ${titleOf("assignment")}`,
    `Conversion: ${options.conversion}`,
    `Protection: ${options.protection}`,
    (options.protection !== "none" || options.disjoint === "node") && `Backups: ${options.disjoint}-disjoint`,
    `Second objective: ${options.objective}`,
    options.wavelength_budget && `Budget: ${counted(options.wavelength_budget, planUnit.peek())}`,
    options.converter_budget !== undefined && `Budget: ${counted(options.converter_budget, "converter")}`,
    options.time_limit && `Time limit: ${options.time_limit} s`,
    `Seed: ${options.seed}`,
  ].filter(Boolean);
}
