import type { Places, Position } from "@tree/graph";
import type { Contest } from "@tree/voting";
import { FollowerList } from "./follower-list.js";

/** One of the two terminals. */
export type End = "top" | "bottom";

/**
 * The terminal tree (Definition 2.1), as a window on the input tree: nothing is copied.
 *
 * The leader tree is the subtree of `root`, less the subtree of `bottom`, with the edges to both
 * terminals. The terminals have been evaluated, so they are not part of it: it is open at both.
 *
 * Invariant (Definition 2.2): no open point scores less here than in the input tree, and the better
 * of the incumbent and the best open point is an optimum.
 */
export class TerminalTree {
  readonly contest: Contest;
  readonly places: Places;
  /** The highest place below the top terminal. While it is 0 there is no top terminal. */
  root = 0;
  /** The bottom terminal, or -1. */
  bottom = -1;
  /** What hangs beyond each terminal. */
  readonly followers = { top: new FollowerList(), bottom: new FollowerList() };
  /** The best point evaluated so far. */
  incumbent: Position = { place: 0, rise: 0 };
  /** No point scores worse than this first value, so the root may stand in until one is evaluated. */
  incumbentScore = Infinity;

  constructor(contest: Contest) {
    this.contest = contest;
    this.places = contest.tree.places;
  }

  /** The top terminal, or -1. */
  get top(): number {
    return this.places.parent[this.root];
  }

  /** The number of open places. */
  get leaderSize(): number {
    const { end } = this.places;
    return end[this.root] - this.root - (this.bottom < 0 ? 0 : end[this.bottom] - this.bottom);
  }

  /** The terminal with more followers. */
  get longerEnd(): End {
    return this.followers.top.size >= this.followers.bottom.size ? "top" : "bottom";
  }

  /** Whether the incumbent is its own witness, which no point can beat (Lemma 1.7). */
  get settled(): boolean {
    return this.incumbentScore <= this.contest.floor;
  }

  /** Whether the bottom terminal is among the places from `start` up to `stop`. */
  hasBottomIn(start: number, stop: number): boolean {
    return start <= this.bottom && this.bottom < stop;
  }
}
