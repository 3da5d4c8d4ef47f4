import type { Box } from "./boxes.js";
import type { Frame } from "./frame.js";

const CELL = 4;

/** Where on the map there is ink, coarsely. */
export class InkMap {
  private readonly cells: Uint8Array;
  private readonly columns: number;
  private readonly rows: number;

  constructor({ width, height }: Frame) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  addPoint(x: number, y: number): void {
    const column = Math.floor(x / CELL);
    const row = Math.floor(y / CELL);
    if (column >= 0 && column < this.columns && row >= 0 && row < this.rows)
      this.cells[row * this.columns + column] = 1;
  }

  addLine(x0: number, y0: number, x1: number, y1: number): void {
    const steps = Math.ceil((Math.abs(x1 - x0) + Math.abs(y1 - y0)) / CELL);
    for (let i = 1; i <= steps; i++)
      this.addPoint(x0 + ((x1 - x0) * i) / steps, y0 + ((y1 - y0) * i) / steps);
  }

  addDisc(x: number, y: number, radius: number): void {
    for (let dy = -radius; dy <= radius; dy += CELL / 2) {
      const half = Math.sqrt(radius ** 2 - dy ** 2);
      this.addPoint(x - half, y + dy);
      this.addLine(x - half, y + dy, x + half, y + dy);
    }
  }

  /** The inked cells that lie mostly under a box, or within `margin` pixels of it. */
  inkUnder({ left, top, right, bottom }: Box, margin = 0): number {
    const [firstColumn, firstRow] = [left, top].map((side) =>
      Math.max(0, Math.round((side - margin) / CELL)),
    );
    const endColumn = Math.min(this.columns, Math.round((right + margin) / CELL));
    const endRow = Math.min(this.rows, Math.round((bottom + margin) / CELL));
    let ink = 0;
    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++)
        ink += this.cells[row * this.columns + column];
    }
    return ink;
  }
}
