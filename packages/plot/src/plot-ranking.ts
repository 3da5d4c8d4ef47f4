import { findNode, type Tree, type WeightedNetwork } from "@tree/graph";
import { scaleQuantize } from "d3-scale";
import { swatch, type LegendItem } from "./legend.js";
import { drawMap, type MapPictureOptions } from "./map.js";
import type { Marker } from "./marks.js";
import { calloutName, listName, siteList, sitePins } from "./site-marks.js";
import { element, text, textWidth } from "./svg.js";
import { DEFAULT_WIDTH, themeOf, type Theme } from "./theme.js";
import { rankingHeadline } from "./words/headline.js";
import { DEMAND_DIGITS, rounded, whole } from "./words/numbers.js";
import { speakerFor } from "./words/phrases.js";
import { scoreNote, scoreText, scoreUnit, toleranceNote } from "./words/score.js";

/**
 * How to draw a ranking. The options that it was made with can be spread into this.
 *
 * @category Draw
 */
export interface RankingPlotOptions extends MapPictureOptions {
  /** The tolerance that the scores hold for. Without it, the picture does not state one. */
  readonly alpha?: number | undefined;
  /** The ids of the leader's existing sites. */
  readonly yours?: readonly (string | number)[] | undefined;
  /** The ids of the follower's existing sites. */
  readonly theirs?: readonly (string | number)[] | undefined;
}

const SHADE_WIDTH = 8;
const RUNNERS_UP = ["2nd", "3rd", "4th", "5th"];

/**
 * An SVG of a tree or a network with its nodes coloured by score, and the five best named.
 * O(nodes + edges).
 *
 * @param ranking - What `rank` or `rankNetwork` returns: the best site first.
 * @category Draw
 */
export function plotRanking(
  graph: Tree | WeightedNetwork,
  ranking: {
    readonly sites: readonly { readonly node: string; readonly score: number }[];
    readonly complete?: boolean | undefined;
  },
  options: RankingPlotOptions = {},
): string {
  const { sites, complete = true } = ranking;
  const theme = themeOf(options);
  const speaker = speakerFor(graph, options);
  const scores = new Float64Array(graph.ids.count).fill(NaN);
  for (const { node, score } of sites) scores[findNode(graph.ids, node)] = score;
  const best = sites.find(({ score }) => Number.isFinite(score))?.score ?? 0;
  const worst = sites.findLast(({ score }) => Number.isFinite(score))?.score ?? 0;

  const { shades } = theme;
  const shadeOf = scaleQuantize([best, worst], shades);
  const colourOf = (score: number): string =>
    Number.isNaN(score) ? theme.unreached : score <= best ? shades[0] : shadeOf(score);
  const title = complete ? `Best ${options.candidates ? "candidate" : "node"}` : "Best so far";
  const titles = sites.slice(0, 1 + RUNNERS_UP.length).map(({ score }, index) => {
    const place = sites.findIndex((site) => site.score === score);
    return index === 0 ? title : place === 0 ? "As good" : RUNNERS_UP[place - 1];
  });
  const markers = sites.slice(0, titles.length).map(({ node }, index): Marker => ({
    point: { node },
    title: titles[index],
    name: calloutName(speaker, { node }),
    colour: index === 0 ? shades[0] : theme.ink,
    shape: index === 0 ? "star" : "ring",
  }));
  const list = markers.map((look, index) => ({
    look,
    name: `${titles[index].toLowerCase()}, ${listName(speaker, look.point)}`,
    figure: scoreText(speaker, rounded(sites[index].score, DEMAND_DIGITS)),
  }));

  const existing = sitePins(options, theme);
  const range = [
    whole(rounded(best, DEMAND_DIGITS), scoreUnit(speaker)),
    scoreText(speaker, rounded(worst, DEMAND_DIGITS)),
  ];
  const legend = (
    sites.length > 0 ? [rampKey(`score ${range[0]}`, String(range[1]), theme)] : []
  ).concat(
    sites.length < scores.length ? { text: "not ranked", symbol: swatch(theme.unreached, 12) } : [],
  );
  return drawMap(graph, options, {
    headline: rankingHeadline(speaker, title, sites) ?? "No node is ranked.",
    nodeColour: (node) => colourOf(scores[node]),
    edgeColour: (from, to) => colourOf((scores[from] + scores[to]) / 2),
    pins: existing.pins,
    markers,
    names: "none",
    list: siteList(list, options.width ?? DEFAULT_WIDTH, theme),
    legend: [legend, existing.legend],
    notes: [
      complete ? [] : "The search was stopped early, so better nodes may be missing.",
      scoreNote(speaker),
      options.alpha === undefined ? [] : toleranceNote(speaker, options.alpha),
    ].flat(),
  });
}

function rampKey(first: string, last: string, { shades }: Theme): LegendItem {
  const start = textWidth(first) + 4;
  const size = { width: SHADE_WIDTH + 0.5, height: 12 };
  return {
    text: last,
    width: start + shades.length * SHADE_WIDTH,
    symbol: (x, y) =>
      text(first, x, y + 4.5) +
      shades
        .map((fill, i) =>
          element("rect", { x: x + start + i * SHADE_WIDTH, y: y - 6, ...size, fill }),
        )
        .join(""),
  };
}
