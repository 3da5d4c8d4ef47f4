import { pointAt, positionToward, unitsBetween, type Position } from "@tree/graph";
import { outcomeAt, type Contest } from "@tree/voting";
import { firstWhere } from "../first-where.js";
import type { Optimum } from "../terminal-tree/main-loop.js";

/**
 * The optimal point nearest to `target`. Scores never fall on the way from an optimum, so this is a
 * bisection over whole units: at most 50 evaluations of O(n) each.
 */
export function nearestOptimum(contest: Contest, optimum: Optimum, target: Position): Position {
  const { tree } = contest;
  const along = (units: number): Position =>
    positionToward(tree.places, optimum.position, target, units);
  const isWorse = (units: number): boolean =>
    outcomeAt(contest, pointAt(tree, along(units))).score > optimum.score;
  return along(firstWhere(1, unitsBetween(tree.places, optimum.position, target) + 1, isWorse) - 1);
}
