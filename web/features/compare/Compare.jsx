import "./Compare.css";
import { groups as groupsOf } from "d3-array";
import { BASELINE, asked, obstacleTo, offered } from "../../shared/state/ableMethods.js";
import { catalog, planUnit, solveProgress, solved } from "../../shared/state/store.js";
import { Figure } from "../../shared/charts/Figure.jsx";
import { LineChart } from "../../shared/charts/LineChart.jsx";
import { counted, grouped } from "../../shared/format.js";
import { PlanView } from "../../shared/plan/PlanView.jsx";
import { figureTitle } from "../../shared/plan/figures.js";
import { MethodTable } from "./MethodTable.jsx";
import { resumeComparing, stopComparing, useComparison } from "./comparison.js";
import { carryAlike, choose, isChosen, methodTitle } from "./rows.js";

/** @import { PlanRow } from "../../documents.js" */

const METHOD_COLORS = ["var(--converter)", "var(--good)", "var(--muted)", "var(--cut)"];

export function Compare() {
  return <PlanView Content={Comparison} />;
}

/** @param {import("../../shared/plan/PlanView.jsx").Planned} props */
function Comparison({ plan, scenario }) {
  const chosen = solved.value?.options ?? plan.options;
  // The baseline's first fit is its own, and must not hold the other methods back.
  const assignment = (chosen.routing === BASELINE && catalog.value?.defaults.assignment) || chosen.assignment;
  const options = { ...chosen, assignment };
  const comparison = useComparison({ scenario, options });
  const [methods, curve] = [comparison.compare.rows, comparison.trade_off.rows];
  const fewerConverters = comparison.converter_trade_off.rows;
  return (
    <>
      {methods.length > 0 && <MethodTable rows={methods} objective={options.objective} />}
      <Refusing />
      {curve.length > 0 && <Curve curve={curve} methods={methods} objective={options.objective} />}
      {fewerConverters.length > 0 && <ConverterCurve curve={fewerConverters} objective={options.objective} />}
      <p class="compare-status muted" aria-live="polite">
        <Status comparison={comparison} />
      </p>
    </>
  );
}

/** The methods that are missing from the table because of the scenario's rules or its protection. */
function Refusing() {
  const sentences = groupsOf(
    offered("routing"),
    (method) => obstacleTo(method, asked.value)?.inability,
  ).flatMap(([inability, methods]) =>
    inability
      ? `${new Intl.ListFormat("en-US").format(methods.map(({ title }) => title))} ${inability}.`
      : [],
  );
  return sentences.length > 0 ? <p class="compare-status muted">{sentences.join(" ")}</p> : null;
}

/** @param {{comparison: ReturnType<typeof useComparison>}} props */
function Status({ comparison: { isDone, isRunning, halted, compare, trade_off, converter_trade_off } }) {
  if (isDone && trade_off.rows.length === 1 && !converter_trade_off.rows.length)
    return <>More {planUnit.value}s would not shorten this plan. Select a method to load its plan.</>;
  if (isDone) return <>Select a method or a point to load its plan.</>;
  if (halted) {
    return (
      <>
        {halted} <button onClick={resumeComparing}>Continue</button>
      </>
    );
  }
  if (isRunning) {
    return (
      <>
        {compare.isDone ? "Tracing the curve…" : "Running each method…"}
        <button onClick={stopComparing}>Stop comparing</button>
      </>
    );
  }
  return <>{solveProgress.value === null ? "Finish solving to compare methods." : "Waiting for the plan…"}</>;
}

/** @param {{curve: PlanRow[], methods: PlanRow[], objective: "hops" | "km"}} props */
function Curve({ curve, methods, objective }) {
  const offCurve = methods.filter(
    (row) =>
      carryAlike(row, curve[0]) && !curve.some(({ options }) => options.routing === row.options.routing),
  );
  // The curve comes last, so that its points lie on top.
  const groups = [
    ...offCurve.map((row, at) => ({ name: methodTitle(row), rows: [row], color: METHOD_COLORS[at] })),
    { name: "Best found", rows: curve, color: "var(--accent)" },
  ];
  /** @param {PlanRow} row */
  const pointOf = (row) => ({
    x: row.wavelengths,
    y: row[objective] ?? 0,
    label: `${methodTitle(row)}: ${counted(row.wavelengths, planUnit.value)}, ${grouped(row[objective] ?? 0)} ${objective}`,
    isChosen: isChosen(row),
  });
  const title = `${figureTitle("wavelengths")} against ${objective}`;
  return (
    <Figure name="trade-off" title={title}>
      <LineChart
        label={title}
        series={groups.map(({ name, rows, color }) => ({ name, color, points: rows.map(pointOf) }))}
        xLabel={figureTitle("wavelengths")}
        yLabel={objective === "km" ? "Kilometers" : "Hops"}
        height={270}
        onPoint={(group, point) => choose(groups[group].rows[point])}
      />
    </Figure>
  );
}

/** @param {{curve: PlanRow[], objective: "hops" | "km"}} props */
function ConverterCurve({ curve, objective }) {
  const points = curve.map((row) => ({
    x: row.wavelengths,
    y: row.converters,
    label: `${counted(row.converters, "converter")}: ${counted(row.wavelengths, planUnit.value)}, ${grouped(row[objective] ?? 0)} ${objective}`,
    isChosen: isChosen(row),
  }));
  const title = `${figureTitle("wavelengths")} against converters`;
  return (
    <Figure name="converter-trade-off" title={title}>
      <LineChart
        label={title}
        series={[{ name: "Best found", color: "var(--converter)", points }]}
        xLabel={figureTitle("wavelengths")}
        yLabel="Converters"
        height={220}
        onPoint={(_, point) => choose(curve[point])}
      />
    </Figure>
  );
}
