import type { Ground } from "./crs/ground.js";

/**
 * Any number of lines in two arrays, so that no line and no vertex is an object.
 *
 * @category Points and maps
 */
export interface Polylines {
  /** All vertices, as x, y, x, y … */
  readonly xy: Float64Array;
  /** Line `i` has the vertices from `start[i]` up to `start[i + 1]`, so there is one more entry than lines. */
  readonly start: Int32Array;
}

/**
 * Collects lines, a vertex at a time. O(1) a vertex, amortized.
 *
 * @category Points and maps
 */
export class PolylineList {
  private xy: Float64Array;
  private start: Int32Array;
  private vertices = 0;
  private lines = 0;

  /** The two sizes are only hints, which spare copying. */
  constructor(lines = 16, vertices: number = 2 * lines) {
    this.xy = new Float64Array(2 * vertices + 2);
    this.start = new Int32Array(lines + 1);
  }

  /** How many lines have been ended. */
  get count(): number {
    return this.lines;
  }

  /** Adds a vertex to the line in hand. */
  add(x: number, y: number): void {
    const { xy } = this;
    if (2 * this.vertices === xy.length) (this.xy = new Float64Array(2 * xy.length)).set(xy);
    this.xy[2 * this.vertices] = x;
    this.xy[2 * this.vertices++ + 1] = y;
  }

  /** Adds the vertices x, y, x, y … that lie between two indexes. */
  addAll(xy: ArrayLike<number>, begin = 0, end: number = xy.length): void {
    for (let i = begin; i < end; i += 2) this.add(xy[i], xy[i + 1]);
  }

  /** Ends the line in hand, and turns it round if that is asked for. */
  endLine(reverse = false): void {
    const { start, xy } = this;
    for (let a = start[this.lines], b = this.vertices - 1; reverse && a < b; a++, b--) {
      [xy[2 * a], xy[2 * b]] = [xy[2 * b], xy[2 * a]];
      [xy[2 * a + 1], xy[2 * b + 1]] = [xy[2 * b + 1], xy[2 * a + 1]];
    }
    if (++this.lines === start.length) (this.start = new Int32Array(2 * start.length)).set(start);
    this.start[this.lines] = this.vertices;
  }

  /** The lines that have been ended. They share the list's memory. */
  finish(): Polylines {
    const start = this.start.subarray(0, this.lines + 1);
    return { xy: this.xy.subarray(0, 2 * start[this.lines]), start };
  }
}

/**
 * Packs lines that are each given as x, y, x, y … O(vertices).
 *
 * @category Points and maps
 */
export function polylinesOf(lines: Iterable<ArrayLike<number>>): Polylines {
  const list = new PolylineList();
  for (const line of lines) {
    list.addAll(line);
    list.endLine();
  }
  return list.finish();
}

/**
 * One of the lines, as x, y, x, y … O(its vertices).
 *
 * @category Points and maps
 */
export function lineAt({ xy, start }: Polylines, line: number): number[] {
  const vertices = new Array<number>(2 * (start[line + 1] - start[line]));
  for (let i = 0; i < vertices.length; i++) vertices[i] = xy[2 * start[line] + i];
  return vertices;
}

/**
 * Each line's length on the ground. O(vertices).
 *
 * @category Points and maps
 */
export function measureLines({ xy, start }: Polylines, ground: Ground): Float64Array {
  const lengths = new Float64Array(start.length - 1);
  for (let line = 0; line < lengths.length; line++)
    lengths[line] = ground.length(xy, 2 * start[line], 2 * start[line + 1]);
  return lengths;
}
