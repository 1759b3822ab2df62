/** @import { Point } from "./curves.js" */
/** @import { Picture } from "./picture.js" */
/** @import { FiberMark, HopMark, NodeMark, Scene } from "./scene.js" */
import "./Marks.css";
import { loadColor, wavelengthColor } from "../colors.js";
import { counted } from "../format.js";
import { arrowheadPath, curvePath, pointAlong } from "./curves.js";
import { shortened } from "./labels.js";
import { ARROWHEAD, loadLabel } from "./scene.js";

/** @param {{scene: Scene, picture: Picture}} props */
export function Marks({ scene: { boldness, fibers, hops, halos, ticks, nodes, notes }, picture }) {
  const { highestLoad, litLinks, cut } = picture;
  const planned = picture.isStale && picture.loads ? "stale" : undefined;
  return (
    <g class={cut && litLinks ? "marks shows-cut" : "marks"} aria-hidden="true">
      <g>
        {halos.map(
          ({ curve, tone, isCut }) => !isCut && <path class={`halo tone-${tone}`} d={curvePath(curve)} />,
        )}
      </g>
      <g class={planned}>
        <g class={hops.length > 0 && !litLinks ? "behind-routes" : undefined}>
          {fibers.map((fiber) => fiberShape(fiber, highestLoad, boldness))}
        </g>
        <g>{hops.map(hopShape)}</g>
        <g>
          {ticks.map(({ from, to }) => (
            <path class="cut-tick" d={`M${from.x},${from.y}L${to.x},${to.y}`} />
          ))}
        </g>
        <g>
          {nodes.map(
            ({ x, y, radius, isInsideCut }) =>
              isInsideCut && <circle class="cut-side" cx={x} cy={y} r={radius * 1.5 + 3} />,
          )}
        </g>
      </g>
      <g>{nodes.map(nodeShape)}</g>
      <g>{halos.map(({ curve, tone, isCut }) => isCut && cross(pointAlong(curve, 0.5), tone))}</g>
      <g class={planned}>
        {fibers.map(
          (fiber) =>
            fiber.label && tag(fiber.label, fiber.isBottleneck ? "load highest" : "load", loadLabel(fiber)),
        )}
      </g>
      <g>
        {hops.map(
          ({ label, wavelength = 0 }) =>
            label && tag(label, "hop-label", `λ${wavelength}`, wavelengthColor(wavelength)),
        )}
      </g>
      <g>{notes.map(({ box, tone, text }) => tag(box, `note tone-${tone}`, text))}</g>
    </g>
  );
}

/** @param {FiberMark} fiber @param {number} highestLoad @param {number} boldness */
function fiberShape({ link, curve, title, load, isOneWay, isDimmed, isBroken }, highestLoad, boldness) {
  const share = load ? load / highestLoad : 0;
  const unloaded = isBroken ? "var(--danger)" : load === 0 ? "var(--idle)" : "var(--muted)";
  return (
    <g
      key={`${link} ${title}`}
      class={isDimmed ? "fiber dimmed" : "fiber"}
      style={{ color: load ? loadColor(share) : unloaded }}
    >
      <title>{load === undefined ? title : `${title}: ${counted(load, "lightpath")}`}</title>
      <path
        d={curvePath(curve)}
        stroke-width={Math.max(1, (1.5 + 3 * share) * boldness)}
        stroke-dasharray={isBroken ? "7 6" : load === 0 ? "3 4" : undefined}
      />
      {isOneWay && <path class="arrowhead" d={arrowheadPath(curve, ARROWHEAD * Math.sqrt(boldness))} />}
    </g>
  );
}

/** @param {HopMark} hop */
function hopShape({ curve, width, tone, wavelength, isDashed }) {
  return (
    <path
      class={`hop tone-${tone}`}
      d={curvePath(curve)}
      stroke-width={width}
      stroke-linecap={isDashed ? "butt" : "round"}
      stroke-dasharray={isDashed ? "9 6" : undefined}
      style={{ stroke: wavelength ? wavelengthColor(wavelength) : undefined }}
    />
  );
}

/** @param {NodeMark} node */
function nodeShape({ name, x, y, radius, shape, isDimmed, tone, isCut, label }) {
  const inner = radius - 1;
  return (
    <g key={name} class={isDimmed ? "node off-route" : "node"}>
      {tone && <circle class={`ring tone-${tone}`} cx={x} cy={y} r={radius + 4} />}
      {shape === "converter" && (
        <path
          class={shape}
          d={`M${x},${y - radius}L${x + radius},${y}L${x},${y + radius}L${x - radius},${y}Z`}
        />
      )}
      {shape === "fixed" && (
        <rect class={shape} x={x - inner} y={y - inner} width={2 * inner} height={2 * inner} />
      )}
      {shape === "plain" && <circle class={shape} cx={x} cy={y} r={inner} />}
      {isCut && cross({ x, y }, tone)}
      {label && (
        <text x={label.x} y={label.y}>
          {shortened(name)}
        </text>
      )}
    </g>
  );
}

/** @param {Point} center @param {string} [tone] */
function cross({ x, y }, tone) {
  return (
    <g class={`break tone-${tone}`}>
      <circle cx={x} cy={y} r="9" />
      <path d={`M${x - 5},${y - 5}l10,10m0,-10l-10,10`} />
    </g>
  );
}

/** @param {import("./labels.js").Box} box @param {string} kind @param {string} text @param {string} [fill] */
function tag({ x, y, width, height }, kind, text, fill) {
  return (
    <g class={`tag ${kind}`}>
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx="5" style={{ fill }} />
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}
