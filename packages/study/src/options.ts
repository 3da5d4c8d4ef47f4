import type { DataSource, ReadOptions, SiteFiles, Source } from "@tree/formats";
import type { Point } from "@tree/graph";
import type { Goal, Gravity, SiteDetails } from "@tree/plan";
import type { Viewport } from "@tree/plot";
import type { Gain } from "@tree/voting";
import type { Thread } from "./threads/port.js";

/**
 * Options of which each may be left out or be `undefined`.
 *
 * @category Study a file
 */
export type Optional<Options> = { readonly [Name in keyof Options]?: Options[Name] | undefined };

/**
 * How many cores a study may use. A question takes these from its study, unless it has its own.
 *
 * @category Study a file
 */
export interface ThreadOptions {
  /** The most threads that work at once, with the caller's. 1 by default. A small run starts none. */
  readonly threads?: number | undefined;
  /** Starts a `Worker` whose file calls `serveJobs` from `@tree/study/thread`. Without it, one thread does all. */
  readonly startThread?: (() => Thread) | undefined;
}

/**
 * How to read the files: the options of `readNetwork`, and these.
 *
 * @category Study a file
 */
export interface StudyOptions
  extends Optional<Omit<ReadOptions, "sites" | "refuseCycles" | "runner">>, ThreadOptions {
  /** Files of sites, as ids or as points on a map. Several of one kind add up. A question takes them unless it lists its own. */
  readonly sites?:
    Optional<SiteFiles<Source | DataSource | readonly (Source | DataSource)[]>> | undefined;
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
 * A site with its details: an `id`, or the fields of a point or of coordinates, beside a name, size, cost or brand.
 *
 * @category Study a file
 */
export type DetailedSite = SiteDetails &
  (Exclude<Site, string | number> | { readonly id: string | number });

/**
 * Some sites, or files of them, which add up. A file makes the study read its network again, since a point on a
 * map cuts the line that it stands on. The option `sites` of `openStudy` spares that.
 *
 * @category Study a file
 */
export type Sites = readonly (Site | DetailedSite | Source | DataSource)[] | Source | DataSource;

/**
 * What all questions take.
 *
 * @category Study a file
 */
export interface CommonOptions extends ThreadOptions {
  /** `simpson`, `security`, `stackelberg`, `nash`, or your own. By default `simpson`, but `stackelberg` in a plan. */
  readonly gain?: string | Gain | undefined;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** The sites that you have already. */
  readonly yours?: Sites | undefined;
  /** The sites that the rival has already. */
  readonly theirs?: Sites | undefined;
  /** Files with the sites of both sides. They add to this question's `yours` and `theirs`. */
  readonly existing?: Source | DataSource | readonly (Source | DataSource)[] | undefined;
  /** Which rows of `existing` are yours, as `COLUMN=VALUE`. A list gives several values. */
  readonly brand?: string | readonly string[] | undefined;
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
  /**
   * How many sites you add, with those of `open`; 0 asks for the best attack on `yours`. By default
   * there is no limit under a `budget`; else it is the number of `open` sites, 0 with `close`, or 1.
   */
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
  /** The column with the sizes, in each file of sites. */
  readonly size?: string | undefined;
  /** The column with the costs, in each file of sites. */
  readonly cost?: string | undefined;
  /** Users choose by gravity, with this power of the distance. It may also be the whole model, as `planSites` takes it. */
  readonly gravity?: number | Gravity | undefined;
  /** Users choose by gravity, with a pull that halves with each such distance. */
  readonly halving?: number | undefined;
  /** Under gravity, a site that is nearer counts as this far. It is 1 for OpenStreetMap's minutes. */
  readonly minDistance?: number | undefined;
  /** Under gravity, the pull grows with this power of the size. 1 by default. */
  readonly sizePower?: number | undefined;
  /** Under gravity, the size of the new sites that have none, for both sides. 1 by default. */
  readonly newSize?: number | undefined;
  /** The rival may not build where you have a new site. */
  readonly exclusive?: boolean | undefined;
  /** The most that your new sites may cost together. */
  readonly budget?: number | undefined;
  /** New sites that are decided. One that names a candidate takes its size and cost. */
  readonly open?: Sites | undefined;
  /** How many of your existing sites close. */
  readonly close?: number | undefined;
  /** Those of your existing sites that must not close, by id, name or coordinates. */
  readonly keep?: Sites | undefined;
  /** How many of the next best plans to list. */
  readonly alternatives?: number | undefined;
  /** In place of a gain: your largest share, or the least travel. */
  readonly goal?: Goal | undefined;
  /** In place of `sites`: judge these new sites, named as in `open`. The result's `optimum` is the best plan of as many. */
  readonly leader?: Sites | undefined;
  /** In place of `rivalSites`, and only with `leader`: the rival's new sites. */
  readonly follower?: readonly (Site | DetailedSite)[] | undefined;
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
