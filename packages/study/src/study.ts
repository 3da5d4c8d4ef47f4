import type { ReadError, ReadingDetails, SiteLists, Units } from "@tree/formats";
import type { Point } from "@tree/graph";
import type { Step } from "@tree/solver";
import type { Answer, FoundAnswer, PlanAnswer } from "./answer.js";
import type { Finding, RankResult, ResultAtAlpha, SiteResult, SweepResult } from "./finding.js";
import type { Watching } from "./finding.js";
import type { OneSiteOptions, Optional, PlanQuestion, RankQuestion } from "./options.js";
import type { ScoreQuestion, Site, SolveQuestion, SweepQuestion } from "./options.js";

/**
 * What is known of the input as soon as it is read.
 *
 * @category Study a file
 */
export interface Outline {
  /** The number of nodes, or of a distance table's users. */
  readonly nodes: number;
  /** Whether it is a table of distances, and no network. */
  readonly isTable: boolean;
  /** Whether it has no cycles. If no sites stand on it either, the linear solver answers. */
  readonly isTree: boolean;
  /** Whether every node has coordinates, or the files beside a table give any. */
  readonly hasCoordinates: boolean;
  /** Whether any edge is one-way, or has a length for each way. */
  readonly hasDirections: boolean;
  /** The units, as far as the files tell them. */
  readonly units: Units;
  /** The ids of the sites in each file of the option `sites`. */
  readonly sites: SiteLists<string[]>;
  /** The same with what their rows say, in the order of the files. The `existing` ones are among `yours` and `theirs`. */
  readonly records: NonNullable<ReadingDetails["siteRows"]>;
}

/**
 * The size and the units of a network. Plain data.
 *
 * @category Study a file
 */
export interface CheckResult {
  /** Always `true`: a file with problems does not open. */
  readonly ok: true;
  /** The format that the file was read as. */
  readonly format?: string;
  /** The number of nodes, or of a distance table's users. */
  readonly nodes: number;
  /** The number of edges, or of a table's pairs that have a distance. */
  readonly edges: number;
  /** How many of them have the length 0. */
  readonly zeroLengthEdges: number;
  /** How many of them are one-way, if any has a direction. */
  readonly oneWayEdges?: number;
  /** The number of a distance table's sites. */
  readonly sites?: number;
  /** The number of edges beyond those of a tree. */
  readonly cycles: number;
  /** The greatest distance between two nodes, or in the table. */
  readonly diameter: number;
  /** If not, `diameter` is the greatest that was found. */
  readonly diameterIsExact: boolean;
  /** All demand, as each side counts it. */
  readonly demand: { readonly leader: number; readonly follower: number };
  /** What lengths are counted in, and whether any had more digits. A table has none. */
  readonly lengthUnit?: { readonly size: number; readonly rounded: boolean };
  /** The same for demands. */
  readonly demandUnit?: { readonly size: number; readonly rounded: boolean };
  /** The units, as far as the files tell them. */
  readonly units?: Units;
  /** Whether every node has coordinates. */
  readonly coordinates: boolean;
  /** The answer's notes. */
  readonly notes: readonly string[];
  /** Always empty. */
  readonly problems: readonly never[];
}

/**
 * What is wrong with files that do not open. Plain data.
 *
 * @category Study a file
 */
export interface FailedCheck extends Pick<ReadError, "notes" | "problems" | "problemCount"> {
  /** Always `false`. */
  readonly ok: false;
}

/**
 * A network as plain data, which can be sent to another thread. Its fields are not public.
 *
 * @category Study a file
 */
export interface PackedStudy {
  /** What {@link studyOf} takes it by. */
  readonly packed: unknown;
}

/**
 * A network that has been read, and the questions that can be asked of it. A tree with no existing
 * sites is answered in linear time, and all else by branch and bound. A search runs on the caller's
 * thread. Every method rejects with a `TreeError` if an option is unknown or unusable.
 *
 * @category Study a file
 */
export interface Study {
  /** How the files were read. Each answer has the notes that are true for it. */
  readonly notes: readonly string[];
  /** Those of the notes which say that the files may not mean what was read. */
  readonly doubts: readonly string[];
  /** What kind of input it is. */
  readonly outline: Outline;
  /** The best site, and the rival's best reply. */
  solve(options?: SolveQuestion & Watching): Promise<FoundAnswer<SiteResult>>;
  /** How good a given site is, or one duel. */
  score(options: ScoreQuestion & Watching): Promise<FoundAnswer<SiteResult>>;
  /** The nodes by score, best first. */
  rank(options?: RankQuestion & Watching): Promise<FoundAnswer<RankResult>>;
  /** The least α at which the best score reaches a target. */
  sweep(
    options: SweepQuestion & Watching & { target: number },
  ): Promise<FoundAnswer<ResultAtAlpha>>;
  /** The best site and score as α grows. */
  sweep(
    options?: SweepQuestion & Watching & { target?: undefined },
  ): Promise<FoundAnswer<SweepResult>>;
  /** One of those two, by whether there is a target. */
  sweep(options?: SweepQuestion & Watching): Promise<FoundAnswer<SweepResult | ResultAtAlpha>>;
  /** Several sites, against a rival who answers with several. Users travel by the edges' directions. */
  plan(options?: PlanQuestion & Watching): Promise<PlanAnswer>;
  /** How the files were read, and how large the network is. */
  check(): Promise<Answer<CheckResult>>;
  /** The steps of the linear algorithm, each with its words and its picture. Only on a tree. */
  steps(options?: Pick<OneSiteOptions, "gain" | "alpha" | "apart">): Promise<Answer<Step>[]>;
  /** Tells a finding, such as the best so far, or one from another thread. It does not search. */
  answer(finding: Finding & { question: "plan" }): Promise<PlanAnswer>;
  /** The same for any question. */
  answer(finding: Finding): Promise<FoundAnswer>;
  /**
   * The point that a site names: with `directions`, on the network as `plan` sees it. With `onNode`,
   * coordinates lead to the nearer end of the edge that they are nearest to.
   */
  locate(site: Site, options?: Optional<{ directions: boolean; onNode: boolean }>): Promise<Point>;
  /** The network as it was read, in the native JSON format, in pieces. */
  convert(): Iterable<string>;
  /**
   * What another thread needs to search: {@link studyOf} opens it there. It has no coordinates, so
   * tell the findings here. With `directions` it is for `plan`, and without for the other questions.
   */
  pack(options?: Optional<{ directions: boolean }>): Promise<PackedStudy>;
}
