// The grid is drawn by one routine: on a canvas for the page, and as SVG for a file.
import { svgElement } from "../downloads/standalone.js";
import { tokenColor } from "../downloads/theme.js";

/**
 * Colors are tokens, such as "var(--ink)".
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {object} Painter
 * @property {(box: Box, color: string, opacity?: number) => void} fill
 * @property {(box: Box, color: string) => void} outline
 * @property {(text: string, x: number, y: number, color: string, align?: "start" | "middle" | "end") => void} text
 * @property {(x: number, y: number, color: string, radius: number) => void} diamond
 */

const FONT = { "font-size": "11px", "font-family": "system-ui, sans-serif" };

/** @param {number} x @param {number} y @param {number} radius */
const diamondPath = (x, y, radius) =>
  `M${x - radius} ${y}L${x} ${y - radius}L${x + radius} ${y}L${x} ${y + radius}z`;

/** Clears the canvas and sizes it for the screen. @param {HTMLCanvasElement} canvas @param {{width: number, height: number}} size */
export function screenPainter(canvas, { width, height }) {
  const density = devicePixelRatio * (canvas.currentCSSZoom ?? 1);
  [canvas.width, canvas.height] = [width * density, height * density];
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(density, density);
  return canvasPainter(context);
}

/** @param {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} context @returns {Painter} */
export function canvasPainter(context) {
  context.font = Object.values(FONT).join(" ");
  context.textBaseline = "middle";
  context.lineWidth = 2;
  return {
    fill({ x, y, width, height }, color, opacity = 1) {
      context.globalAlpha = opacity;
      context.fillStyle = tokenColor(color);
      context.fillRect(x, y, width, height);
      context.globalAlpha = 1;
    },
    outline({ x, y, width, height }, color) {
      context.strokeStyle = tokenColor(color);
      context.strokeRect(x + 1, y + 1, width - 2, height - 2);
    },
    text(text, x, y, color, align = "middle") {
      context.fillStyle = tokenColor(color);
      context.textAlign = align === "middle" ? "center" : align;
      // Wide letters are squeezed, where they would run off the left edge.
      context.fillText(text, x, y + 0.5, align === "end" ? x : undefined);
    },
    diamond(x, y, color, radius) {
      context.fillStyle = tokenColor(color);
      context.fill(new Path2D(diamondPath(x, y, radius)));
    },
  };
}

/** @param {SVGGElement} layer @returns {Painter} */
export function svgPainter(layer) {
  for (const [name, value] of Object.entries({ ...FONT, "text-anchor": "middle" }))
    layer.setAttribute(name, value);
  return {
    fill: (box, color, opacity = 1) =>
      layer.append(svgElement("rect", { ...box, fill: tokenColor(color), ...(opacity < 1 && { opacity }) })),
    outline: (box, color) =>
      layer.append(
        svgElement("rect", { ...box, fill: "none", stroke: tokenColor(color), "stroke-width": 2 }),
      ),
    text: (text, x, y, color, align) =>
      layer.append(
        svgElement(
          "text",
          { x, y: y + 4, fill: tokenColor(color), ...(align && { "text-anchor": align }) },
          text,
        ),
      ),
    diamond: (x, y, color, radius) =>
      layer.append(svgElement("path", { d: diamondPath(x, y, radius), fill: tokenColor(color) })),
  };
}
