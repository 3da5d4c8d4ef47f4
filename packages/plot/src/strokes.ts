import type { Frame, LineVisitor } from "./frame.js";
import { element, pixels } from "./svg.js";

const MOST_STROKES = 60_000;
const OVERHANG = 20;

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
  for (let grid = expected > MOST_STROKES / 4 ? 1 : 0.1; ; grid = Math.max(1, 2 * grid)) {
    const paths = new Map<string, string[]>();
    const pens = new Map<string, LineVisitor>();
    const seen = new Set<number>();
    const columns = Math.ceil((frame.width + 2 * OVERHANG) / grid) + 1;
    const cells = columns * (Math.ceil((frame.height + 2 * OVERHANG) / grid) + 1);
    const cellOf = (x: number, y: number): number =>
      Math.round((y + OVERHANG) / grid) * columns + Math.round((x + OVERHANG) / grid);
    const corner = (cell: number): string =>
      `${pixels((cell % columns) * grid - OVERHANG)} ${pixels(Math.floor(cell / columns) * grid - OVERHANG)}`;
    let hidden = 0;

    const newPen = (colour: string): LineVisitor => {
      const path: string[] = [];
      let at = -1;
      const pen = clipped(frame, (x0, y0, x1, y1) => {
        const from = cellOf(x0, y0);
        const to = cellOf(x1, y1);
        if (seen.size > MOST_STROKES || (from === to && grid >= 1) || seen.has(from * cells + to)) {
          hidden++;
          return;
        }
        seen.add(from * cells + to);
        path.push(`${from === at ? "" : `M${corner(from)}`}L${corner(to)}`);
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

/** Passes on only the part of a line that is in or near the frame (Liang and Barsky). */
function clipped({ width, height }: Frame, visit: LineVisitor): LineVisitor {
  let enter = 0;
  let leave = 1;
  const limit = (start: number, change: number, size: number): void => {
    const low = (-OVERHANG - start) / change;
    const high = (size + OVERHANG - start) / change;
    enter = Math.max(enter, Math.min(low, high));
    leave = Math.min(leave, Math.max(low, high));
  };
  return (x0, y0, x1, y1) => {
    enter = 0;
    leave = 1;
    limit(x0, x1 - x0, width);
    limit(y0, y1 - y0, height);
    if (enter <= leave)
      visit(
        x0 + enter * (x1 - x0),
        y0 + enter * (y1 - y0),
        x0 + leave * (x1 - x0),
        y0 + leave * (y1 - y0),
      );
  };
}
