import { usersOf, type Geometry, type Users } from "@tree/graph";
import type { MapPictureOptions } from "@tree/plot";
import type { Words } from "@tree/plot/words";
import type { Choice } from "@tree/voting";
import type { Pixel, Tip, TipOptions } from "../answer.js";
import type { NetworkInput } from "../input/input.js";
import { oncePer } from "../once.js";
import type { Look } from "../options.js";
import type { MapTelling, Plots } from "./telling.js";

const REACH_PIXELS = 20;
const CHOICES = {
  leader: "Prefers you",
  follower: "Prefers the rival",
  undecided: "Undecided",
  unreached: "Reaches no site",
};

const layouts = new WeakMap<NetworkInput, Geometry>();
const usersOnce = oncePer((input: NetworkInput): Users => usersOf(input.graph));

/** A look as the plots take it. A network without coordinates is laid out once for all pictures. */
export function mapLook(plots: Plots, input: NetworkInput, look: Look): MapPictureOptions {
  const geometry = input.geometry ?? layouts.get(input) ?? plots.layoutTree(input.graph);
  layouts.set(input, geometry);
  return { ...look, geometry, dropped: input.dropped, titleAbove: look.title !== "" };
}

export function tipAt(
  plots: Plots,
  { input, sites, linesAt, ...map }: MapTelling,
  pixel: Pixel,
  look: Look,
  { reach = REACH_PIXELS, among }: TipOptions,
): Tip | undefined {
  const options = {
    ...mapLook(plots, input, look),
    among: among === "candidates" ? sites.candidates : among,
  };
  const { node, x, y, distance } = plots.nodeAtPixel(input.graph, pixel, options);
  if (distance > reach || options.among?.length === 0) return undefined;
  const words = map.words();
  const number = input.graph.ids.indexOf(node);
  const { unit, leader, follower } = usersOnce(input).demand;
  const [yours, theirs] = [leader, follower].map(({ ofNode }) =>
    words.demand(unit.fromUnits(ofNode[number])),
  );
  const lines = [
    `Demand: ${yours === theirs ? yours : `${yours} for you, ${theirs} for the rival`}`,
    sites.yours?.includes(node) ? "You have a site here" : [],
    sites.theirs?.includes(node) ? "The rival has a site here" : [],
    sites.candidates?.includes(node) ? "A candidate" : [],
    linesAt?.(number) ?? [],
  ];
  return { node, name: words.node(node), lines: lines.flat(), x, y };
}

/** Whom a user prefers, or under gravity the leader's `share` of it, and how far it is from each side. */
export function choiceLines(
  words: Words,
  allocation: {
    readonly choiceOf: (node: number) => Choice | "unreached";
    readonly distanceToLeader: (node: number) => number;
    readonly distanceToFollower: (node: number) => number;
  },
  node: number,
  share?: number,
): string[] {
  const choice = allocation.choiceOf(node);
  const way = (side: string, distance: number): string[] =>
    Number.isFinite(distance) ? [`To ${side}: ${words.length(distance)}`] : [];
  return [
    share === undefined || choice === "unreached"
      ? CHOICES[choice]
      : `Your share: ${Math.round(100 * share)}%`,
    ...way("you", allocation.distanceToLeader(node)),
    ...way("the rival", allocation.distanceToFollower(node)),
  ];
}
