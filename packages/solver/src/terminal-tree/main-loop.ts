import type { Position } from "@tree/graph";
import { weightedMedian } from "@tree/select";
import { isFlat, type Contest } from "@tree/voting";
import { evaluate } from "./evaluate.js";
import { halveFollower, type NearOrFarTest } from "./halve-follower.js";
import { halveLeader } from "./halve-leader.js";
import { lastStep } from "./last-step.js";
import { sphereTest } from "./sphere-test.js";
import { followerStep, leaderStep, type Step } from "./steps.js";
import { TerminalTree } from "./terminal-tree.js";

/** Lists this short may not shrink any further. */
const SHORT_LIST = 2;

/** An optimal point and its score. */
export interface Optimum {
  readonly position: Position;
  readonly score: number;
}

/** The main algorithm (Section 2.3, Theorem 2.9): halves the largest of the three parts. O(n). */
export function findOptimum(
  contest: Contest,
  test: NearOrFarTest = sphereTest,
  observer?: (step: Step) => void,
): Optimum {
  const tree = new TerminalTree(contest);
  if (medianIsOptimal(contest)) {
    const median = {
      place: weightedMedian(tree.places, contest.weights.leader.ofSubtree),
      rise: 0,
    };
    evaluate(tree, median);
    observer?.(leaderStep(tree, "median", [median]));
  } else {
    halveUntilSolved(tree, test, observer);
  }
  return { position: tree.incumbent, score: tree.incumbentScore };
}

function halveUntilSolved(
  tree: TerminalTree,
  test: NearOrFarTest,
  observer?: (step: Step) => void,
): void {
  while (!tree.settled) {
    const terminal = tree.longerEnd;
    const followerSize = tree.followers[terminal].size;
    if (followerSize > SHORT_LIST && followerSize >= tree.leaderSize) {
      const discard = halveFollower(tree, terminal, test);
      observer?.(followerStep(tree, terminal, discard));
    } else if (tree.leaderSize > 0) {
      const evaluated = halveLeader(tree);
      observer?.(leaderStep(tree, "halveLeader", evaluated));
    } else {
      const evaluated = lastStep(tree);
      observer?.(leaderStep(tree, "lastStep", evaluated));
      return;
    }
  }
}

/** Theorem 3.1, which needs one weight per node, and the flat case. */
function medianIsOptimal(contest: Contest): boolean {
  const { tolerance, weights } = contest;
  return (tolerance === 0 && weights.leader === weights.follower) || isFlat(contest);
}
