import type { ModelOptions } from "@tree/voting";

/** The rules, and where the leader may build. */
export interface CandidateOptions extends ModelOptions {
  /** The ids of the nodes on which the leader may build. The follower is not limited by them. */
  readonly candidates?: readonly (string | number)[];
}
