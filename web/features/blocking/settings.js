// The view's settings travel in links. They are kept as typed, and the engine judges them.
import { computed } from "@preact/signals";
import { typedNumber } from "../../shared/format.js";
import { isFlexible } from "../../shared/state/rules.js";
import { extras, scenario } from "../../shared/state/store.js";

/**
 * @typedef {Record<keyof typeof METHODS, string>} Series
 * @typedef {keyof typeof DEFAULTS} Field
 * @typedef {Record<Field, string> & {series: Series[]}} Settings
 */

export const MOST_SERIES = 5;
export const METHODS = {
  routing: {
    shortest: "Shortest",
    "k-shortest": "k-shortest",
    "least-loaded": "Least-loaded",
    "least-spectrum": "Least-spectrum",
  },
  assignment: {
    "first-fit": "First-fit",
    random: "Random",
    "most-used": "Most-used",
    "least-used": "Least-used",
  },
  conversion: { full: "With", none: "Without" },
};
export const METHOD_KINDS = /** @type {(keyof Series)[]} */ (Object.keys(METHODS));
const DEFAULTS = {
  wavelengths: "16",
  arrivals: "100000",
  seed: "0",
  k: "3",
  first: "",
  last: "",
  step: "",
  rank: "hops",
  gbps: "",
  holding_cap: "",
};
const FIELDS = /** @type {Field[]} */ (Object.keys(DEFAULTS));
const DEFAULT_SERIES = ["full", "none"].map((conversion) => ({
  routing: "shortest",
  assignment: "first-fit",
  conversion,
}));

/** 4 THz, or about the C band. */
const USUAL_SLOTS = 320;

/** What a blank field means. The engine fills in blank loads. @param {Field} name @param {import("../../documents.js").Scenario | null} network */
export function defaultOf(name, network) {
  if (name !== "wavelengths" || !network) return DEFAULTS[name];
  return String(network.channels ?? (isFlexible(network) ? USUAL_SLOTS : DEFAULTS.wavelengths));
}

export const settings = computed(() => {
  const given = extras.value.blocking;
  const listed = Array.isArray(given?.series) ? given.series.filter(isSeries).slice(0, MOST_SERIES) : [];
  const fields = FIELDS.map((name) => [
    name,
    ["string", "number"].includes(typeof given?.[name])
      ? String(given[name])
      : defaultOf(name, scenario.value),
  ]);
  return /** @type {Settings} */ ({
    ...Object.fromEntries(fields),
    series: listed.length > 0 ? listed.map(onlyMethods) : DEFAULT_SERIES,
  });
});

/** Wavelengths that were never typed go on following the channels. @param {Partial<Settings>} changes */
export function changeSettings(changes) {
  const wavelengths = extras.value.blocking?.wavelengths;
  extras.value = { ...extras.value, blocking: { ...settings.value, wavelengths, ...changes } };
}

/** Text that is no number goes as it is, for the engine to name. @param {Settings} chosen @param {import("../../documents.js").Scenario} network @returns {Record<string, unknown>} */
export function toRequest(chosen, network) {
  const values = FIELDS.flatMap((name) => {
    const text = chosen[name].trim() || defaultOf(name, network);
    return text ? [[name, typedNumber(text)]] : [];
  });
  // A hidden field must not be refused.
  const hidden = { ...(usesK(chosen) ? {} : { k: 1 }), ...(network.modes ? {} : { gbps: undefined }) };
  return { ...Object.fromEntries(values), ...hidden, series: chosen.series };
}

/** @param {Settings} chosen */
export const usesK = ({ series }) => series.some(({ routing }) => routing !== "shortest");

/** A series that is not there yet. @param {Series[]} series @returns {Series} */
export function anotherSeries(series) {
  const all = Object.keys(METHODS.assignment).flatMap((assignment) =>
    Object.keys(METHODS.routing).map((routing) => ({ routing, assignment, conversion: "none" })),
  );
  return (
    all.find((one) => !series.some((other) => METHOD_KINDS.every((kind) => one[kind] === other[kind]))) ??
    all[0]
  );
}

/** Names only the methods in which the series differ. @param {Series[]} series */
export function seriesNames(series) {
  const differing = METHOD_KINDS.filter((kind) => series.some((each) => each[kind] !== series[0][kind]));
  return series.map((each) => methodsText(each, differing.length > 0 ? differing : METHOD_KINDS));
}

/** The methods that `seriesNames` leaves out. @param {Series[]} series */
export function sharedMethods(series) {
  return methodsText(
    series[0],
    METHOD_KINDS.filter((kind) => series.every((each) => each[kind] === series[0][kind])),
  );
}

/** @param {Series} series @param {(keyof Series)[]} kinds */
function methodsText(series, kinds) {
  const conversion = `${series.conversion === "full" ? "with" : "without"} conversion`;
  return kinds.map((kind) => (kind === "conversion" ? conversion : series[kind])).join(", ");
}

/** @param {any} value */
function isSeries(value) {
  return METHOD_KINDS.every((kind) => Object.keys(METHODS[kind]).includes(value?.[kind]));
}

/** @param {Series} series */
function onlyMethods({ routing, assignment, conversion }) {
  return { routing, assignment, conversion };
}
