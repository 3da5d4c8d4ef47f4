import type { Point, Segment, Tree } from "@tree/graph";
import { parties, type Choice } from "@tree/voting";
import { alphaBall } from "./alpha-ball.js";
import type { MapOptions } from "./frame.js";
import { swatch, type LegendItem } from "./legend.js";
import { drawMap } from "./map.js";
import { markerSymbol, type Band, type Marker } from "./marks.js";
import { element, figure } from "./svg.js";
import type { PictureOptions } from "./theme.js";

/** Two sites to draw. A result of the solver is one. */
export interface PlottedSites {
  /** The leader's site. */
  readonly leader: Point;
  /** The follower's site, or `null` if it stays out. */
  readonly follower: Point | null;
  /** All optimal sites. */
  readonly optimal?: { readonly nodes: readonly string[]; readonly segments: readonly Segment[] };
}

/** How to draw two sites. */
export interface OutcomePlotOptions extends MapOptions, PictureOptions {
  /** The tolerance that the sites were found for. 0 by default. */
  readonly alpha?: number;
}

const PARTY_NAMES: Record<Choice, string> = {
  leader: "prefer the leader",
  follower: "prefer the follower",
  undecided: "undecided",
};

/**
 * An SVG of the network with both sites, the three parties, the α-ball and any optimal set. O(n).
 * However large the tree, the picture stays within a few megabytes, and says what it left out.
 *
 * @example
 * ```ts
 * plotOutcome(tree, solve(tree, { alpha: 1 }), { alpha: 1 });
 * ```
 */
export function plotOutcome(
  tree: Tree,
  { leader, follower, optimal }: PlottedSites,
  options: OutcomePlotOptions = {},
): string {
  const { alpha = 0 } = options;
  const { choiceOf, demand } = parties(tree, { leader, follower, alpha });
  return drawMap(tree, options, (theme) => {
    const markers: Marker[] = [
      { point: leader, label: "Leader", colour: theme.leader, shape: "star" },
    ];
    if (follower)
      markers.push({
        point: follower,
        label: "Follower",
        colour: theme.follower,
        shape: "diamond",
      });
    const legend: LegendItem[] = markers.map((marker) => ({
      text: marker.label.toLowerCase(),
      symbol: markerSymbol(marker, theme),
    }));
    for (const choice of ["leader", "follower", "undecided"] as const) {
      const symbol: LegendItem["symbol"] = (x, y) =>
        element("circle", { cx: x + 6, cy: y, r: 6, fill: theme[choice] });
      legend.push({ text: `${PARTY_NAMES[choice]}: ${figure(demand[choice])}`, symbol, width: 12 });
    }

    const bands: Band[] = [];
    if (alpha > 0) {
      bands.push({
        colour: theme.ball,
        width: 14,
        cap: "butt",
        segments: alphaBall(tree, leader, alpha),
      });
      legend.push({ text: `within α = ${figure(alpha)}`, symbol: swatch(theme.ball, 14) });
    }
    if (optimal) {
      bands.push({ colour: theme.optimal, width: 8, cap: "round", ...optimal });
      legend.push({ text: "optimal sites", symbol: swatch(theme.optimal, 8) });
    }
    return {
      nodeColour: (node) => theme[choiceOf(node)],
      edgeColour: (parent, child) =>
        choiceOf(parent) === choiceOf(child) ? theme[choiceOf(child)] : theme.undecided,
      bands,
      markers,
      legend,
      notes: follower ? [] : ["The follower stays out."],
    };
  });
}
