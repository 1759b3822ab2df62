import { wavelengthColor } from "../colors.js";
import { counted } from "../format.js";

/** @param {{lightpath: import("../../documents.js").Lightpath, index: number}} props */
export function RouteDetail({ lightpath: { path, wavelengths, converters }, index }) {
  return (
    <>
      <p class="caption">
        Lightpath {index + 1} · {counted(wavelengths.length, "hop")} ·{" "}
        {counted(converters.length, "converter")}
      </p>
      <ol>
        {path.map((name, hop) => (
          <li key={name}>
            {converters.includes(name) ? <span class="converts">◆ {name} (converts)</span> : name}{" "}
            {hop < wavelengths.length && <Wavelength wavelength={wavelengths[hop]} />}
          </li>
        ))}
      </ol>
    </>
  );
}

/** @param {{wavelength: number}} props */
export function Wavelength({ wavelength }) {
  return (
    <span class="wavelength" style={{ background: wavelengthColor(wavelength) }}>
      λ{wavelength}
    </span>
  );
}

/** A lightpath's wavelengths in order, each once for as long as it is kept. @param {number[]} wavelengths */
export const stretches = (wavelengths) => wavelengths.filter((each, hop) => each !== wavelengths[hop - 1]);
