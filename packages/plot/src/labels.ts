import { boxesAround, boxOf, cheapest, movedInto, nearestIn, overlap } from "./boxes.js";
import type { Box, Spot } from "./boxes.js";
import { isInView, type Frame } from "./frame.js";
import { BOLD } from "./legend.js";
import { MARKER_RADIUS, pinRadius, type Placed, type PlacedMarker } from "./marks.js";
import type { Survey } from "./survey.js";
import { element, FONT_SIZE, pixels, shorten, text, textWidth } from "./svg.js";
import type { Theme } from "./theme.js";

/** A node's name, which belongs beside its mark. */
export interface Label extends Spot {
  readonly text: string;
  /** Whether it is worth covering edges for, as a site's is. */
  readonly isMajor: boolean;
  /** Whether it may cover nodes and candidates too, as it must to find room in a city. */
  readonly isNeeded?: boolean;
}

const NAME_SIZE = FONT_SIZE - 1.5;
const WIDEST = 210;
/** How far from its marker a callout may stand, in pixels. A city may have room only at its edge. */
const REACHES = [MARKER_RADIUS + 4, 28, 42, 58, 80, 110, 150, 200, 260, 330, 420, 540];
/** How far from its site a badge may step. */
const STEPS = [17, 28, 45];
const DIRECTIONS = 24;
/** What a pixel of line costs, in cells of ink that a text covers. */
const LINE_COST = 0.5;

/** Puts badges and texts on a map, each where it covers least and clear of those before it. */
export class Labeller {
  private readonly frame: Frame;
  private readonly survey: Survey;
  private readonly theme: Theme;
  private readonly taken: Box[];
  /** Candidates, which a badge may hide. */
  private readonly minor: Box[];
  /** The lines to badges and callouts, each as a row of small boxes. */
  private readonly lines: Box[] = [];

  constructor(frame: Frame, survey: Survey, theme: Theme, pins: readonly Placed[]) {
    this.frame = frame;
    this.survey = survey;
    this.theme = theme;
    const boxes = (areMinor: boolean): Box[] =>
      pins
        .filter(({ role }) => (role === "candidate") === areMinor)
        .map((pin) => boxOf({ ...pin, radius: pinRadius(pin) }));
    this.taken = boxes(false);
    this.minor = boxes(true);
  }

  /** Makes room for a marker. A badge that would hide a site steps aside, with a line to its own. */
  settle(marker: PlacedMarker): { marker: PlacedMarker; line: string } {
    const own = boxOf({ ...marker, radius: MARKER_RADIUS - 1 });
    const mustStep =
      marker.mark !== undefined && isInView(this.frame, marker.x, marker.y) && this.hits(own) > 0;
    const size = 2 * MARKER_RADIUS;
    const box = mustStep ? this.bestAround(marker, STEPS, [size, size], () => true) : undefined;
    this.taken.push(box ?? own);
    if (!box) return { marker, line: "" };
    const [x, y] = [box.left + MARKER_RADIUS, box.top + MARKER_RADIUS];
    const foot = element("circle", { cx: marker.x, cy: marker.y, r: 2.5 });
    return { marker: { ...marker, x, y }, line: foot + this.lineTo(marker, [x, y]) };
  }

  /** A framed text with a line to its marker. Where it would cover a node, there is none. */
  callOut(marker: PlacedMarker): { line: string; box: string } | undefined {
    const { frame, survey, theme } = this;
    const { title, name, colour } = marker;
    if (!title || !isInView(frame, marker.x, marker.y)) return undefined;
    const place = name && shorten(name, Math.min(WIDEST, frame.width / 2), NAME_SIZE + 0.5);
    const width = 5 + Math.max(BOLD * textWidth(title), textWidth(place ?? "", NAME_SIZE + 0.5));
    const height = place ? 36 : 22;
    const isClear = (box: Box): boolean =>
      survey.nodes.inkUnder(box, 2) === 0 && this.hits(box) === 0;
    const best = this.bestAround(marker, REACHES, [width, height], isClear);
    if (!best) return place ? this.callOut({ ...marker, name: "" }) : undefined;
    this.taken.push(best);

    const { left, top } = best;
    const middle = { "text-anchor": "middle" };
    const parts = [
      element("rect", { x: left, y: top, width, height, rx: 4, fill: theme.paper, stroke: colour }),
      text(title, left + width / 2, top + 15.5, { ...middle, fill: colour, "font-weight": "bold" }),
      place ? text(place, left + width / 2, top + 30, { ...middle, "font-size": 12 }) : "",
    ];
    return { line: this.lineTo(marker, nearestIn(best, marker)), box: parts.join("") };
  }

  /** Looks in ever wider rings, until the line alone would cost more than the best place so far. */
  private bestAround(
    from: Placed,
    radii: readonly number[],
    [width, height]: readonly number[],
    isAllowed: (box: Box) => boolean,
  ): Box | undefined {
    let best: Box | undefined;
    let least = Infinity;
    for (const radius of radii) {
      if (LINE_COST * radius >= least) break;
      for (const free of boxesAround({ x: from.x, y: from.y, radius }, width, height, DIRECTIONS)) {
        const box = movedInto(this.frame, free);
        const cost = isAllowed(box) ? this.costOf(from, box) : Infinity;
        if (cost < least) [best, least] = [box, cost];
      }
    }
    return best;
  }

  private hits(box: Box, others = this.taken): number {
    return others.reduce((count, other) => count + Number(overlap(box, other)), 0);
  }

  private lineTo({ x, y }: Placed, [endX, endY]: readonly number[]): string {
    const length = Math.hypot(endX - x, endY - y);
    for (let along = 1.5 * MARKER_RADIUS; along < length; along += 10) {
      const part = along / length;
      this.lines.push(boxOf({ x: x + (endX - x) * part, y: y + (endY - y) * part, radius: 2 }));
    }
    const d = `M${pixels(x)} ${pixels(y)}L${pixels(endX)} ${pixels(endY)}`;
    return element("path", { d, stroke: this.theme.ink });
  }

  /** A line that ran through another mark would seem to point at that. */
  private costOf(from: Placed, box: Box): number {
    const [dx, dy] = nearestIn(box, from).map((end, axis) => end - [from.x, from.y][axis]);
    const length = Math.hypot(dx, dy);
    let cost = 1e6 * this.hits(box) + this.survey.ink.inkUnder(box) + LINE_COST * length;
    cost += 100 * this.hits(box, this.lines);
    for (let along = 1.5 * MARKER_RADIUS; along < length; along += 8) {
      const [x, y] = [from.x + (dx * along) / length, from.y + (dy * along) / length];
      if (this.hits(boxOf({ x, y, radius: 4 })) > 0) cost += 60;
    }
    return cost;
  }

  /** Names, in order, as far as there is clear room for them. */
  names(labels: readonly Label[]): { svg: string; shown: number } {
    const { frame } = this;
    const { ink, nodes } = this.survey;
    const taken = this.taken.concat(this.lines);
    const texts: string[] = [];
    for (const label of labels) {
      const content = shorten(label.text, WIDEST, NAME_SIZE);
      const options = boxesAround(label, textWidth(content, NAME_SIZE) + 3, NAME_SIZE, 16)
        .filter(
          (box) => isInView(frame, box.left, box.top) && isInView(frame, box.right, box.bottom),
        )
        .filter(
          (box) =>
            label.isNeeded === true ||
            (nodes.inkUnder(box) === 0 && (label.isMajor || ink.inkUnder(box) <= 1)),
        )
        .filter((box) => label.isNeeded === true || this.hits(box, this.minor) === 0)
        .filter((box) => !taken.some((other) => overlap(box, other)));
      const best = cheapest(
        options,
        (box) => ink.inkUnder(box) + nodes.inkUnder(box) + 100 * this.hits(box, this.minor),
      );
      if (!best) continue;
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
