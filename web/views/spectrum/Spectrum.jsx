export function Spectrum() {
  return null;
}
