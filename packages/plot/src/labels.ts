import type { Frame } from "./frame.js";
import type { Box, InkMap } from "./ink-map.js";
import { BOLD } from "./legend.js";
import { MARKER_RADIUS, type PlacedMarker } from "./marks.js";
import { element, FONT_SIZE, pixels, shorten, text, textWidth } from "./svg.js";
import type { Theme } from "./theme.js";

/** A round mark on the map. */
interface Spot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A node's name, which belongs beside its mark. */
export interface Label extends Spot {
  readonly text: string;
}

const NAME_SIZE = FONT_SIZE - 1.5;
const WIDEST = 190;
/** How far from its marker a callout may stand, in pixels. */
const REACHES = [MARKER_RADIUS + 4, 28, 42, 58, 80];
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

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

function cheapest(boxes: readonly Box[], costOf: (box: Box) => number): Box {
  const costs = boxes.map(costOf);
  return boxes[costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost)))];
}

function boxOf({ x, y, radius }: Spot): Box {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

function boxesAround({ x, y, radius }: Spot, width: number, height: number): Box[] {
  return DIRECTIONS.map(([dx, dy]) => {
    const gap = (radius + 3) * (dx && dy ? 1.25 : 1);
    const left = x + dx * gap + ((Math.sign(dx) - 1) * width) / 2;
    const top = y + dy * gap + ((Math.sign(dy) - 1) * height) / 2;
    return { left, top, right: left + width, bottom: top + height };
  });
}

/** Puts texts on a map, each where it covers least and clear of those before it. */
export class Labeller {
  private readonly frame: Frame;
  private readonly ink: InkMap;
  private readonly theme: Theme;
  private readonly taken: Box[];
  /** A callout covers these only where it must, and sooner than a marker or another callout. */
  private readonly pins: Box[];

  constructor(frame: Frame, ink: InkMap, theme: Theme, spots: { markers: Spot[]; pins: Spot[] }) {
    this.frame = frame;
    this.ink = ink;
    this.theme = theme;
    this.taken = spots.markers.map(boxOf);
    this.pins = spots.pins.map(boxOf);
  }

  /** A framed text with a line to its marker. A marker that is in view always gets it. */
  callOut({ x, y, title, name, colour }: PlacedMarker): { line: string; box: string } {
    const { frame, theme } = this;
    if (x < 0 || y < 0 || x > frame.width || y > frame.height) return { line: "", box: "" };
    const place = name && shorten(name, Math.min(WIDEST, frame.width / 2), NAME_SIZE + 0.5);
    const width = 12 + Math.max(BOLD * textWidth(title), textWidth(place ?? "", NAME_SIZE + 0.5));
    const height = place ? 36 : 22;
    const nearest = (box: Box): number[] => [
      clamp(x, box.left, box.right),
      clamp(y, box.top, box.bottom),
    ];
    const options = REACHES.flatMap((radius) => boxesAround({ x, y, radius }, width, height)).map(
      (box) => {
        const left = clamp(box.left, 2, frame.width - width - 2);
        const top = clamp(box.top, 2, frame.height - height - 2);
        return { left, top, right: left + width, bottom: top + height };
      },
    );
    const best = cheapest(options, (box) => this.costOf(box) + this.lineCost([x, y], nearest(box)));
    this.taken.push(best);
    const [endX, endY] = nearest(best);
    this.ink.addLine(x, y, endX, endY);

    const { left, top } = best;
    const middle = { "text-anchor": "middle" };
    const d = `M${pixels(x)} ${pixels(y)}L${pixels(endX)} ${pixels(endY)}`;
    const parts = [
      element("rect", { x: left, y: top, width, height, rx: 4, fill: theme.paper, stroke: colour }),
      text(title, left + width / 2, top + 15.5, { ...middle, fill: colour, "font-weight": "bold" }),
      place ? text(place, left + width / 2, top + 30, { ...middle, "font-size": 12 }) : "",
    ];
    return { line: element("path", { d, stroke: theme.ink }), box: parts.join("") };
  }

  private costOf(box: Box): number {
    const [marks, pins] = [this.taken, this.pins].map(
      (others) => others.filter((other) => overlap(box, other)).length,
    );
    return 1e6 * marks + 100 * pins + this.ink.inkUnder(box);
  }

  /** A line that ran through another mark would seem to point at that. */
  private lineCost([x0, y0]: number[], [x1, y1]: number[]): number {
    const length = Math.hypot(x1 - x0, y1 - y0);
    let cost = 0.2 * length;
    for (let along = 1.5 * MARKER_RADIUS; along < length; along += 4) {
      const [x, y] = [x0 + ((x1 - x0) * along) / length, y0 + ((y1 - y0) * along) / length];
      cost += Math.min(50, this.costOf(boxOf({ x, y, radius: 2 })));
    }
    return cost;
  }

  /** Names, in order, as far as there is clear room for them. */
  names(labels: readonly Label[]): { svg: string; shown: number } {
    const { frame, ink } = this;
    const taken = this.taken.concat(this.pins);
    const texts: string[] = [];
    for (const label of labels) {
      const content = shorten(label.text, WIDEST, NAME_SIZE);
      const options = boxesAround(label, textWidth(content, NAME_SIZE) + 3, NAME_SIZE)
        .filter((box) => box.left >= 0 && box.right <= frame.width)
        .filter((box) => box.top >= 0 && box.bottom <= frame.height)
        .filter((box) => ink.inkUnder(box) <= 1 && !taken.some((other) => overlap(box, other)));
      if (options.length === 0) continue;
      const best = cheapest(options, (box) => ink.inkUnder(box));
      taken.push(best);
      const [x, y] = [(best.left + best.right) / 2, best.bottom - 0.2 * NAME_SIZE];
      texts.push(text(content, x, y, { "font-size": NAME_SIZE }));
    }
    const halo = {
      "text-anchor": "middle",
      stroke: this.theme.paper,
      "stroke-width": 3.5,
      "stroke-linejoin": "round",
      "paint-order": "stroke",
    };
    return { svg: element("g", halo, texts.join("")), shown: texts.length };
  }
}
