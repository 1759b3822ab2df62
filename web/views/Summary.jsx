import "./Summary.css";
import { plan } from "../state/store.js";

const FIGURES = /** @type {const} */ ([
  ["wavelengths", "Wavelengths that the network must offer"],
  ["hops", "Links crossed, summed over all lightpaths"],
  ["converters", "Places where a lightpath changes wavelength"],
]);

export function Summary() {
  return (
    <dl class="summary" aria-live="polite">
      {FIGURES.map(([key, meaning]) => (
        <div key={key} title={meaning}>
          <dt class="caption">{key}</dt>
          <dd data-testid={key}>{plan.value?.summary[key]}</dd>
        </div>
      ))}
    </dl>
  );
}
