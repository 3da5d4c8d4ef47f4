import type { Frame } from "./frame.js";
import { element, FONT_SIZE, text, textWidth } from "./svg.js";
import type { Theme } from "./theme.js";

/** A text that belongs beside a round mark. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** A label with a colour is bold, and is shown even where it covers the network. */
  readonly colour?: string;
}

interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const LONGEST = 30;
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [0.7, -0.7],
  [-0.7, -0.7],
  [0.7, 0.7],
  [-0.7, 0.7],
];
const CELL = 4;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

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

/** Puts each label, in order, on the clearest side of its mark, and leaves out those without room. */
export function drawLabels(
  labels: readonly Label[],
  frame: Frame,
  ink: InkMap,
  theme: Theme,
): { svg: string; shown: number } {
  const taken: Box[] = labels.flatMap(({ x, y, radius, colour }) =>
    colour ? [{ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius }] : [],
  );
  const texts: string[] = [];
  let shown = 0;
  for (const label of labels) {
    const letters = Array.from(label.text);
    const content =
      letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : label.text;
    const size = label.colour ? FONT_SIZE + 1 : FONT_SIZE - 1.5;
    const options = boxesAround(
      label,
      textWidth(content, size) * (label.colour ? 1.08 : 1) + 3,
      size,
    )
      .filter(
        (box) =>
          box.left >= 0 && box.top >= 0 && box.right <= frame.width && box.bottom <= frame.height,
      )
      .filter((box) => !taken.some((other) => overlap(box, other)));
    const best = options.reduce<Box | undefined>(
      (least, box) => (least && ink.inkUnder(least) <= ink.inkUnder(box) ? least : box),
      undefined,
    );
    if (!best || (!label.colour && ink.inkUnder(best) > 1)) continue;
    taken.push(best);
    if (!label.colour) shown++;
    const style = {
      "font-size": size,
      fill: label.colour ?? theme.ink,
      "font-weight": label.colour && "bold",
    };
    texts.push(text(content, (best.left + best.right) / 2, best.bottom - 0.2 * size, style));
  }
  const halo = {
    "text-anchor": "middle",
    stroke: theme.paper,
    "stroke-width": 3.5,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
  };
  return { svg: element("g", halo, texts.join("")), shown };
}

function boxesAround({ x, y, radius }: Label, width: number, height: number): Box[] {
  return DIRECTIONS.map(([dx, dy]) => {
    const gap = (radius + 3) * (dx && dy ? 1.25 : 1);
    const left = x + dx * gap + ((Math.sign(dx) - 1) * width) / 2;
    const top = y + dy * gap + ((Math.sign(dy) - 1) * height) / 2;
    return { left, top, right: left + width, bottom: top + height };
  });
}
