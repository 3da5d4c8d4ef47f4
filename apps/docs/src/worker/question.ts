import type { Answer, TiedNodes } from "@tree/plot";
import type { OptimalSet, RankedSite, Step } from "@tree/solver";
import { nash, security, simpson, stackelberg, type GainDefinition } from "@tree/voting";
import type { Question } from "../messages.js";

export const GAINS: Record<string, GainDefinition> = { simpson, security, stackelberg, nash };

/** What a question has led to, as plain data. */
export type Finding =
  | {
      readonly view: "site";
      readonly result: Answer;
      /** On a tree, all optimal sites. */
      readonly optimal?: OptimalSet;
      /** On a network, the nodes that are as good. */
      readonly tiedNodes?: TiedNodes;
    }
  | {
      readonly view: "ranking";
      readonly result: {
        readonly sites: readonly RankedSite[];
        readonly complete?: boolean;
        readonly bound?: number;
      };
    }
  | {
      readonly view: "sweep";
      readonly result: {
        readonly optima: readonly (Answer & { readonly alpha: number })[];
        readonly complete?: boolean;
      };
    }
  | { readonly view: "steps"; readonly result: readonly Step[] };

/** How far a search on a network has come. */
export interface Progress {
  readonly score: number;
  /** No site scores less than this. */
  readonly bound: number;
  /** In a sweep: how many values of α are done, of how many. */
  readonly steps?: { readonly done: number; readonly total: number };
}

/** A finding, with the progress of its search unless that has come to its end. */
export interface Report {
  readonly finding: Finding;
  readonly progress?: Progress;
}

/** A question without what its answer does not depend on. */
export function essenceOf({ view, gain, alpha, apart, reply, leader }: Question): Question {
  return {
    ...{ view, gain, apart, reply },
    alpha: view === "sweep" ? 0 : alpha,
    leader: view === "site" ? leader : undefined,
  };
}
