import { findNode, type Tree } from "@tree/graph";
import { scaleQuantize } from "d3-scale";
import { interpolateViridis } from "d3-scale-chromatic";
import type { MapOptions } from "./frame.js";
import { swatch, type LegendItem } from "./legend.js";
import { drawMap } from "./map.js";
import { markerSymbol, type Marker } from "./marks.js";
import { element, figure, text, textWidth } from "./svg.js";
import type { PictureOptions } from "./theme.js";

const SHADES = 16;
const SHADE_WIDTH = 8;

/**
 * An SVG of the network with its nodes coloured by score. O(n).
 *
 * @param ranking - What `rank` of `@tree/solver` returns: the best site first.
 */
export function plotRanking(
  tree: Tree,
  { sites }: { readonly sites: readonly { readonly node: string; readonly score: number }[] },
  options: MapOptions & PictureOptions = {},
): string {
  const scores = new Float64Array(tree.ids.count).fill(NaN);
  for (const { node, score } of sites) scores[findNode(tree.ids, node)] = score;
  const finite = sites.filter(({ score }) => Number.isFinite(score));
  const [best, worst] = [finite.at(0)?.score ?? 0, finite.at(-1)?.score ?? 0];

  return drawMap(tree, options, (theme) => {
    // The best scores get the end of the ramp that stands out from the paper.
    const shades = Array.from({ length: SHADES }, (_, i) =>
      interpolateViridis(options.theme === "dark" ? 1 - (0.75 * i) / SHADES : (0.9 * i) / SHADES),
    );
    const shadeOf = scaleQuantize([best, worst], shades);
    const colourOf = (score: number): string =>
      Number.isNaN(score) ? theme.rule : score <= best ? shades[0] : shadeOf(score);
    const markers = sites.slice(0, 1).map(({ node }): Marker => ({
      point: { node },
      label: `Best: ${node}`,
      colour: shades[0],
      shape: "star",
    }));

    const caption = `score ${figure(best)}`;
    const start = textWidth(caption) + 4;
    const ramp: LegendItem = {
      text: figure(worst),
      width: start + SHADES * SHADE_WIDTH,
      symbol: (x, y) =>
        text(caption, x, y + 4.5) +
        shades
          .map((fill, i) =>
            element("rect", {
              x: x + start + i * SHADE_WIDTH,
              y: y - 6,
              width: SHADE_WIDTH + 0.5,
              height: 12,
              fill,
            }),
          )
          .join(""),
    };
    const legend = [ramp].concat(
      markers.map((marker) => ({ text: "best site", symbol: markerSymbol(marker, theme) })),
    );
    if (sites.length < scores.length)
      legend.push({ text: "not ranked", symbol: swatch(theme.rule, 12) });
    return {
      nodeColour: (node) => colourOf(scores[node]),
      edgeColour: (parent, child) => colourOf((scores[parent] + scores[child]) / 2),
      markers,
      legend,
      notes: ["The lower the score, the safer the site."],
    };
  });
}
