import type { DataSource, ReadOptions, SiteLists, Source } from "@tree/formats";
import type { Point } from "@tree/graph";
import type { Viewport } from "@tree/plot";
import type { Gain } from "@tree/voting";

/**
 * Options of which each may be left out or be `undefined`.
 *
 * @category Study a file
 */
export type Optional<Options> = { readonly [Name in keyof Options]?: Options[Name] | undefined };

/**
 * How to read the files: the options of `readNetwork`, and these.
 *
 * @category Study a file
 */
export interface StudyOptions extends Optional<
  Omit<ReadOptions, "sites" | "refuseCycles" | "runner">
> {
  /** Files of sites, as ids or as points on a map. A question takes them unless it lists its own. */
  readonly sites?: Optional<SiteLists<Source | DataSource>> | undefined;
  /** The source is a table of distances from users to sites. It serves `plan` and `check`. */
  readonly distances?: boolean | undefined;
  /** With `false`, a cycle is refused, except in an OpenStreetMap file. */
  readonly keepCycles?: boolean | undefined;
}

/**
 * A place on the network: a node's id, a name that only one node has, a point of a result, or
 * coordinates in the network's system, longitude first. As text, a point on an edge is
 * `"FROM TO OFFSET"`, and coordinates are `"X,Y"`.
 *
 * @category Study a file
 */
export type Site = string | number | Point | { readonly x: number; readonly y: number };

/**
 * Some sites, or a file of them. A file makes the study read its network again, since a point on a
 * map cuts the line that it stands on. The option `sites` of `openStudy` spares that.
 *
 * @category Study a file
 */
export type Sites = readonly Site[] | Source | DataSource;

/**
 * What all questions take.
 *
 * @category Study a file
 */
export interface CommonOptions {
  /** `simpson`, `security`, `stackelberg`, `nash`, or your own. By default `simpson`, but `stackelberg` in a plan. */
  readonly gain?: string | Gain | undefined;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** The sites that you have already. */
  readonly yours?: Sites | undefined;
  /** The sites that the rival has already. */
  readonly theirs?: Sites | undefined;
  /** With `false` the rival keeps `theirs`, and adds no site. */
  readonly reply?: boolean | undefined;
  /** `noReply: true` is `reply: false`, as the flag spells it. */
  readonly noReply?: boolean | undefined;
  /** Stop after this many seconds, with the best so far. The linear solver for trees never stops early. */
  readonly timeLimit?: number | undefined;
  /** Is asked often, so keep it cheap. Once it returns `true`, the search stops as at a time limit. */
  readonly shouldStop?: (() => boolean) | undefined;
  /** The memory for distances that are kept for reuse: by default 400 MiB, and 1 GiB for a plan. */
  readonly cacheBytes?: number | undefined;
}

/**
 * What the questions about one site a side take.
 *
 * @category Study a file
 */
export interface OneSiteOptions extends CommonOptions {
  /** The rival must keep more than α away, or stay out. Only on a tree with no existing sites. */
  readonly apart?: boolean | undefined;
}

/**
 * The options of {@link Study.solve}.
 *
 * @category Study a file
 */
export interface SolveQuestion extends OneSiteOptions {
  /** List every optimal site. Only on a tree with no existing sites. */
  readonly all?: boolean | undefined;
  /** Both sides build on nodes. */
  readonly discrete?: boolean | undefined;
  /** You build only here. */
  readonly candidates?: Sites | undefined;
  /** With `false` the text does not say which sites tie, which spares a second search. */
  readonly ties?: boolean | undefined;
}

/**
 * The options of {@link Study.score}.
 *
 * @category Study a file
 */
export interface ScoreQuestion extends OneSiteOptions {
  /** Your site. */
  readonly leader: Site;
  /** The rival's site. By default its best reply. */
  readonly follower?: Site | null | undefined;
}

/**
 * The options of {@link Study.rank}.
 *
 * @category Study a file
 */
export interface RankQuestion extends OneSiteOptions {
  /** List only this many, which is faster. */
  readonly top?: number | undefined;
  /** List only these. */
  readonly candidates?: Sites | undefined;
}

/**
 * The options of {@link Study.sweep}.
 *
 * @category Study a file
 */
export interface SweepQuestion extends Omit<OneSiteOptions, "alpha"> {
  /** The least α. 0 by default. */
  readonly minAlpha?: number | undefined;
  /** The greatest α. By default half the greatest distance between two nodes. */
  readonly maxAlpha?: number | undefined;
  /** The number of steps. By default about 20 round ones. */
  readonly steps?: number | undefined;
  /** In place of a range, find the least α at which the best score is at most this. Only on a tree with no existing sites. */
  readonly target?: number | undefined;
  /** You build only here. */
  readonly candidates?: Sites | undefined;
}

/**
 * The options of {@link Study.plan}.
 *
 * @category Study a file
 */
export interface PlanQuestion extends CommonOptions {
  /** How many sites you add. 1 by default, and 0 asks for the best attack on `yours`. */
  readonly sites?: number | undefined;
  /** How many sites the rival adds in reply. 1 by default. */
  readonly rivalSites?: number | undefined;
  /** You build only here. By default on any node. */
  readonly candidates?: Sites | undefined;
  /** The rival builds only here. By default on any node. */
  readonly rivalCandidates?: Sites | undefined;
  /** Users go no farther than this. */
  readonly reach?: number | undefined;
  /** Ignore the directions of the edges. */
  readonly bothWays?: boolean | undefined;
  /** In place of `sites`: judge these new sites of your own choice, against the best reply. */
  readonly leader?: readonly Site[] | undefined;
  /** In place of `rivalSites`, and only with `leader`: the rival's new sites. */
  readonly follower?: readonly Site[] | undefined;
}

/**
 * How a picture looks.
 *
 * @category Study a file
 */
export interface Look {
  /** The headline. By default the answer, and an empty text leaves it out. */
  readonly title?: string | undefined;
  /** In pixels. 900 by default. */
  readonly width?: number | undefined;
  /** The height of a map in pixels. By default it follows the network's shape. */
  readonly height?: number | undefined;
  /** The colours. `auto` follows the viewer's. */
  readonly theme?: "light" | "dark" | "auto" | undefined;
  /** The part of a map to show. */
  readonly viewport?: Viewport | undefined;
  /** With `false`, a plan's picture does not list its sites. */
  readonly listSites?: boolean | undefined;
}

/**
 * What a report takes besides the answer.
 *
 * @category Study a file
 */
export interface ReportLook {
  /** The page's title. */
  readonly title?: string | undefined;
  /** The command that repeats the run. By default it is put together from the files' names and the options. */
  readonly command?: string | undefined;
}
