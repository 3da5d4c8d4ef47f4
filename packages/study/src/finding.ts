import type { Plan } from "@tree/network";
import type { Answer as PlottedAnswer, TiedNodes, TiedSites } from "@tree/plot/words";
import type { RankedSite } from "@tree/solver";
import type { PlanQuestion, RankQuestion, ScoreQuestion } from "./options.js";
import type { SolveQuestion, SweepQuestion } from "./options.js";

/**
 * A site and the rival's reply, with whatever else is known of them.
 *
 * @category Study a file
 */
export type SiteResult = PlottedAnswer;

/**
 * The nodes by score, best first.
 *
 * @category Study a file
 */
export interface RankResult {
  /** Each node with its exact score. */
  readonly sites: readonly RankedSite[];
  /** The tolerance that the scores hold for. */
  readonly alpha?: number;
  /** If `false`, the search was stopped, and better nodes may be missing. */
  readonly complete?: boolean;
  /** No node that a stopped search did not reach scores less than this. */
  readonly bound?: number;
  /** Is there if the search stopped before any score was proven. No node is listed then. */
  readonly replyProven?: false;
}

/**
 * The best site at one α.
 *
 * @category Study a file
 */
export interface ResultAtAlpha extends SiteResult {
  /** The tolerance. */
  readonly alpha: number;
}

/**
 * The optimum as α grows.
 *
 * @category Study a file
 */
export interface SweepResult {
  /** By rising α. */
  readonly optima: readonly ResultAtAlpha[];
  /** If `false`, the search was stopped: later values of α are missing, or the last is not proven. */
  readonly complete?: boolean;
}

/**
 * A question and what its search found. {@link Study.answer} tells it. Where the gain is a name it
 * is plain data, so it can come from another thread.
 *
 * @category Study a file
 */
export type Finding =
  | {
      readonly question: "solve";
      readonly options: SolveQuestion;
      readonly result: SiteResult;
      readonly ties?: TiedSites | TiedNodes;
    }
  | { readonly question: "score"; readonly options: ScoreQuestion; readonly result: SiteResult }
  | {
      readonly question: "rank";
      readonly options: RankQuestion;
      readonly result: RankResult;
      /** Whether a node that is not listed has the last score too. */
      readonly isTieCut?: boolean;
    }
  | {
      readonly question: "sweep";
      readonly options: SweepQuestion;
      readonly result: SweepResult | ResultAtAlpha;
    }
  | { readonly question: "plan"; readonly options: PlanQuestion; readonly result: Plan };

export type FindingOf<Name extends Finding["question"]> = Extract<Finding, { question: Name }>;

/**
 * How far a search has come.
 *
 * @category Study a file
 */
export interface Progress {
  /** One line, such as "Searching: best score so far 410, and none is below 395". */
  readonly text: string;
  /** The best so far, as it would be if the search stopped now. */
  readonly finding: Finding;
}

/**
 * What every search takes besides its question.
 *
 * @category Study a file
 */
export interface Watching {
  /** Gets the best so far, whenever there is a better one and about five times a second. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
