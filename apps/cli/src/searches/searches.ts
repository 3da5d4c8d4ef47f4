import type { SiteLists } from "@tree/formats";
import type { Point } from "@tree/graph";
import type { Answer, TiedNodes, TiedSites } from "@tree/plot";
import type { RankedSite, SweepOptions } from "@tree/solver";
import type { GainDefinition, Parties, PartyDemand } from "@tree/voting";

export interface Rules extends SiteLists<string[]> {
  readonly gain: GainDefinition;
  readonly alpha: number;
  readonly apart: boolean;
  readonly discrete?: boolean;
  readonly reply?: boolean;
  readonly timeLimit?: number;
}

export type AlphaRange = Pick<SweepOptions, "minAlpha" | "maxAlpha" | "steps">;
export type AnswerAtAlpha = Answer & { readonly alpha: number };

/** The questions that the commands ask. The linear solver or the search on networks answers them. */
export interface Searches {
  /** `all` puts the optimal sites in the result. `ties` asks for them only where they come cheaply. */
  solve(wanted: { all: boolean; ties: boolean }): { result: Answer; ties?: TiedSites | TiedNodes };
  assessSite(leader: Point): Answer;
  assessDuel(leader: Point, follower: Point): Answer;
  /** `more` asks for all nodes where they come cheaply. */
  rank(wanted: { top?: number; more: boolean }): {
    sites: RankedSite[];
    complete?: boolean;
    bound?: number;
  };
  sweep(range: AlphaRange): { optima: AnswerAtAlpha[]; complete?: boolean };
  leastAlpha(target: number): AnswerAtAlpha;
  parties(answer: Answer): Parties;
  size(): { diameter: number; allTieFrom?: number };
  /** The sites that tie at some α, if that is cheap to tell. */
  readonly tiesAt?: (alpha: number) => TiedSites | undefined;
  /** The optimal score, if it is the same for every α by definition. */
  readonly flatScore?: () => number | undefined;
  /** What each side has now, if any site stands already. */
  readonly before?: () => PartyDemand;
}
