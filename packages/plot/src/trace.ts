import type { Frame } from "./frame.js";

export type LineVisitor = (x0: number, y0: number, x1: number, y1: number) => void;

/** Lines are drawn this many pixels beyond the frame, so that their ends do not show. */
export const OVERHANG = 20;

/** Visits the straight pieces of a line that is given in coordinates, as x, y, x, y … */
export function traceLine({ toX, toY }: Frame, line: readonly number[], visit: LineVisitor): void {
  for (let i = 2; i < line.length; i += 2)
    visit(toX(line[i - 2]), toY(line[i - 1]), toX(line[i]), toY(line[i + 1]));
}

/** Visits the straight pieces of an edge, from its `from` on. It skips bends within `finest` pixels. */
export function traceEdge(frame: Frame, edge: number, visit: LineVisitor, finest = 0): void {
  const { network, bends, bendStart, x, y } = frame;
  let x0 = x[network.from[edge]];
  let y0 = y[network.from[edge]];
  for (let i = bendStart[edge]; i < bendStart[edge + 1]; i += 2) {
    const x1 = frame.toX(bends[i]);
    const y1 = frame.toY(bends[i + 1]);
    if (Math.abs(x1 - x0) + Math.abs(y1 - y0) < finest) continue;
    visit(x0, y0, x1, y1);
    x0 = x1;
    y0 = y1;
  }
  visit(x0, y0, x[network.to[edge]], y[network.to[edge]]);
}

/** The same for drawing: it skips an edge that cannot reach into view, and bends that would not show. */
export function traceInView(frame: Frame, edge: number, visit: LineVisitor, finest: number): void {
  const { network, x, y, width, height } = frame;
  const from = network.from[edge];
  const to = network.to[edge];
  const span = frame.spans[edge] * frame.scale;
  const beyond = Math.max(-x[from], x[from] - width, -y[from], y[from] - height);
  if (beyond > span + OVERHANG) return;
  if (span < 2 * finest) visit(x[from], y[from], x[to], y[to]);
  else traceEdge(frame, edge, visit, finest);
}

/** Visits the pieces of an edge between two offsets. */
export function traceStretch(
  frame: Frame,
  { edge, start, end }: { edge: number; start: number; end: number },
  visit: LineVisitor,
): void {
  const length = frame.network.length[edge];
  if (start <= 0 && end >= length) {
    traceEdge(frame, edge, visit);
    return;
  }
  let total = 0;
  traceEdge(frame, edge, (x0, y0, x1, y1) => (total += Math.hypot(x1 - x0, y1 - y0)));
  let walked = 0;
  traceEdge(frame, edge, (x0, y0, x1, y1) => {
    const size = Math.hypot(x1 - x0, y1 - y0);
    const enter = Math.max(0, ((total * start) / length - walked) / size);
    const leave = Math.min(1, ((total * end) / length - walked) / size);
    walked += size;
    if (enter < leave) visitPart([x0, y0, x1, y1], enter, leave, visit);
  });
}

function visitPart(line: number[], enter: number, leave: number, visit: LineVisitor): void {
  const [x0, y0, x1, y1] = line;
  const [dx, dy] = [x1 - x0, y1 - y0];
  visit(x0 + enter * dx, y0 + enter * dy, x0 + leave * dx, y0 + leave * dy);
}

/** Passes on only the part of a line that is in or near the frame (Liang and Barsky). */
export function clipped({ width, height }: Frame, visit: LineVisitor): LineVisitor {
  let enter = 0;
  let leave = 1;
  const limit = (start: number, change: number, size: number): void => {
    const low = (-OVERHANG - start) / change;
    const high = (size + OVERHANG - start) / change;
    enter = Math.max(enter, Math.min(low, high));
    leave = Math.min(leave, Math.max(low, high));
  };
  return (x0, y0, x1, y1) => {
    if (Math.min(x0, x1, y0, y1) >= 0 && Math.max(x0, x1) <= width && Math.max(y0, y1) <= height) {
      visit(x0, y0, x1, y1);
      return;
    }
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
