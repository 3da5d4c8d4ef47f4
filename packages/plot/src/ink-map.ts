import type { Frame } from "./frame.js";

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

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

  addLine(x0: number, y0: number, x1: number, y1: number): void {
    const steps = Math.min(1000, Math.ceil((Math.abs(x1 - x0) + Math.abs(y1 - y0)) / CELL));
    for (let i = 1; i <= steps; i++) {
      const column = Math.floor((x0 + ((x1 - x0) * i) / steps) / CELL);
      const row = Math.floor((y0 + ((y1 - y0) * i) / steps) / CELL);
      if (column >= 0 && column < this.columns && row >= 0 && row < this.rows)
        this.cells[row * this.columns + column] = 1;
    }
  }

  addDisc(x: number, y: number, radius: number): void {
    for (let dy = -radius; dy <= radius; dy += CELL / 2) {
      const half = Math.sqrt(radius ** 2 - dy ** 2);
      this.addLine(x - half, y + dy, x + half, y + dy);
    }
  }

  inkUnder({ left, top, right, bottom }: Box): number {
    let ink = 0;
    for (let row = Math.round(top / CELL); row < Math.round(bottom / CELL); row++) {
      for (let column = Math.round(left / CELL); column < Math.round(right / CELL); column++)
        ink += this.cells[row * this.columns + column];
    }
    return ink;
  }
}
