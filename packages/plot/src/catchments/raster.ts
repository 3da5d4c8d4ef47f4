import type { Frame } from "../frame.js";
import { clipped, traceInView } from "../trace.js";

/** The side of a cell, in pixels. */
export const CELL = 3;
/** The cells beyond each side of the frame, so that no outline runs along it. */
export const RIM = 8;
export const NOWHERE = -1;

/** The map in cells, each with a number or `NOWHERE`. */
export interface Raster {
  readonly columns: number;
  readonly rows: number;
  readonly cells: Int32Array;
}

/**
 * Gives each cell the nearest of the first `users` nodes. It spreads them over the ground near an
 * edge, and draws the coast back again. That fills the blocks between streets, and hugs the town.
 * O(vertices + cells).
 */
export function groundOf(frame: Frame, users: number): Raster {
  const margin = marginOf(frame, users);
  const reach = 2.8 * margin;
  const columns = Math.ceil(frame.width / CELL) + 2 * RIM;
  const rows = Math.ceil(frame.height / CELL) + 2 * RIM;
  const raster = { columns, rows, cells: new Int32Array(columns * rows).fill(NOWHERE) };
  const nearest = sow(frame, users, raster);
  const gaps = spread(nearest, raster);
  const inland = spread(seaOf(gaps, (reach / CELL) ** 2, raster), raster);
  const sown = raster.cells.slice();
  for (let cell = 0; cell < sown.length; cell++) {
    const isLand = inland[cell] > ((reach - margin) / CELL) ** 2 && nearest[cell] >= 0;
    raster.cells[cell] = isLand ? sown[nearest[cell]] : NOWHERE;
  }
  return raster;
}

/** The pixels from the outermost street, or user if there are no streets, to the coast. */
function marginOf(
  { totalSpan, spans, scale, zoom, bounds, squeeze }: Frame,
  users: number,
): number {
  const [west, east, south, north] = bounds;
  const [gap, widest] =
    spans.length > 0
      ? [(0.4 * totalSpan) / spans.length, 16]
      : [0.6 * Math.sqrt(((east - west) * squeeze * (north - south)) / users), 30];
  return Math.min(
    Math.max(5 * zoom, gap * scale || (spans.length > 0 ? 0 : Infinity)),
    widest * zoom,
  );
}

/** The same cells with other numbers in them. */
export function renumbered(raster: Raster, numberOf: (old: number) => number): Raster {
  const cells = raster.cells.map((old) => (old === NOWHERE ? NOWHERE : numberOf(old)));
  return { ...raster, cells };
}

/** Gives each cell on an edge the nearer end. Returns those cells' own numbers, else -1. */
function sow(frame: Frame, users: number, { columns, rows, cells }: Raster): Int32Array {
  const { network, geometry, x, y } = frame;
  const nearest = new Int32Array(cells.length).fill(-1);
  let [from, to] = [0, 0];
  const sowLine = (x0: number, y0: number, x1: number, y1: number): void => {
    const steps = Math.ceil((Math.abs(x1 - x0) + Math.abs(y1 - y0)) / CELL) || 1;
    for (let i = 0; i <= steps; i++) {
      const px = x0 + ((x1 - x0) * i) / steps;
      const py = y0 + ((y1 - y0) * i) / steps;
      const column = Math.floor(px / CELL) + RIM;
      const row = Math.floor(py / CELL) + RIM;
      if (column < 0 || column >= columns || row < 0 || row >= rows) continue;
      const isNearerFrom =
        (px - x[from]) ** 2 + (py - y[from]) ** 2 <= (px - x[to]) ** 2 + (py - y[to]) ** 2;
      const cell = row * columns + column;
      cells[cell] = isNearerFrom ? from : to;
      nearest[cell] = cell;
    }
  };
  const pen = clipped(frame, sowLine);
  for (; network.from.length === 0 && from < users; to = ++from)
    sowLine(x[from], y[from], x[from], y[from]);
  // An edge that a layout has stretched runs across the ground of others.
  const count = geometry.toScale?.length ?? network.from.length;
  for (let i = 0; i < count; i++) {
    const edge = geometry.toScale?.[i] ?? i;
    from = network.from[edge];
    to = network.to[edge];
    traceInView(frame, edge, pen, CELL);
  }
  return nearest;
}

/** The cells beyond a squared gap that are open to the outside, by their own numbers. Else -1. */
function seaOf(gaps: Float64Array, beyond: number, { columns, rows }: Raster): Int32Array {
  const sea = new Int32Array(gaps.length).fill(-1);
  const open: number[] = [];
  const flood = (cell: number): void => {
    if (sea[cell] < 0 && gaps[cell] > beyond) open.push((sea[cell] = cell));
  };
  for (let row = 0; row < rows; row++) flood(row * columns);
  for (let row = 1; row <= rows; row++) flood(row * columns - 1);
  for (let column = 0; column < columns; column++) flood(column);
  for (let column = 1; column <= columns; column++) flood(sea.length - column);
  for (const cell of open) {
    if (cell < columns || cell >= sea.length - columns) continue;
    flood(cell - 1);
    flood(cell + 1);
    flood(cell - columns);
    flood(cell + columns);
  }
  return sea;
}

/** Hands the nearest of some cells on to the neighbours, down the map and up again. Returns squared gaps. */
function spread(nearest: Int32Array, { columns, rows }: Raster): Float64Array {
  const gaps = new Float64Array(nearest).map((seed) => (seed < 0 ? Infinity : 0));
  const offer = (column: number, row: number, dx: number, dy: number): void => {
    const cell = row * columns + column;
    if (column + dx < 0 || column + dx >= columns || row + dy < 0 || row + dy >= rows) return;
    const seed = nearest[cell + dy * columns + dx];
    if (seed < 0 || seed === nearest[cell]) return;
    const gap = ((seed % columns) - column) ** 2 + (Math.floor(seed / columns) - row) ** 2;
    if (gap >= gaps[cell]) return;
    gaps[cell] = gap;
    nearest[cell] = seed;
  };
  for (const step of [1, -1]) {
    for (let row = step > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += step) {
      for (let column = 0; column < columns; column++) {
        for (let dx = -1; dx <= 1; dx++) offer(column, row, dx, -step);
        offer(column, row, -1, 0);
      }
      for (let column = columns - 1; column >= 0; column--) offer(column, row, 1, 0);
    }
  }
  return gaps;
}

/** Gives each cell the area that most cells around it have, and clears the outermost cells. */
export function smoothed({ columns, rows, cells }: Raster): Raster {
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => dy * columns + dx));
  const votesFor = (area: number, cell: number): number => {
    let votes = 0;
    for (const step of around) if (cells[cell + step] === area) votes++;
    return votes;
  };
  const result = new Int32Array(cells.length).fill(NOWHERE);
  for (let row = 1; row < rows - 1; row++) {
    for (let cell = row * columns + 1; cell < (row + 1) * columns - 1; cell++) {
      result[cell] = cells[cell];
      let most = votesFor(cells[cell], cell);
      for (let i = 0; i < around.length && 2 * most < around.length; i++) {
        const votes = votesFor(cells[cell + around[i]], cell);
        if (votes > most) [most, result[cell]] = [votes, cells[cell + around[i]]];
      }
    }
  }
  return { columns, rows, cells: result };
}
