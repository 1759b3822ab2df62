/** @import { Overlay, OverlayRoute } from "../../shared/map/overlay.js" */
/** @import { Review, Trail } from "./documents.js" */
import { grouped } from "../../shared/format.js";
import { trailMarks } from "../../shared/map/trail.js";
import { edit } from "./work.js";

/** More routes than this, side by side, hide the network. */
const MOST_DRAWN = 8;

/** What the map shows of the student's work. @param {Review} review @param {number} chosen @returns {Overlay} */
export function workOverlay(review, chosen) {
  const { exercise, answer, trails, faults, loads } = review;
  const onNode = (/** @type {string} */ node) => edit({ node });
  if (exercise.task === "code") return { loads };
  if (exercise.task === "cut") {
    return {
      loads,
      nodes: (answer.side ?? []).map((name) => ({ name, tone: "accent" })),
      links: review.cut_links.map((index) => ({ index, tone: "warning", isCut: true })),
      onNode,
    };
  }
  const trail = trails[chosen];
  const showsAll = review.asks_wavelengths && trails.length <= MOST_DRAWN;
  const drawn = trails.filter((each) => showsAll || each.lightpath === trail.lightpath);
  const nodes = trailMarks(trail);
  for (const { node } of faults) if (node) nodes.set(node, { name: node, tone: "bad" });
  return {
    subject: chosen,
    loads,
    routes: drawn
      .flatMap((each) => routesOf(each, each === trail, exercise.task === "pack"))
      .filter(({ links }) => links.length),
    nodes: [...nodes.values()],
    regenerators: trail.regenerators,
    links: exercise.task === "regenerate" ? lengthMarks(review, trail) : linkMarks(review),
    onNode,
    onLink: (link) => edit({ link }),
  };
}

/** @param {Review} review @param {Trail} trail @returns {Overlay["links"]} */
function lengthMarks({ link_km }, { runs, arrives }) {
  const tooLong = new Set(runs.flatMap(({ links, is_too_long }) => (arrives && is_too_long ? links : [])));
  return link_km.map((km, index) => ({
    index,
    tone: tooLong.has(index) ? "bad" : "muted",
    label: `${grouped(km)} km`,
    isOptional: !tooLong.has(index),
  }));
}

/** The faulty links, and those whose room is not the usual. @param {Review} review @returns {Overlay["links"]} */
function linkMarks({ channels, faults, rooms, asks_wavelengths }) {
  const faulty = new Set(faults.flatMap(({ link }) => link ?? []));
  return rooms.flatMap((room, index) => {
    const isBad = faulty.has(index);
    if (!isBad && room === channels) return [];
    const isClash = isBad && (asks_wavelengths || room === null);
    return { index, tone: isBad ? "bad" : "muted", label: isClash ? "clash" : `room for ${room}` };
  });
}

/** @param {Trail} trail @param {boolean} isChosen @param {boolean} isBlock @returns {OverlayRoute[]} */
function routesOf({ links, wavelengths, slots, is_backup: isDashed }, isChosen, isBlock) {
  return [
    {
      links: links.filter((_, hop) => wavelengths[hop]),
      wavelengths: wavelengths.filter(Boolean),
      slots: isBlock ? slots : undefined,
      isDashed,
    },
    { links: links.filter((_, hop) => !wavelengths[hop]), tone: isChosen ? "accent" : "muted", isDashed },
  ];
}
