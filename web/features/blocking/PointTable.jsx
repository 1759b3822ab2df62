import { grouped } from "../../shared/format.js";
import { blockingText, intervalText, loadText, ofBandwidth } from "./figures.js";
import { saveCsv } from "./running.js";
import { seriesNames } from "./settings.js";

/** @param {{made: import("./running.js").Results}} props */
export function PointTable({ made: { settings, curves } }) {
  return (
    <>
      <div class="table-heading">
        <p class="muted">
          Bars are 95% confidence intervals, from {grouped(curves[0][0].arrivals)} arrivals a point.
          {curves.flat().some(({ blocked }) => !blocked) &&
            " A triangle is an upper limit: no arrival was blocked."}
        </p>
        <button onClick={saveCsv}>Save CSV</button>
      </div>
      <div class="point-table" role="region" aria-label="Blocking at each load" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Erlangs</th>
              {seriesNames(settings.series).map((name, index) => (
                <th key={index} scope="col">
                  {name}
                </th>
              ))}
              <th scope="col" title="Arrivals that were dropped before the counting began">
                Warm-up
              </th>
            </tr>
          </thead>
          <tbody>
            {curves[0].map(({ erlangs, warm_up }, row) => (
              <tr key={row}>
                <th scope="row">{loadText(erlangs)}</th>
                {curves.map(({ [row]: point }, index) => (
                  <td key={index}>
                    {point && (
                      <>
                        {blockingText(point)} <small>{intervalText(point)}</small>
                        {point.bandwidth_unit && (
                          <>
                            {point.bandwidth_unit}: {blockingText(ofBandwidth(point))}{" "}
                            <small>{intervalText(ofBandwidth(point))}</small>
                          </>
                        )}
                      </>
                    )}
                  </td>
                ))}
                <td>{grouped(warm_up)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
