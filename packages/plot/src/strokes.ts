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
  const isDense = expected / frame.zoom ** 2 > FEW_STROKES;
  let grid = new Grid(frame, isDense ? 1 : expected > FEW_STROKES ? 0.5 : FINEST);
  trace(grid.penOf);
  while (grid.count > MOST_STROKES) {
    grid = new Grid(frame, Math.max(0.5, 2 * grid.step));
    trace(grid.penOf);
  }

  const content = Array.from(grid.lines, ([stroke, ends]) =>
    ends.length > 0 ? element("path", { stroke, d: grid.pathThrough(ends) }) : "",
  );
  const style = {
    fill: "none",
    "stroke-width": width,
    "stroke-linecap": cap,
    "stroke-linejoin": "round",
    "stroke-dasharray": dashes,
    opacity,
  };
  return { svg: element("g", style, content.join("")), hidden: grid.hidden };
}

/** Distinct lines between the points of a grid, which are numbered row by row. */
class Grid {
  /** The lines of each colour, as start, end, start, end … */
  readonly lines = new Map<string, number[]>();
  readonly step: number;
  count = 0;
  hidden = 0;
  private readonly frame: Frame;
  private readonly columns: number;
  private readonly pens = new Map<string, LineVisitor>();
  /** A hash table of the lines so far. A `Set` of such large numbers would box each. */
  private seen = new Float64Array(2 ** 8).fill(-1);

  constructor(frame: Frame, step: number) {
    this.frame = frame;
    this.step = step;
    this.columns = Math.ceil((frame.width + 2 * OVERHANG) / step) + 1;
  }

  readonly penOf = (colour: string): LineVisitor => this.pens.get(colour) ?? this.newPen(colour);

  private newPen(colour: string): LineVisitor {
    const { step, columns } = this;
    const pointAt = (x: number, y: number): number =>
      Math.round((y + OVERHANG) / step) * columns + Math.round((x + OVERHANG) / step);
    const ends: number[] = [];
    const pen = clipped(this.frame, (x0, y0, x1, y1) => {
      if (this.count > MOST_STROKES) return;
      const from = pointAt(x0, y0);
      const to = pointAt(x1, y1);
      if ((from === to && step > FINEST) || !this.add(from, to)) this.hidden++;
      else ends.push(from, to);
    });
    this.lines.set(colour, ends);
    this.pens.set(colour, pen);
    return pen;
  }

  /** Whether the line is new. */
  private add(from: number, to: number): boolean {
    const { seen } = this;
    const mask = seen.length - 2;
    let slot = (Math.imul(Math.imul(from, 0x9e3779b1) ^ to, 0x85ebca6b) >>> 8) & mask;
    for (; seen[slot] >= 0; slot = (slot + 2) & mask)
      if (seen[slot] === from && seen[slot + 1] === to) return false;
    seen[slot] = from;
    seen[slot + 1] = to;
    if (4 * ++this.count <= seen.length) return true;
    this.seen = new Float64Array(8 * seen.length).fill(-1);
    this.count = 0;
    for (let i = 0; i < seen.length; i += 2) if (seen[i] >= 0) this.add(seen[i], seen[i + 1]);
    return true;
  }

  pathThrough(ends: readonly number[]): string {
    const { step, columns } = this;
    const xOf = (point: number): number => (point % columns) * step - OVERHANG;
    const yOf = (point: number): number => Math.floor(point / columns) * step - OVERHANG;
    const parts: string[] = [];
    for (let i = 0; i < ends.length; i += 2) {
      const from = ends[i];
      const to = ends[i + 1];
      if (i === 0 || from !== ends[i - 1]) parts.push(`M${pixels(xOf(from))} ${pixels(yOf(from))}`);
      // Among many lines most are short, and a step takes fewer digits than a place.
      if (step > FINEST) parts.push(`l${xOf(to) - xOf(from)} ${yOf(to) - yOf(from)}`);
      else parts.push(`L${pixels(xOf(to))} ${pixels(yOf(to))}`);
    }
    return parts.join("");
  }
}
