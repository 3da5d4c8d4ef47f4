import type { Tree } from "@tree/graph";
import type { Dots } from "./dots.js";
import { unitsOf, type MapOptions } from "./frame.js";
import type { LegendItem } from "./legend.js";
import { element, figure, pixels } from "./svg.js";
import type { Theme } from "./theme.js";

/** What the picture does not show. */
export function omissions(
  count: number,
  hidden: number,
  { dots, merged }: Dots,
  named: number,
): string[] {
  const left = [
    hidden > 0 && `lines that are too short to see or lie under others (${figure(hidden)})`,
    named < count &&
      `the names of ${named > 0 ? `${figure(count - named)} of the` : "all"} ${figure(count)} nodes`,
  ].filter(Boolean);
  return [
    left.length > 0 ? `Left out: ${left.join(", and ")}.` : "",
    merged > 0
      ? `Nodes that lie close together share a dot: ${figure(merged + dots.length)} nodes are ${figure(dots.length)} dots.`
      : "",
  ].filter(Boolean);
}

/** The greatest of 1, 2, 5, 10, 20 and so on that is at most `value`. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((lead) => lead * power <= value) ?? 1);
}

export function sizeKey({ dots, radiusOf }: Dots, theme: Theme): LegendItem[] {
  if (!(dots[0]?.demand > 0)) return [];
  const demand = roundDown(dots[0].demand);
  const r = radiusOf(demand);
  const symbol: LegendItem["symbol"] = (x, y) =>
    element("circle", { cx: x + r, cy: y, r, fill: "none", stroke: theme.faintInk });
  return [{ text: `a demand of ${figure(demand)}`, symbol, width: 2 * r }];
}

export function scaleBar(
  tree: Tree,
  drawnLength: number,
  { geometry }: MapOptions,
  theme: Theme,
): LegendItem[] {
  const total = tree.parentOf.reduce(
    (sum, parent, node) => (parent < 0 ? sum : sum + unitsOf(tree, node)),
    0,
  );
  const perPixel = tree.lengthUnit.fromUnits(total) / drawnLength;
  if (!(perPixel > 0 && perPixel < Infinity)) return [];
  const length = roundDown(140 * perPixel);
  const width = length / perPixel;
  const symbol: LegendItem["symbol"] = (x, y) =>
    element("path", {
      d: `M${pixels(x)} ${pixels(y - 4)}v6h${pixels(width)}v-6`,
      fill: "none",
      stroke: theme.ink,
    });
  // A map's lines need not be in proportion to the lengths that the file gives them.
  return [{ text: `a length of ${geometry ? "about " : ""}${figure(length)}`, symbol, width }];
}
