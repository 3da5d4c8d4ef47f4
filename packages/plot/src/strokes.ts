import type { Frame } from "./frame.js";
import { element, pixels } from "./svg.js";
import { clipped, OVERHANG, type LineVisitor } from "./trace.js";

const MOST_STROKES = 100_000;
/** Up to so many lines are drawn to a tenth of a pixel. */
const FEW_STROKES = 15_000;
const FINEST = 0.1;

/** Lines in several colours, as one path each. */
export interface Strokes {
  readonly svg: string;
  /** How many pieces within the frame were too short to show, or lay under others. */
  readonly hidden: number;
}

interface StrokeStyle {
  readonly width: number;
  readonly cap?: "round" | "butt";
  readonly dashes?: string;
  readonly opacity?: string;
  /** About how many lines there will be. */
  readonly expected: number;
}

/**
 * Snaps lines to a grid and drops those that vanish or repeat, on ever coarser grids until few enough
 * are left. Lines that meet still meet on the grid, so the network stays in one piece.
 */
export function drawStrokes(
  frame: Frame,
  { width, cap = "round", dashes, opacity, expected }: StrokeStyle,
  trace: (penOf: (colour: string) => LineVisitor) => void,
): Strokes {
  for (let grid = expected > FEW_STROKES ? 0.5 : FINEST; ; grid = Math.max(0.5, 2 * grid)) {
    const paths = new Map<string, string[]>();
    const pens = new Map<string, LineVisitor>();
    const seen = new Set<number>();
    const columns = Math.ceil((frame.width + 2 * OVERHANG) / grid) + 1;
    const cells = columns * (Math.ceil((frame.height + 2 * OVERHANG) / grid) + 1);
    const cellOf = (x: number, y: number): number =>
      Math.round((y + OVERHANG) / grid) * columns + Math.round((x + OVERHANG) / grid);
    const corner = (cell: number): string =>
      `${pixels((cell % columns) * grid - OVERHANG)} ${pixels(Math.floor(cell / columns) * grid - OVERHANG)}`;
    // Among many lines most are short, and a step takes fewer digits than a place.
    const step = (from: number, to: number): string =>
      grid > FINEST
        ? `l${((to % columns) - (from % columns)) * grid} ${(Math.floor(to / columns) - Math.floor(from / columns)) * grid}`
        : `L${corner(to)}`;
    let hidden = 0;

    const newPen = (colour: string): LineVisitor => {
      const path: string[] = [];
      let at = -1;
      const pen = clipped(frame, (x0, y0, x1, y1) => {
        const from = cellOf(x0, y0);
        const to = cellOf(x1, y1);
        if (
          seen.size > MOST_STROKES ||
          (from === to && grid > FINEST) ||
          seen.has(from * cells + to)
        ) {
          hidden++;
          return;
        }
        seen.add(from * cells + to);
        path.push(`${from === at ? "" : `M${corner(from)}`}${step(from, to)}`);
        at = to;
      });
      paths.set(colour, path);
      pens.set(colour, pen);
      return pen;
    };
    trace((colour) => pens.get(colour) ?? newPen(colour));
    if (seen.size > MOST_STROKES) continue;

    const content = Array.from(paths, ([stroke, path]) =>
      path.length > 0 ? element("path", { stroke, d: path.join("") }) : "",
    );
    const style = {
      fill: "none",
      "stroke-width": width,
      "stroke-linecap": cap,
      "stroke-linejoin": "round",
      "stroke-dasharray": dashes,
      opacity,
    };
    return { svg: element("g", style, content.join("")), hidden };
  }
}
