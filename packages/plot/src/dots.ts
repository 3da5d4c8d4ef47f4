import type { Weights } from "@tree/graph";
import type { Frame } from "./frame.js";
import { element } from "./svg.js";
import type { Theme } from "./theme.js";

const MOST_DOTS = 2500;
const FEW_NODES = 200;

/** One node, or several of one colour that lie close together. */
export interface Dot {
  readonly x: number;
  readonly y: number;
  readonly node: number;
  readonly colour: string;
  demand: number;
}

export interface Dots {
  readonly svg: string;
  /** The heaviest first. */
  readonly dots: readonly Dot[];
  readonly radiusOf: (demand: number) => number;
  /** How many nodes share a dot with another that is drawn. */
  readonly merged: number;
}

/** Draws the users, with demand as area. Modest dots are all smaller than the marks of sites. */
export function drawDots(
  weights: Weights,
  frame: Frame,
  colourOf: (node: number) => string,
  theme: Theme,
  areModest: boolean,
): Dots {
  let gathered = gather(weights, frame, colourOf, 0.1);
  for (let cell = 4; !gathered; cell *= 1.5) gathered = gather(weights, frame, colourOf, cell);
  const dots = gathered.dots.sort((a, b) => b.demand - a.demand);

  // The dots together cover a small part of the map, however many there are.
  const heaviest = dots[0]?.demand || 1;
  const total = dots.reduce((sum, dot) => sum + dot.demand, 0) / heaviest;
  const cover = dots.length > FEW_NODES ? 0.008 : 0.006;
  const largest = Math.min(
    dots.at(-1)?.demand === heaviest ? 5 : areModest ? 7.5 : 15,
    Math.sqrt((cover * frame.width * frame.height) / total),
  );
  const radiusOf = (demand: number): number =>
    demand === 0 ? 2.2 : Math.max(0.7, largest * Math.sqrt(demand / heaviest));

  const circles = dots.map(({ x, y, colour, demand }) =>
    element("circle", {
      cx: x,
      cy: y,
      r: radiusOf(demand),
      ...(demand > 0 ? { fill: colour } : { fill: theme.paper, stroke: colour }),
    }),
  );
  const style = { stroke: theme.paper, "stroke-width": dots.length > FEW_NODES ? 0.3 : 1 };
  return { svg: element("g", style, circles.join("")), dots, radiusOf, merged: gathered.merged };
}

/** One dot for each colour in each cell of a grid, unless that makes too many. */
function gather(
  weights: Weights,
  { x, y, width, height }: Frame,
  colourOf: (node: number) => string,
  cell: number,
): { dots: Dot[]; merged: number } | undefined {
  const { unit, follower } = weights;
  const cells = new Map<number, Dot[]>();
  const dots: Dot[] = [];
  let merged = 0;
  for (let node = 0; node < x.length; node++) {
    const demand = unit.fromUnits(follower.ofNode[node]);
    const isInside = x[node] >= 0 && x[node] <= width && y[node] >= 0 && y[node] <= height;
    if (!isInside || (demand === 0 && x.length > FEW_NODES)) continue;
    const key =
      Math.floor(y[node] / cell) * Math.ceil(width / cell + 1) + Math.floor(x[node] / cell);
    const colour = colourOf(node);
    const neighbours = cells.get(key);
    const twin = neighbours?.find((dot) => dot.colour === colour);
    if (twin) {
      twin.demand += demand;
      merged++;
      continue;
    }
    const dot = { x: x[node], y: y[node], node, colour, demand };
    if (dots.push(dot) > MOST_DOTS) return undefined;
    cells.set(key, (neighbours ?? []).concat(dot));
  }
  return { dots, merged };
}
