// Which figures tell how good a plan is, what they are called, and which bound each is held to.
/** @import { Figures } from "../../documents.js" */
import { planScenario, planUnit } from "../state/store.js";

/** In the order of merit. @type {(keyof Figures)[]} */
const ORDER = [
  "carried",
  "carried_gbps",
  "cost",
  "regenerators",
  "wavelengths",
  "hops",
  "km",
  "converters",
  "reserved",
];

/**
 * Without modes the cost only counts regenerators, and beside Gb/s the lightpaths carried matter only if some are not.
 * @param {Partial<Figures>} summary @param {import("../../documents.js").Unrouted[]} [unrouted]
 */
export function figuresIn(summary, unrouted = []) {
  /** @type {Record<string, boolean | undefined>} */
  const isHidden = {
    cost: !planScenario.value?.modes,
    carried: summary.carried_gbps !== undefined && !unrouted.some(({ lightpaths }) => lightpaths),
  };
  return ORDER.filter((key) => summary[key] !== undefined && !isHidden[key]);
}

/**
 * What counts before the wavelengths in a table of plans. One figure tells the cost.
 * @param {Partial<Figures>[]} rows
 */
export function leadingFigures(rows) {
  const leading = ["carried", "carried_gbps", planScenario.value?.modes ? "cost" : "regenerators"];
  return figuresIn(Object.assign({}, ...rows)).filter((key) => leading.includes(key));
}

/** It is also the figure's name in the glossary. @param {keyof Figures} figure */
export function figureName(figure) {
  return figure === "wavelengths"
    ? `${planUnit.value}s`
    : figure === "carried_gbps"
      ? "Gb/s carried"
      : figure;
}

/** @param {keyof Figures} figure */
export const figureTitle = (figure) => figureName(figure).replace(/^(?!km)./, (first) => first.toUpperCase());

/** @param {keyof Figures} figure */
export const isMoreBetter = (figure) => figure.startsWith("carried");

/**
 * Without modes each regenerator adds 2 to the cost, so the bound on the cost is also one on regenerators.
 * @param {keyof Figures} figure @param {Figures} summary @param {Partial<Figures>} bounds
 */
export function boundValue(figure, { cost = 0, regenerators = 0 }, bounds) {
  if (figure !== "regenerators" || planScenario.value?.modes || bounds.cost === undefined)
    return bounds[figure];
  return Math.max(0, regenerators - Math.floor((cost - bounds.cost) / 2));
}

/** @param {keyof Figures} figure @param {Pick<import("../../documents.js").Plan, "summary" | "bounds">} plan */
export function boundOn(figure, { summary, bounds }) {
  const value = boundValue(figure, summary, { [figure]: bounds[figure]?.value, cost: bounds.cost?.value });
  return value === undefined ? undefined : { value, reason: (bounds[figure] ?? bounds.cost)?.reason ?? "" };
}
