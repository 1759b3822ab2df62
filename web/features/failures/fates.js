// What becomes of each lightpath that a failure hits, for the list and for the map.
/** @import { Lightpath, Outcome, Place, Plan, Route } from "../../documents.js" */
/** @import { Overlay, OverlayRoute } from "../../shared/map/overlay.js" */
import { slotsOf } from "../../shared/state/selection.js";
import { failOrRepair, linksCutBy } from "./failure.js";

export const FATES = /** @type {const} */ ({
  lost: { title: "Lost", tone: "bad" },
  restorable: { title: "Lost, restorable", tone: "accent" },
  switched: { title: "Switched", tone: "good" },
  ended: { title: "Ends there", tone: "muted" },
});

/** @typedef {{index: number, fate: keyof FATES, working: Lightpath, moved?: Route}} Hit */

/** More routes than this would be hairlines side by side, so each kind is then drawn as one. */
const MOST_ROUTES = 30;

/** Worst first. @param {Plan} plan @param {Outcome} outcome @returns {Hit[]} */
export function hitsOf({ lightpaths }, { lost, switched, ended, restorable }) {
  const restored = new Set(restorable.map(({ lightpath }) => lightpath));
  /** @param {number} index @param {Hit["fate"]} fate @param {Route} [moved] */
  const hit = (index, fate, moved) => ({ index, fate, working: lightpaths[index], moved });
  return [
    ...lost.filter((index) => !restored.has(index)).map((index) => hit(index, "lost")),
    ...restorable.map((route) => hit(route.lightpath, "restorable", route)),
    ...switched.map((index) => hit(index, "switched", lightpaths[index].backup)),
    ...ended.map((index) => hit(index, "ended")),
  ];
}

/** @param {Place | null} place @param {Hit[]} hits @param {Hit} [chosen] Is shown alone. @returns {Overlay} */
export function failureOverlay(place, hits, chosen) {
  const cut = /** @type {const} */ ({ tone: "bad", isCut: true });
  const routes = chosen ? beforeAndAfter(chosen) : allRoutes(hits);
  const broken = linksCutBy(place);
  return {
    subject: chosen ?? place,
    onLink: (link) => failOrRepair({ link }),
    onNode: (node) => failOrRepair({ node }),
    regenerators: chosen?.moved?.regenerators,
    loads: place ? null : undefined,
    links: broken.map((index) => ({ index, ...cut })),
    nodes: place?.node === undefined ? [] : [{ name: place.node, ...cut }],
    // Lost routes stop short of the cut link, or they would hide the break.
    routes: routes.map((route) => ({
      ...route,
      links: route.links.filter((link) => !broken.includes(link)),
    })),
  };
}

/** @param {Hit} hit @returns {OverlayRoute[]} */
function beforeAndAfter({ working, moved }) {
  const after = moved
    ? [{ links: moved.links, wavelengths: moved.wavelengths, slots: slotsOf(working), isDashed: true }]
    : [];
  return [{ links: working.links, tone: "bad" }, ...after];
}

/** @param {Hit[]} hits @returns {OverlayRoute[]} */
function allRoutes(hits) {
  /** @param {Hit["fate"][]} fates @param {"working" | "moved"} which */
  const linksOf = (fates, which) =>
    hits.filter(({ fate }) => fates.includes(fate)).map((hit) => hit[which]?.links ?? []);
  const kinds = [
    { routes: linksOf(["lost", "restorable"], "working"), tone: FATES.lost.tone, isDashed: false },
    { routes: linksOf(["switched"], "moved"), tone: FATES.switched.tone, isDashed: true },
    { routes: linksOf(["restorable"], "moved"), tone: FATES.restorable.tone, isDashed: true },
  ];
  const isCrowded = kinds.reduce((count, { routes }) => count + routes.length, 0) > MOST_ROUTES;
  return kinds.flatMap(({ routes, ...look }) =>
    (isCrowded ? [[...new Set(routes.flat())]] : routes).map((links) => ({ links, ...look })),
  );
}
