import { coordinatesOf, traceSegment, TreeError } from "@tree/graph";
import type { Point, Tree, WeightedNetwork } from "@tree/graph";
import { parties, type Choice, type Parties } from "@tree/voting";
import { alphaBall } from "./alpha-ball.js";
import { areasOf, type Areas } from "./catchments/areas.js";
import { areaKey, areaKeys } from "./catchments/draw.js";
import { swatch, type LegendItem } from "./legend.js";
import { drawMap, type MapPictureOptions } from "./map.js";
import { markerSymbol, type Band, type Marker } from "./marks.js";
import { calloutName, sitePins } from "./site-marks.js";
import { themeOf, type Theme } from "./theme.js";
import { traceLine, traceStretch } from "./trace.js";
import type { OptimalSites, PlottedSites } from "./words/answer.js";
import { headline } from "./words/headline.js";
import { isTree } from "./words/kinds.js";
import { withUnit } from "./words/numbers.js";
import { PARTIES, PARTY_NAMES, speakerFor, type Speaker } from "./words/phrases.js";
import { stoppedWarning, toleranceNote } from "./words/score.js";
import { followerPlace, followerTitle, leaderTitle } from "./words/sites.js";

/**
 * How to draw two sites.
 *
 * @category Draw
 */
export interface OutcomePlotOptions extends MapPictureOptions {
  /** The tolerance that the sites were found for. By default the result's own, or else 0. */
  readonly alpha?: number | undefined;
  /** Who goes where. With cycles or existing sites, give `networkParties` of `@tree/network`. */
  readonly parties?: Parties | undefined;
}

/**
 * An SVG of a tree or a network with both sites, the three parties, what lies within α of the leader,
 * and any optimal set and existing sites. O(nodes + edges). However large the network, the picture
 * stays within a few megabytes, and says what it left out.
 *
 * @example
 * ```ts
 * plotOutcome(tree, solve(tree, { alpha: 1 }), { gain: simpson, best: true });
 * plotOutcome(network, result, { parties: networkParties(network, result) });
 * ```
 * @throws `TreeError` if `parties` is needed and missing.
 * @category Draw
 */
export function plotOutcome(
  graph: Tree | WeightedNetwork,
  result: PlottedSites,
  options: OutcomePlotOptions = {},
): string {
  return drawOutcome(graph, result, options);
}

/**
 * With `bySite` the ground is tinted for each site, and no band for α lies over it. Without, the
 * ground of a map is tinted for each party.
 */
export function drawOutcome(
  graph: Tree | WeightedNetwork,
  result: PlottedSites,
  options: OutcomePlotOptions,
  bySite?: Areas,
): string {
  const alpha = options.alpha ?? result.alpha ?? 0;
  const split = partiesFor(graph, result, options);
  const theme = themeOf(options);
  const speaker = speakerFor(graph, options);
  const choices = Array.from<Choice>({ length: graph.ids.count });
  for (let node = 0; node < choices.length; node++) choices[node] = split.choiceOf(node);

  const markers = siteMarkers(speaker, result, theme);
  const existing = sitePins({ ...result, candidates: options.candidates }, theme);
  const bands: (Band & { text: string })[] = [];
  if (alpha > 0 && !bySite) {
    const sites = result.yours?.length ? "your sites" : "your site";
    const text = `within α = ${withUnit(alpha, options.units?.length)} of ${sites}`;
    bands.push({ text, ...ballBand(graph.ids.count, result.leader, { split, alpha }, theme) });
  }
  if (result.optimal)
    bands.push({ text: "all optimal sites", ...optimalBand(result.optimal, theme) });

  const catchments = bySite ?? (options.fromMap ? partyAreas(choices) : undefined);
  const partyKeys = PARTIES.map((party): LegendItem => {
    const text = `${PARTY_NAMES[party]}: ${speaker.share(split.demand[party], party)}`;
    if (catchments) return areaKey({ party, isNew: false }, text, theme);
    return { text, symbol: (x, y) => swatch(theme[party], 12, 12)(x + 2, y) };
  });
  const edgeColour = (from: number, to: number): string =>
    theme[choices[from] === choices[to] ? choices[to] : "undecided"];
  return drawMap(graph, options, {
    catchments,
    headline: headline(speaker, { ...result, demand: split.demand }),
    nodeColour: (node) => theme[choices[node]],
    edgeColour: catchments ? undefined : edgeColour,
    bands,
    pins: existing.pins,
    markers,
    legend: [
      markers.map(({ text, ...look }) => ({ text, symbol: markerSymbol(look, theme) })),
      bySite ? areaKeys(bySite, theme) : partyKeys,
      existing.legend,
    ],
    keys: bands.map(({ text, colour, width }) => ({ text, symbol: swatch(colour, width) })),
    notes: [
      stoppedWarning(speaker, result) ?? [],
      result.follower ? [] : `The rival ${followerPlace(speaker, result)}.`,
      toleranceNote(speaker, alpha),
    ].flat(),
  });
}

function partyAreas(choices: readonly Choice[]): Areas {
  const sides = (["leader", "follower"] as const).map((side) => ({ side, isNew: false }));
  return areasOf(choices.length, sides, {
    choiceOf: (node) => choices[node],
    leaderSiteOf: () => 0,
    followerSiteOf: () => 1,
  });
}

export function partiesFor(
  graph: Tree | WeightedNetwork,
  { leader, follower, yours, theirs, alpha }: PlottedSites,
  options: OutcomePlotOptions,
): Parties {
  if (options.parties) return options.parties;
  if (isTree(graph) && !yours?.length && !theirs?.length)
    return parties(graph, { leader, follower, alpha: options.alpha ?? alpha ?? 0 });
  throw new TreeError("invalid-option", [
    "A picture of a network, or of existing sites, must be told who goes where. Set ",
    { option: "parties" },
    " to networkParties(network, result) from @tree/network.",
  ]);
}

function siteMarkers(
  speaker: Speaker,
  result: PlottedSites,
  theme: Theme,
): (Marker & { text: string })[] {
  const marker = (
    point: Point,
    title: string,
    place: string,
  ): Omit<Marker, "shape" | "colour"> & { text: string } => ({
    point,
    title,
    name: calloutName(speaker, point),
    text: `${title.toLowerCase()}: ${place}`,
  });
  const { leader, follower } = result;
  const where = speaker.fromMap ? speaker.located : speaker.point;
  const own = marker(leader, leaderTitle(speaker, result), where(leader));
  const rival =
    follower && marker(follower, followerTitle(result), followerPlace(speaker, result, where));
  return [
    { ...own, colour: theme.leader, shape: "star", role: "new" },
    ...(rival
      ? [{ ...rival, colour: theme.follower, shape: "diamond", role: "reply" } as const]
      : []),
  ];
}

function ballBand(
  count: number,
  centre: Point,
  { split, alpha }: { split: Parties; alpha: number },
  theme: Theme,
): Band {
  const distance = new Float64Array(count).map((_, node) => split.distanceToLeader(node));
  const expected = distance.reduce((sum, value) => sum + Number(value < alpha), 0);
  return {
    colour: theme.ball,
    width: count > 300 ? 9 : 14,
    cap: "butt",
    expected,
    trace: (frame, pen) => {
      for (const stretch of alphaBall(frame.network, centre, distance, alpha))
        traceStretch(frame, stretch, pen);
    },
  };
}

function optimalBand({ nodes, segments }: OptimalSites, theme: Theme): Band {
  return {
    colour: theme.optimal,
    width: segments.length > 0 ? 8 : 14,
    cap: "round",
    expected: segments.length + nodes.length,
    trace: (frame, pen) => {
      const { graph, geometry } = frame;
      for (const segment of segments)
        traceLine(frame, traceSegment(graph, geometry, segment).flat(), pen);
      for (const node of segments.length === 0 ? nodes : []) {
        const [x, y] = coordinatesOf(graph, geometry, { node });
        traceLine(frame, [x, y, x, y], pen);
      }
    },
  };
}
