import { coordinatesOf, findNode, type Point } from "@tree/graph";
import type { Frame, LineVisitor } from "./frame.js";
import type { LegendItem } from "./legend.js";
import { drawStrokes } from "./strokes.js";
import { element, pixels } from "./svg.js";
import type { Theme } from "./theme.js";

interface Look {
  readonly colour: string;
  readonly shape: keyof typeof OUTLINES;
}

/** A site to mark, and to name whatever the name covers. */
export interface Marker extends Look {
  readonly point: Point;
  /** What the site is. */
  readonly title: string;
  /** Where it is. */
  readonly name?: string;
}

export interface PlacedMarker extends Marker {
  readonly x: number;
  readonly y: number;
}

/** Nodes of one kind to mark, such as the rival's existing sites. There may be many. */
export interface Pins extends Look {
  readonly nodes: readonly (string | number)[];
}

/** A broad band under some stretches of the network. */
export interface Band {
  readonly colour: string;
  readonly width: number;
  /** `butt` ends exactly where the stretch does. `round` also shows a single point. */
  readonly cap: "round" | "butt";
  /** About how many lines `trace` draws. */
  readonly expected: number;
  readonly trace: (frame: Frame, pen: LineVisitor) => void;
}

export const MARKER_RADIUS = 12;
export const PIN_RADIUS = 8;
const MOST_PINS = 1000;

const OUTLINES = {
  star: "m0 -12l3.2 7.6l8.2 .7l-6.3 5.4l2 8l-7.1 -4.3l-7.1 4.3l2 -8l-6.3 -5.4l8.2 -.7z",
  diamond: "m0 -10l9 10l-9 10l-9 -10z",
  square: "m-6 -6h12v12h-12z",
  triangle: "m0 -8.5l8 14h-16z",
  ring: "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0z",
};

function drawShape({ shape, colour }: Look, x: number, y: number, theme: Theme): string {
  const outline = { d: `M${pixels(x)} ${pixels(y)}${OUTLINES[shape]}` };
  const joins = { "stroke-linejoin": "round" };
  if (shape === "ring")
    return element("path", { ...outline, fill: "none", stroke: colour, "stroke-width": 1.5 });
  return (
    element("path", { ...outline, stroke: theme.paper, "stroke-width": 4, ...joins }) +
    element("path", { ...outline, class: shape, fill: colour, stroke: theme.ink, ...joins })
  );
}

export function markerSymbol(look: Look, theme: Theme): LegendItem["symbol"] {
  return (x, y) => drawShape(look, x + 8, y, theme);
}

export function placeMarker(frame: Frame, marker: Marker): PlacedMarker {
  const [x, y] = frame.project(coordinatesOf(frame.graph, frame.geometry, marker.point));
  return { ...marker, x, y };
}

/** Draws marks, the first on top. One that a marker would hide grows, and shows around it. */
export function drawMarks(
  markers: readonly PlacedMarker[],
  pins: readonly (Look & { readonly x: number; readonly y: number })[],
  theme: Theme,
): string {
  const shapes = [...markers, ...pins].map((mark, index) => {
    const { x, y } = mark;
    const shape = drawShape(mark, x, y, theme);
    const above = markers
      .slice(0, index)
      .filter((other) => Math.hypot(x - other.x, y - other.y) < 7);
    if (above.length === 0) return shape;
    const scale = (index < markers.length ? 1 : 1.4) + 0.7 * above.length;
    const transform = `translate(${pixels(x)} ${pixels(y)}) scale(${pixels(scale)}) translate(${pixels(-x)} ${pixels(-y)})`;
    return element("g", { transform, "stroke-width": 1 / scale }, shape);
  });
  return shapes.reverse().join("");
}

/** The nodes that get a pin: of those that would lie on top of one another, only the first. */
export function pinnedNodes({ graph, x, y, width, height }: Frame, { nodes }: Pins): number[] {
  const inside = nodes
    .map((id) => findNode(graph.ids, id))
    .filter((node) => x[node] >= 0 && x[node] <= width && y[node] >= 0 && y[node] <= height);
  const cell = inside.length > MOST_PINS ? 2 * PIN_RADIUS : 1;
  const cellOf = (node: number): number =>
    Math.floor(y[node] / cell) * Math.ceil(width + 1) + Math.floor(x[node] / cell);
  const taken = new Set<number>();
  return inside.filter((node) => !taken.has(cellOf(node)) && taken.add(cellOf(node)));
}

export function drawBand(frame: Frame, { colour, width, cap, expected, trace }: Band): string {
  const style = { width: expected > 2000 ? width / 2 : width, cap, expected };
  return drawStrokes(frame, style, (penOf) => {
    trace(frame, penOf(colour));
  }).svg;
}
