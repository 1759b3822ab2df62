// The failure on show. It lives in the link, so it is checked against the scenario before use.
import { computed } from "@preact/signals";
import { extras, scenario } from "../../shared/state/store.js";

/** @typedef {import("../../documents.js").Place} Place */

const failedLink = computed(() => {
  const { link, source, target } = extras.value.failure ?? {};
  const found = Number.isInteger(link) ? scenario.value?.links[link] : undefined;
  // Its ends tell it from a link that an edit has moved to its position.
  return found && found.source === source && found.target === target ? Number(link) : null;
});

const failedNode = computed(
  () => scenario.value?.nodes.find(({ name }) => name === extras.value.failure?.node)?.name ?? null,
);

const failedRisk = computed(() => {
  const risk = extras.value.failure?.risk;
  return scenario.value?.links.some(({ risks }) => risks?.includes(risk)) ? String(risk) : null;
});

export const failure = computed(() => {
  if (failedRisk.value !== null) return /** @type {Place} */ ({ risk: failedRisk.value });
  if (failedLink.value !== null) return /** @type {Place} */ ({ link: failedLink.value });
  return failedNode.value === null ? null : /** @type {Place} */ ({ node: failedNode.value });
});

/** @param {Place} one @param {Place | null} other */
export const isSamePlace = (one, other) =>
  one.link === other?.link && one.node === other?.node && one.risk === other?.risk;

/** The positions of the links that a link's or a risk's failure cuts. @param {Place | null} place */
export function linksCutBy(place) {
  const { link, risk } = place ?? {};
  if (risk === undefined) return link === undefined ? [] : [link];
  return scenario.peek()?.links.flatMap(({ risks }, index) => (risks?.includes(risk) ? index : [])) ?? [];
}

/** Null repairs. @param {Place | null} place */
export function fail(place) {
  const ends = scenario.peek()?.links[place?.link ?? -1];
  const stored = ends
    ? { link: place?.link, source: ends.source, target: ends.target }
    : place && { node: place.node, risk: place.risk };
  extras.value = { ...extras.peek(), failure: stored ?? undefined };
}

/** @param {Place} place */
export const failOrRepair = (place) => fail(isSamePlace(place, failure.peek()) ? null : place);
