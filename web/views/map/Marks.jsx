/** @import { FiberMark, HopMark, NodeMark, Scene } from "./scene.js" */
import { loadColor, wavelengthColor } from "../colors.js";
import { counted } from "../format.js";
import { arrowheadPath, curvePath } from "./curves.js";
import { shortened } from "./labels.js";
import { ARROWHEAD } from "./scene.js";

/** @param {{scene: Scene, highestLoad: number}} props */
export function Marks({ scene: { fibers, hops, nodes }, highestLoad }) {
  return (
    <>
      <g class={hops.length > 0 ? "dimmed" : undefined}>
        {fibers.map((fiber, index) => (
          <Fiber key={index} fiber={fiber} highestLoad={highestLoad} />
        ))}
      </g>
      <g>
        {hops.map((hop, index) => (
          <Hop key={index} hop={hop} />
        ))}
      </g>
      <g>
        {nodes.map((node) => (
          <Node key={node.name} node={node} />
        ))}
      </g>
      <g>
        {fibers.map(
          ({ label, load }, index) =>
            label && (
              <Tag
                key={index}
                box={label}
                kind={load && load === highestLoad ? "load highest" : "load"}
                text={String(load)}
              />
            ),
        )}
      </g>
      <g>
        {hops.map(
          ({ label, wavelength }, index) =>
            label && (
              <Tag
                key={index}
                box={label}
                kind="hop-label"
                text={`λ${wavelength}`}
                fill={wavelengthColor(wavelength)}
              />
            ),
        )}
      </g>
    </>
  );
}

/** @param {{fiber: FiberMark, highestLoad: number}} props */
function Fiber({ fiber: { curve, title, load, isOneWay }, highestLoad }) {
  const share = load ? load / highestLoad : 0;
  return (
    <g class="fiber" style={{ color: load ? loadColor(share) : "var(--idle)" }}>
      <title>{load === undefined ? title : `${title}: ${counted(load, "lightpath")}`}</title>
      <path
        d={curvePath(curve)}
        stroke-width={1.5 + 3 * share}
        stroke-dasharray={load === 0 ? "3 4" : undefined}
      />
      {isOneWay && <path class="arrowhead" d={arrowheadPath(curve, ARROWHEAD)} />}
    </g>
  );
}

/** @param {{hop: HopMark}} props */
function Hop({ hop }) {
  return <path class="hop" d={curvePath(hop.curve)} style={{ stroke: wavelengthColor(hop.wavelength) }} />;
}

/** @param {{node: NodeMark}} props */
function Node({ node: { name, x, y, radius, converts, isDimmed, label } }) {
  return (
    <g class={isDimmed ? "node off-route" : "node"}>
      <title>{converts ? `${name}: converts wavelengths` : name}</title>
      {converts ? (
        <path
          class="converter"
          d={`M${x},${y - radius}L${x + radius},${y}L${x},${y + radius}L${x - radius},${y}Z`}
        />
      ) : (
        <circle cx={x} cy={y} r={radius - 1} />
      )}
      {label && (
        <text x={label.x} y={label.y}>
          {shortened(name)}
        </text>
      )}
    </g>
  );
}

/** @param {{box: import("./labels.js").Box, kind: string, text: string, fill?: string}} props */
function Tag({ box: { x, y, width, height }, kind, text, fill }) {
  return (
    <g class={`tag ${kind}`}>
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx="5" style={{ fill }} />
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}
