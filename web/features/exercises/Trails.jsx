/** @import { Review, Trail } from "./documents.js" */
import "./Trails.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted, endsText, grouped, wavelengthText } from "../../shared/format.js";
import { trailInstruction } from "../../shared/map/trail.js";
import { WavelengthGrid } from "./WavelengthGrid.jsx";
import { choose, chosen, edit, refusal } from "./work.js";

/** A grid of more wavelengths needs the whole width. */
const MOST_BESIDE_LIST = 5;

/** The lightpaths to choose from, and what to do next with the chosen one. @param {{review: Review}} props */
export function Trails({ review }) {
  const { trails, faults, exercise } = review;
  const trail = trails[chosen.value];
  const isGridNarrow = (exercise.best.wavelengths ?? review.wavelength_count) <= MOST_BESIDE_LIST;
  const besideOrAbove = isGridNarrow ? "beside-grid" : "above-grid";
  const list = useRef(/** @type {HTMLUListElement | null} */ (null));
  useLayoutEffect(() => {
    const [box, item] = [list.current, list.current?.children[chosen.value]];
    if (!box || !(item instanceof HTMLElement)) return;
    const least = item.offsetTop + item.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(item.offsetTop, Math.max(box.scrollTop, least));
  }, [chosen.value]);
  return (
    <>
      <div class="row instruction">
        <p class={refusal.value ? "error-text" : undefined} role="status">
          {refusal.value || instruction(trail, review)}
        </p>
        <button disabled={trail.links.length === 0 || trail.is_pinned} onClick={() => edit({})}>
          Clear {trail.label}
        </button>
      </div>
      <div
        class={`trails ${review.link_km.length ? "with-runs" : ""} ${review.asks_wavelengths ? besideOrAbove : ""}`}
      >
        <ul ref={list} aria-label="Lightpaths">
          {trails.map((each, position) => (
            <li key={each.label}>
              <button aria-pressed={each === trail} onClick={() => choose(position)}>
                <strong>{each.label}</strong>{" "}
                <span class="way">
                  {each.is_backup
                    ? "backup"
                    : endsText({ source: each.nodes[0], target: each.target }, exercise.scenario)}{" "}
                  <span class="muted">
                    {wayText(each)}
                    {exercise.task === "pack" ? blockText(each) : colorsText(each) + runsText(each)}
                    {each.is_pinned && " · in service"}
                  </span>
                </span>
                <Tick trail={each} />
              </button>
            </li>
          ))}
        </ul>
        {review.asks_wavelengths && <WavelengthGrid review={review} trail={trail} />}
      </div>
      {faults.length > 1 && (
        <ul class="faults error-text" aria-label="More faults">
          {faults.slice(1).map(({ text }) => (
            <li>{text}</li>
          ))}
        </ul>
      )}
    </>
  );
}

/** @param {{trail: Trail}} props */
function Tick({ trail }) {
  if (!trail.is_faulty && !trail.is_finished) return null;
  const [name, sign] = trail.is_faulty ? ["faulty", "✕"] : ["done", "✓"];
  return (
    <span class={name} role="img" aria-label={name}>
      {sign}
    </span>
  );
}

/** @param {Trail} trail */
function wayText({ nodes, arrives }) {
  return nodes.length === 1 ? "no route" : `${nodes.join("–")}${arrives ? "" : "–…"}`;
}

/** @param {Trail} trail */
function colorsText({ wavelengths }) {
  const runs = wavelengths.filter((each, hop) => each !== wavelengths[hop - 1]);
  return wavelengths.some(Boolean) ? ` · ${runs.map((each) => `λ${each || "?"}`).join(" ")}` : "";
}

/** @param {Trail} trail */
function blockText({ slots, wavelengths: [lowest] }) {
  return lowest ? ` · at ${wavelengthText(lowest, slots)}` : ` · ${slots} wide`;
}

/** @param {Trail} trail */
function runsText({ links, runs, regenerators }) {
  if (!links.length || !runs.length) return "";
  const places = regenerators.length ? ` · regenerated at ${regenerators.join(", ")}` : "";
  return `${places} · ${runs.map(({ km }) => grouped(km)).join("\u00a0+\u00a0")}\u00a0km`;
}

/** @param {Trail} trail @param {Review} review */
function instruction(trail, { exercise, asks_routes, asks_wavelengths }) {
  const { title, nodes, arrives, is_finished, is_pinned } = trail;
  const orSkip = exercise.task === "fit" && nodes.length === 1 ? " To leave it out, choose another." : "";
  if (!arrives) return trailInstruction(title, trail) + orSkip;
  if (exercise.task === "regenerate") {
    return trail.is_faulty
      ? `Click a node on ${title} to regenerate it there, or one of its links to reroute it.`
      : `Choose another lightpath. Or click a node on this one to add or remove a regenerator, or a link to reroute it.`;
  }
  if (!is_finished && exercise.task === "pack") {
    return `In the grid, click the lowest of the ${counted(trail.slots, "slot")} for ${title}.`;
  }
  if (!is_finished) return `Choose a wavelength for ${title} in the grid.`;
  if (is_pinned) return `In service, ${title} must stay as it is. Choose another.`;
  if (!asks_routes) return `Change ${title} in the grid, or choose another.`;
  const regrid = asks_wavelengths ? " The grid changes its wavelength." : "";
  return trailInstruction(title, trail) + regrid;
}
