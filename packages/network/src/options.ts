import { findNode, TreeError, type NodeIds } from "@tree/graph";
import type { Gain } from "@tree/voting";

/**
 * The sites that stand already. A user's distance to a side is that to its nearest site.
 *
 * @category Find the best site
 */
export interface ExistingSites {
  /** The ids of the nodes at which the leader has a site. */
  readonly yours?: readonly (string | number)[] | undefined;
  /** The ids of the nodes at which the follower has a site. */
  readonly theirs?: readonly (string | number)[] | undefined;
}

/**
 * The rules of the contest on a network.
 *
 * @category Find the best site
 */
export interface NetworkModel extends ExistingSites {
  /** How a follower's reply is scored. `simpson` by default. */
  readonly gain?: Gain | undefined;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** With `false` the follower keeps `theirs` and adds no site. */
  readonly reply?: boolean | undefined;
  /**
   * Has a 1 for each edge of the network on which neither side may build, such as a motorway. Its
   * ends may be built on if they are on another edge. The follower may still join a leader who is put there.
   */
  readonly noStopping?: ArrayLike<number> | undefined;
  /** Is refused if `true`: only the tree solver can keep the follower away from the leader. */
  readonly apart?: boolean | undefined;
}

/**
 * Where the two sides may build.
 *
 * @category Find the best site
 */
export interface SiteLimits {
  /** Keep both sides on nodes. */
  readonly discrete?: boolean | undefined;
  /** The ids of the nodes on which the leader may build. The follower is not limited by them. */
  readonly candidates?: readonly (string | number)[] | undefined;
}

export function checkModel(options: NetworkModel & SiteLimits): void {
  for (const option of ["apart", "reply", "discrete"] as const) {
    const value: unknown = options[option];
    if (value === undefined || typeof value === "boolean") continue;
    throw new TreeError("invalid-option", [
      { option },
      ` is ${JSON.stringify(value)}. Give true or false.`,
    ]);
  }
  if (options.apart) {
    throw new TreeError("invalid-option", [
      { option: "apart" },
      " works only on a tree with no existing sites: the search on networks relies on a follower who may stand anywhere. Drop that option.",
    ]);
  }
  if (options.reply === false && !options.theirs?.length) {
    throw new TreeError("invalid-option", [
      "With ",
      { option: "reply", value: false },
      " the rival has only the sites that stand already, and there are none, so every site wins all users. List them in ",
      { option: "theirs" },
      ", or let the rival reply.",
    ]);
  }
}

export function existingNodes(
  ids: NodeIds,
  sites: ExistingSites,
  option: keyof ExistingSites,
): number[] {
  const list = sites[option] ?? [];
  const isList: boolean = Array.isArray(list);
  if (isList) return list.map((id) => findNode(ids, id));
  throw new TreeError("invalid-option", [
    { option },
    ` is ${JSON.stringify(list)}. Give a list of node ids.`,
  ]);
}

/** Judging a given site takes no limits on where to build, and must not seem to honour them. */
export function refuseSiteLimits(options: NetworkModel & SiteLimits): void {
  const option = options.discrete ? "discrete" : options.candidates && "candidates";
  if (!option) return;
  throw new TreeError("invalid-option", [
    { option },
    " limits the search for a site, but here the site is given. Drop that option.",
  ]);
}
