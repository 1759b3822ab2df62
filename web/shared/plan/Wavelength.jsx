import "./Wavelength.css";
import { wavelengthColor } from "../colors.js";
import { wavelengthText } from "../format.js";

/** @param {{wavelength: number, slots?: number}} props With `slots`, a block from that slot on. */
export function Wavelength({ wavelength, slots }) {
  return (
    <span class="wavelength" style={{ background: wavelengthColor(wavelength, slots) }}>
      {wavelengthText(wavelength, slots)}
    </span>
  );
}

/** A lightpath's wavelengths in order, each once for as long as it is kept. @param {number[]} wavelengths */
export const stretches = (wavelengths) => wavelengths.filter((each, hop) => each !== wavelengths[hop - 1]);
