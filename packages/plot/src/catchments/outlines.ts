import { pixels } from "../svg.js";
import { CELL, NOWHERE, RIM, type Raster } from "./raster.js";

/** A cell's sides, clockwise from the top: the way out of the cell, and the way along the side. */
const OUT_X = [0, 1, 0, -1];
const OUT_Y = [-1, 0, 1, 0];
const SMOOTHING = [1, 2, 3, 4, 3, 2, 1];
const HATCH_GAP = 3;

/** A closed line in pixels, with its area on the right. No two of one area touch. */
export interface Ring {
  /** One of the cells that it runs along. */
  readonly cell: number;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

/** The rings around all areas, through the middles of the cells' sides, from the top down. O(cells). */
export function ringsOf({ columns, cells }: Raster): Ring[] {
  const out = OUT_X.map((dx, side) => OUT_Y[side] * columns + dx);
  const walked = new Uint8Array(cells.length);
  const walk = (start: number, firstSide: number): Ring => {
    const area = cells[start];
    const [xs, ys]: number[][] = [[], []];
    for (let cell = start, side = firstSide; !(walked[cell] & (1 << side));) {
      walked[cell] |= 1 << side;
      xs.push(((cell % columns) - RIM + (1 + OUT_X[side]) / 2) * CELL);
      ys.push((Math.floor(cell / columns) - RIM + (1 + OUT_Y[side]) / 2) * CELL);
      const ahead = cell + out[(side + 1) % 4];
      if (cells[ahead] !== area) side = (side + 1) % 4;
      else if (cells[ahead + out[side]] !== area) cell = ahead;
      else [cell, side] = [ahead + out[side], (side + 3) % 4];
    }
    return { cell: start, xs, ys };
  };
  const rings: Ring[] = [];
  cells.forEach((area, cell) => {
    for (let side = 0; side < 4 && area !== NOWHERE; side++)
      if (cells[cell + out[side]] !== area && !(walked[cell] & (1 << side)))
        rings.push(walk(cell, side));
  });
  return rings;
}

/** The smoothed outline of each area that is in view, as the data of a path. O(cells). */
export function outlinesOf(raster: Raster): Map<number, string> {
  const outlines = new Map<number, string>();
  for (const { cell, xs, ys } of ringsOf(raster)) {
    const area = raster.cells[cell];
    const line = `M${xs.map((_, i) => `${averaged(xs, i)} ${averaged(ys, i)}`).join(" ")}z`;
    outlines.set(area, (outlines.get(area) ?? "") + line);
  }
  return outlines;
}

function averaged(ring: readonly number[], middle: number): string {
  const sum = SMOOTHING.reduce(
    (total, weight, i) => total + weight * ring[(middle + i - 3 + ring.length) % ring.length],
    0,
  );
  return pixels(sum / 16);
}

/** Slanted lines over some areas, as the data of a path. A pattern would need an id, unique in a page. */
export function hatchingOf(
  { columns, rows, cells }: Raster,
  isHatched: (area: number) => boolean,
): string {
  const lines: string[] = [];
  for (let diagonal = 0; diagonal < columns + rows; diagonal += HATCH_GAP) {
    let run = 0;
    for (let row = Math.max(0, diagonal - columns + 1); row < rows && row <= diagonal; row++) {
      const area = cells[row * columns + diagonal - row];
      if (area !== NOWHERE && isHatched(area)) run++;
      else if (run > 0) {
        const [x, y] = [diagonal - row + 1 - RIM, row - RIM].map((value) => value * CELL);
        lines.push(`M${x} ${y}l${run * CELL} ${-run * CELL}`);
        run = 0;
      }
    }
  }
  return lines.join("");
}
