/** @import { Point } from "./curves.js" */
/** @import { Picture } from "./picture.js" */
/** @import { FiberMark, HopMark, NodeMark, Scene } from "./scene.js" */
import "./Marks.css";
import { loadColor, wavelengthColor } from "../colors.js";
import { counted, wavelengthText } from "../format.js";
import { arrowheadPath, curvePath, pointAlong } from "./curves.js";
import { shortened } from "./labels.js";
import { ARROWHEAD, loadLabel, regeneratorLabel } from "./scene.js";

/** @param {{scene: Scene, picture: Picture}} props */
export function Marks({ scene: { boldness, fibers, hops, halos, ticks, nodes, notes }, picture }) {
  const { litLinks, cut } = picture;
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
          {fibers.map((fiber) => fiberShape(fiber, picture, boldness))}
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
          ({ label, wavelength = 0, slots }) =>
            label &&
            tag(label, "hop-label", wavelengthText(wavelength, slots), wavelengthColor(wavelength, slots)),
        )}
      </g>
      <g>{notes.map(({ box, tone, text }) => tag(box, `note tone-${tone}`, text))}</g>
    </g>
  );
}

/** @param {FiberMark} fiber @param {Picture} picture @param {number} boldness */
function fiberShape(
  { link, curve, title, load, isOneWay, isDimmed, isBroken, isTooLong },
  { highestLoad, isInSlots },
  boldness,
) {
  const share = load ? load / highestLoad : 0;
  const unloaded = isBroken || isTooLong ? "var(--danger)" : load === 0 ? "var(--idle)" : "var(--muted)";
  return (
    <g
      key={`${link} ${title}`}
      class={isDimmed ? "fiber dimmed" : "fiber"}
      style={{ color: load ? loadColor(share) : unloaded }}
    >
      <title>
        {load === undefined ? title : `${title}: ${counted(load, isInSlots ? "slot" : "lightpath")}`}
      </title>
      <path
        d={curvePath(curve)}
        stroke-width={Math.max(1, (1.5 + 3 * share) * boldness)}
        stroke-dasharray={isBroken ? "7 6" : load === 0 || isTooLong ? "3 4" : undefined}
      />
      {isOneWay && <path class="arrowhead" d={arrowheadPath(curve, ARROWHEAD * Math.sqrt(boldness))} />}
    </g>
  );
}

/** @param {HopMark} hop */
function hopShape({ curve, width, tone, wavelength, slots, isDashed }) {
  return (
    <path
      class={`hop tone-${tone}`}
      d={curvePath(curve)}
      stroke-width={width}
      stroke-linecap={isDashed ? "butt" : "round"}
      stroke-dasharray={isDashed ? "9 6" : undefined}
      style={{ stroke: wavelength ? wavelengthColor(wavelength, slots) : undefined }}
    />
  );
}

/** @param {NodeMark} node */
function nodeShape(node) {
  const { name, x, y, radius: outer, shape, regenerators, regenerates, isDimmed, tone, isCut, label } = node;
  // A triangle holds the node's other shape, in small.
  const radius = regenerators ? outer * 0.42 : outer;
  const inner = radius - 1;
  return (
    <g key={name} class={isDimmed ? "node off-route" : "node"}>
      {tone && <circle class={`ring tone-${tone}`} cx={x} cy={y} r={outer + 4} />}
      {regenerators > 0 && (
        <path class="regenerator" d={`M${x},${y - outer}l${outer * 0.95},${outer * 1.6}h${-outer * 1.9}Z`} />
      )}
      {shape === "converter" && (
        <path
          class={shape}
          d={`M${x},${y - radius}L${x + radius},${y}L${x},${y + radius}L${x - radius},${y}Z`}
        />
      )}
      {shape === "fixed" && (
        <rect class={shape} x={x - inner} y={y - inner} width={2 * inner} height={2 * inner} />
      )}
      {shape === "plain" && !regenerators && <circle class={shape} cx={x} cy={y} r={inner} />}
      {!regenerates && <path class="barred" d={`M${x - outer},${y + outer}l${2 * outer},${-2 * outer}`} />}
      {isCut && cross({ x, y }, tone)}
      {label && (
        <text x={label.x} y={label.y}>
          {shortened(name)}
          {regenerators > 1 && <tspan>{regeneratorLabel(node)}</tspan>}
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
