import { coordinatesOf, findNode, type Point } from "@tree/graph";
import { isInView, type Frame } from "./frame.js";
import type { LegendItem } from "./legend.js";
import { drawStrokes } from "./strokes.js";
import { element, pixels, text } from "./svg.js";
import type { Theme } from "./theme.js";
import type { LineVisitor } from "./trace.js";

export interface Look {
  readonly colour: string;
  readonly shape: keyof typeof OUTLINES;
  /** A number or letter inside the shape. Such a badge steps aside rather than hide another mark. */
  readonly mark?: string;
  /** What a page that shows the picture may know the mark by, as `data-site`. */
  readonly role?: "new" | "reply" | "yours" | "closed" | "theirs" | "candidate";
}

/** One site to mark. */
export interface Marker extends Look {
  readonly point: Point;
  /** What the site is. With this it gets a callout. */
  readonly title?: string;
  /** Where it is. */
  readonly name?: string;
}

/** A mark at its pixel. */
export interface Placed extends Look {
  readonly x: number;
  readonly y: number;
  /** The id of its node. */
  readonly id?: string | undefined;
}

export type PlacedMarker = Marker & Placed;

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
const PIN_RADIUS = 8;
const MOST_PINS = 500;

const circle = (r: number): string =>
  `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

const OUTLINES = {
  star: "m0 -12l3.2 7.6l8.2 .7l-6.3 5.4l2 8l-7.1 -4.3l-7.1 4.3l2 -8l-6.3 -5.4l8.2 -.7z",
  diamond: "m0 -10l9 10l-9 10l-9 -10z",
  square: "m-6 -6h12v12h-12z",
  cross: "m0 -3l5 -5l3 3l-5 5l5 5l-3 3l-5 -5l-5 5l-3 -3l5 -5l-5 -5l3 -3z",
  triangle: "m0 -8.5l8 14h-16z",
  disc: circle(10.5),
  lozenge: "m0 -13l13 13l-13 13l-13 -13z",
  ring: circle(7),
  ringlet: circle(3),
};

export function pinRadius({ shape }: Look): number {
  return shape === "ringlet" ? 4 : PIN_RADIUS;
}

function drawShape({ shape, colour, mark }: Look, x: number, y: number, theme: Theme): string {
  const outline = { d: `M${pixels(x)} ${pixels(y)}${OUTLINES[shape]}` };
  const joins = { "stroke-linejoin": "round" };
  if (shape === "ring")
    return element("path", { ...outline, fill: "none", stroke: colour, "stroke-width": 1.5 });
  if (shape === "ringlet")
    return element("path", {
      ...outline,
      fill: theme.paper,
      "fill-opacity": "0.7",
      stroke: colour,
    });
  const lettering = { fill: theme.paper, "font-weight": "bold", "text-anchor": "middle" };
  const size = (mark?.length ?? 0) > 2 ? 9 : 12.5;
  return (
    element("path", { ...outline, stroke: theme.paper, "stroke-width": 4, ...joins }) +
    element("path", { ...outline, class: shape, fill: colour, stroke: theme.ink, ...joins }) +
    (mark ? text(mark, x, y + 0.36 * size, { ...lettering, "font-size": size }) : "")
  );
}

export function markerSymbol(look: Look, theme: Theme): LegendItem["symbol"] {
  return (x, y) => drawShape(look, x + 8, y, theme);
}

export function placeMarker(frame: Frame, marker: Marker): PlacedMarker {
  const { point } = marker;
  const [x, y] = coordinatesOf(frame.graph, frame.geometry, point);
  return {
    ...marker,
    x: frame.toX(x),
    y: frame.toY(y),
    id: "node" in point ? point.node : undefined,
  };
}

/**
 * Draws marks, the first on top, with `between` over the pins and under the markers. One that a
 * marker would hide grows, and shows around it.
 */
export function drawMarks(
  markers: readonly Placed[],
  pins: readonly Placed[],
  between: string,
  theme: Theme,
): string {
  const shapes = [...markers, ...pins].map((mark, index) => {
    const { x, y, id, role, shape } = mark;
    const above = markers
      .slice(0, shape === "ringlet" ? 0 : index)
      .filter((other) => Math.hypot(x - other.x, y - other.y) < 7);
    const scale = (index < markers.length ? 1 : 1.4) + 0.7 * above.length;
    const transform = `translate(${pixels(x)} ${pixels(y)}) scale(${pixels(scale)}) translate(${pixels(-x)} ${pixels(-y)})`;
    const growth = above.length > 0 ? { transform, "stroke-width": 1 / scale } : {};
    const attributes = { "data-node": id, "data-site": role, ...growth };
    return element("g", attributes, drawShape(mark, x, y, theme));
  });
  return shapes.toSpliced(markers.length, 0, between).reverse().join("");
}

/** The pins in view. Of those that would lie on top of one another, only the first. */
export function placePins(frame: Frame, { nodes, ...look }: Pins): (Placed & { node: number })[] {
  const { graph, x, y, width } = frame;
  const inside = nodes
    .map((id) => findNode(graph.ids, id))
    .filter((node) => isInView(frame, x[node], y[node]));
  const cell = inside.length > MOST_PINS ? 2 * PIN_RADIUS : 1;
  const cellOf = (node: number): number =>
    Math.floor(y[node] / cell) * Math.ceil(width + 1) + Math.floor(x[node] / cell);
  const taken = new Set<number>();
  return inside
    .filter((node) => !taken.has(cellOf(node)) && taken.add(cellOf(node)))
    .map((node) => ({ ...look, node, id: graph.ids.idOf(node), x: x[node], y: y[node] }));
}

export function drawBand(frame: Frame, { colour, width, cap, expected, trace }: Band): string {
  const style = { width: expected > 2000 ? width / 2 : width, cap, expected };
  return drawStrokes(frame, style, (penOf) => {
    trace(frame, penOf(colour));
  }).svg;
}
