export function Loads() {
  return null;
}
