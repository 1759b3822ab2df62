export function Demands() {
  return null;
}
