import type { Network } from "@tree/graph";
import type { Dots } from "./dots.js";
import type { Frame } from "./frame.js";
import type { LegendItem } from "./legend.js";
import { element, pixels } from "./svg.js";
import type { Theme } from "./theme.js";
import { counted, rounded, withUnit } from "./words/numbers.js";

/** What the picture does not show. */
export function omissions(hidden: number, { dots, merged }: Dots, unnamed: boolean): string[] {
  return [
    hidden > 0 ? `Left out: lines that are too short to see or lie under others (${hidden}).` : "",
    merged > 0
      ? `Nodes that lie close together share a dot: ${merged + dots.length} nodes are ${counted(dots.length, "dot")}.`
      : "",
    unnamed ? "Not every node is named." : "",
  ].filter(Boolean);
}

export function layoutNotes({ geometry, network }: Frame): string[] {
  if (!geometry.schematic) return [];
  const others = network.from.length - (geometry.toScale ?? network.from).length;
  const faint =
    others === 1
      ? "the faint one that closes a cycle"
      : `the ${others} faint ones that close cycles`;
  return [
    `The layout is schematic, not a map: directions mean nothing. Edges are drawn to scale${others > 0 ? `, except ${faint}` : ""}.`,
  ];
}

/** The greatest of 1, 2, 5, 10, 20 and so on that is at most `value`. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return rounded(power * ([5, 2].find((lead) => lead * power <= value) ?? 1));
}

export function sizeKey({ dots, radiusOf }: Dots, theme: Theme, unit?: string): LegendItem[] {
  if (!(dots[0]?.demand > 0)) return [];
  const demand = roundDown(dots[0].demand);
  const r = radiusOf(demand);
  const symbol: LegendItem["symbol"] = (x, y) =>
    element("circle", { cx: x + r, cy: y, r, fill: "none", stroke: theme.faintInk });
  return [{ text: `a demand of ${withUnit(demand, unit)}`, symbol, width: 2 * r }];
}

const METRES_IN_A_DEGREE = 111_195;

/** A map in degrees has a true scale. Any other has that of its lengths, on average. */
export function scaleBar(frame: Frame, theme: Theme, unit?: string): LegendItem[] {
  const { geometry, network } = frame;
  const drawnLength = frame.totalSpan * frame.scale;
  const isGlobe = geometry.geographic === true;
  const perPixel =
    isGlobe || geometry.schematic
      ? (isGlobe ? METRES_IN_A_DEGREE : 1) / frame.scale
      : totalLength(network) / drawnLength;
  if (!((isGlobe || drawnLength > 0) && perPixel > 0 && perPixel < Infinity)) return [];
  const length = roundDown(Math.min(140, frame.width / 3.5) * perPixel);
  const width = length / perPixel;
  const symbol: LegendItem["symbol"] = (x, y) =>
    element("path", {
      d: `M${pixels(x)} ${pixels(y - 4)}v6h${pixels(width)}v-6`,
      fill: "none",
      stroke: theme.ink,
    });
  if (isGlobe)
    return [{ text: length < 1000 ? `${length} m` : `${length / 1000} km`, symbol, width }];
  // A map's lines need not be in proportion to the lengths that the file gives them.
  const size = `${geometry.schematic ? "" : "about "}${withUnit(length, unit)}`;
  return [{ text: unit ? size : `a length of ${size}`, symbol, width }];
}

function totalLength({ length }: Network): number {
  let total = 0;
  for (let edge = 0; edge < length.length; edge++) total += length[edge];
  return total;
}
