const WAVELENGTH_COLORS = 8;
/** Blocks often start 4 or 8 slots apart, and would all look alike in a cycle of 8. */
const BLOCK_COLORS = 7;

/** Colors repeat, which is why a wavelength is always shown with its number. @param {number} wavelength @param {number} [slots] */
export function wavelengthColor(wavelength, slots) {
  return `var(--wavelength-${((wavelength - 1) % (slots ? BLOCK_COLORS : WAVELENGTH_COLORS)) + 1})`;
}

/** Mixing the tokens in CSS lets the scale follow the theme. @param {number} share Load over the highest load. */
export function loadColor(share) {
  const [from, to, position] = share < 0.5 ? ["low", "middle", share * 2] : ["middle", "high", share * 2 - 1];
  return `color-mix(in oklab, var(--load-${from}), var(--load-${to}) ${Math.round(position * 100)}%)`;
}
