/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {import("../documents.js").Scenario | null} scenario */
export function directionArrow(scenario) {
  return scenario?.traffic === "directed" ? "→" : "↔";
}
