import type { SiteLists } from "@tree/formats";
import type { Point, Units } from "@tree/graph";
import type { NetworkSize } from "@tree/network";
import type { TiedNodes, TiedSites } from "@tree/plot/words";
import type { Step } from "@tree/solver";
import type { GainDefinition, Parties, PartyDemand } from "@tree/voting";
import type { RankResult, ResultAtAlpha, SiteResult, SweepResult } from "../finding.js";
import type { SweepQuestion } from "../options.js";

export interface OneSiteModel extends Omit<SiteLists<string[]>, "rivalCandidates"> {
  readonly gain: GainDefinition;
  readonly alpha: number;
  /** Whether other values of α will be tried. */
  readonly isSweep: boolean;
  readonly apart: boolean;
  readonly discrete: boolean | undefined;
  readonly reply: boolean | undefined;
}

export type AlphaRange = Pick<SweepQuestion, "minAlpha" | "maxAlpha" | "steps">;

/** Gets the result so far, and a line that says how far the search has come. */
export type Watcher<Result> = ((soFar: Result, text: string) => void) | undefined;

/** The questions about one site a side. The linear solver or the search on networks answers them. */
export interface Searches {
  /** `all` puts the optimal sites in the result. `ties` asks for them only where they come cheaply. */
  solve(
    wanted: { all: boolean; ties: boolean },
    watch: Watcher<SiteResult>,
  ): { result: SiteResult; ties?: TiedSites | TiedNodes };
  assessSite(leader: Point, watch: Watcher<SiteResult>): SiteResult;
  assessDuel(leader: Point, follower: Point): SiteResult;
  rank(top: number | undefined, watch: Watcher<RankResult>): RankResult;
  sweep(range: AlphaRange, watch?: Watcher<SweepResult>): SweepResult;
  leastAlpha(target: number): ResultAtAlpha;
  steps(): Step[];
  parties(result: SiteResult): Parties;
  /** For the warning that α is too large. It is infinite where α cannot be. */
  readonly size: Pick<NetworkSize, "diameter" | "allTieFrom">;
  /** What the search rounds to, which on a network depends on the sites that are given. */
  units(given: { leader?: Point; follower?: Point; alpha?: number }): Units;
  /** The ranking of all nodes, if that is cheap. */
  readonly rankAll?: () => RankResult;
  /** The sites that tie at some α, if that is cheap to tell. */
  readonly tiesAt?: (alpha: number) => TiedSites | undefined;
  /** The optimal score, if it is the same for every α by definition. */
  readonly flatScore?: () => number | undefined;
  /** What each side has now, if any site stands already. */
  readonly before?: () => PartyDemand;
}
