import { coordinatesOf, traceSegment, type Point, type Segment, type Tree } from "@tree/graph";
import type { Frame } from "./frame.js";
import type { LegendItem } from "./legend.js";
import { drawStrokes } from "./strokes.js";
import { element, pixels } from "./svg.js";
import type { Theme } from "./theme.js";

/** A site to mark. */
export interface Marker {
  readonly point: Point;
  readonly label: string;
  readonly colour: string;
  readonly shape: "star" | "diamond" | "square";
}

/** A broad band under some stretches of the network. */
export interface Band {
  readonly colour: string;
  readonly width: number;
  /** `butt` ends exactly where the stretch does. `round` also shows a single point. */
  readonly cap: "round" | "butt";
  readonly segments: readonly Segment[];
  readonly nodes?: readonly string[];
}

const OUTLINES = {
  star: "m0 -12l3.2 7.6l8.2 .7l-6.3 5.4l2 8l-7.1 -4.3l-7.1 4.3l2 -8l-6.3 -5.4l8.2 -.7z",
  diamond: "m0 -10l9 10l-9 10l-9 -10z",
  square: "m-6 -6h12v12h-12z",
};

export function markerSymbol(
  { shape, colour }: Pick<Marker, "shape" | "colour">,
  theme: Theme,
): LegendItem["symbol"] {
  return (x, y) => {
    const d = `M${pixels(x + 8)} ${pixels(y)}${OUTLINES[shape]}`;
    const halo = element("path", {
      d,
      stroke: theme.paper,
      "stroke-width": 4,
      "stroke-linejoin": "round",
    });
    return (
      halo +
      element("path", {
        d,
        class: shape,
        fill: colour,
        stroke: theme.ink,
        "stroke-linejoin": "round",
      })
    );
  };
}

export function drawBand(
  tree: Tree,
  frame: Frame,
  { colour, width, cap, segments, nodes = [] }: Band,
): string {
  const expected = segments.length + nodes.length;
  return drawStrokes(
    frame,
    { width: expected > 2000 ? width / 2 : width, cap, expected },
    (penOf) => {
      const pen = penOf(colour);
      const lines = (vertices: readonly (readonly [number, number])[]): void => {
        vertices
          .map(frame.project)
          .reduce(([x0, y0], next) => (pen(x0, y0, next[0], next[1]), next));
      };
      for (const segment of segments) lines(traceSegment(tree, frame.geometry, segment));
      if (segments.length === 0)
        for (const node of nodes)
          lines([0, 1].map(() => coordinatesOf(tree, frame.geometry, { node })));
    },
  ).svg;
}
