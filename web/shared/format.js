/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {import("../documents.js").Scenario | null} scenario */
export function directionArrow(scenario) {
  return scenario?.traffic === "directed" ? "→" : "↔";
}

/** Many times faster than toLocaleString, which a large map would call for every fiber. @type {(value: number) => string} */
export const grouped = new Intl.NumberFormat("en-US").format;

/** How far a figure is from its bound: "+3 (23%)". @param {number} value @param {number} bound */
export function gapText(value, bound) {
  const percent = (100 * Math.abs(value - bound)) / bound;
  const share = percent < 0.1 ? "<0.1" : percent.toFixed(percent < 10 ? 1 : 0);
  return `${value < bound ? "−" : "+"}${grouped(Math.abs(value - bound))}${bound > 0 ? ` (${share}%)` : ""}`;
}

/** Each fiber's name, in the order of a plan's loads. @param {import("../documents.js").Scenario} scenario */
export function fiberNames({ links, traffic }) {
  return links.flatMap(({ source, target }) =>
    traffic === "directed" ? [`${source} → ${target}`, `${target} → ${source}`] : [`${source} ↔ ${target}`],
  );
}

/** @param {string} text @param {number} length */
export const shortened = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

/** @param {import("../documents.js").Ends} ends @param {import("../documents.js").Scenario | null} scenario */
export const endsText = ({ source, target }, scenario) => `${source} ${directionArrow(scenario)} ${target}`;

/** @param {import("../documents.js").Scenario} scenario */
export const fibersPerLink = ({ traffic }) => (traffic === "directed" ? 2 : 1);

/** @param {import("../documents.js").Place} place @param {import("../documents.js").Scenario} network */
export function placeName({ link, node, risk }, { links }) {
  if (risk !== undefined) return `Risk “${risk}”`;
  const ends = links[link ?? -1];
  return ends ? `${ends.source} ↔ ${ends.target}` : `Node ${node}`;
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** "3,000" is a number. What is none, such as "1,5", stays text, for the engine to refuse by name. @param {string} text */
export function typedNumber(text) {
  const number = Number(/^\s*[1-9]\d{0,2}(,\d{3})+(\.\d+)?\s*$/.test(text) ? text.replaceAll(",", "") : text);
  return /** @type {number} */ (text.trim() && Number.isFinite(number) ? number : text);
}

/** A blank field removes its key. @param {string} text */
export const numberOrNone = (text) => (text ? typedNumber(text) : undefined);

/** @typedef {import("../documents.js").Demand} Demand */

/** The engine counts Gb/s in millionths, and a sum must not show more digits than that. @param {number} amount */
export const rounded = (amount) => Math.round(amount * 1e6) / 1e6;

/** @param {Demand[]} demands @param {"lightpaths" | "gbps"} [unit] */
export const totalOf = (demands, unit = "lightpaths") =>
  rounded(demands.reduce((total, demand) => total + (demand[unit] ?? 0), 0));

/** "3 lightpaths", "400 Gb/s", or both. @param {Demand[]} demands */
export function trafficText(demands) {
  const [lightpaths, gbps] = [totalOf(demands), totalOf(demands, "gbps")];
  const parts = [(lightpaths || !gbps) && counted(lightpaths, "lightpath"), gbps && `${grouped(gbps)} Gb/s`];
  return parts.filter(Boolean).join(" and ");
}

/** "λ5", or on a flexible grid "5–8". @param {number} wavelength @param {number} [slots] */
export function wavelengthText(wavelength, slots) {
  if (!slots) return `λ${wavelength}`;
  return slots > 1 ? `${wavelength}–${wavelength + slots - 1}` : `slot ${wavelength}`;
}

/** With two decimals at least, so that a column lines up. @type {(thz: number) => string} */
export const thzText = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 5 })
  .format;

/**
 * Each once for as long as it is kept. A block's is that of its middle.
 * @param {number[]} wavelengths @param {number[]} thz From wavelength 1 on. @param {number} [slots]
 */
export const frequenciesText = (wavelengths, thz, slots = 1) =>
  wavelengths
    .flatMap((each, hop) =>
      each === wavelengths[hop - 1] ? [] : thzText((thz[each - 1] + thz[each + slots - 2]) / 2),
    )
    .join(", ");

/** @param {import("../documents.js").Scenario} scenario */
export function factsOf({ nodes, links, demands }) {
  return `${counted(nodes.length, "node")} · ${counted(links.length, "link")} · ${trafficText(demands)}`;
}
