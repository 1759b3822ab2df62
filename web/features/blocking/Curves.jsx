import { Figure } from "../../shared/charts/Figure.jsx";
import { LineChart } from "../../shared/charts/LineChart.jsx";
import { counted } from "../../shared/format.js";
import { isFlexible } from "../../shared/state/rules.js";
import { blockingText, intervalText, loadText, ofBandwidth } from "./figures.js";
import { seriesNames, sharedMethods, toRequest } from "./settings.js";

const DASHES = [undefined, "5 3", "2 2", "9 2 2 2", "12 4"];

/** @param {{made: import("./running.js").Results, unit?: string}} props With a `unit`, it draws the blocked bandwidth. */
export function Curves({ made: { scenario, settings, loads, curves }, unit }) {
  const names = seriesNames(settings.series);
  const series = curves.map((points, index) => ({
    name: names[index],
    dashes: DASHES[index],
    hasDots: true,
    points: (unit ? points.map(ofBandwidth) : points).map((point) => ({
      x: point.erlangs,
      ...(point.blocked
        ? { y: point.blocking, low: point.low, high: point.high }
        : { y: point.high, isUpperLimit: true }),
      label: `${loadText(point.erlangs)} Erlangs, ${names[index]}: ${blockingText(point)} (${intervalText(point)})`,
    })),
  }));
  const wavelengths =
    counted(Number(toRequest(settings, scenario).wavelengths), isFlexible(scenario) ? "slot" : "wavelength") +
    (scenario.links.some(({ channels }) => channels) ? " or a link’s own channels" : "");
  const shared = [wavelengths, sharedMethods(settings.series)].filter(Boolean).join(", ");
  return (
    <Figure name="blocking" title="Blocking against load" canSave={curves[0].length > 0}>
      <LineChart
        label="Blocking against load, on a log axis. The table below has the figures."
        series={series}
        xLabel="Offered load (Erlangs)"
        yLabel={`Blocking${unit ? ` of ${unit}` : ""} (${shared})`}
        yScale="log"
        xSpan={loads}
        height={250 + 12 * series.length}
      />
    </Figure>
  );
}
