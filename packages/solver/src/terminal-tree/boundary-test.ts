import { leadsUp, outwardWeight, reroot, type View } from "../reroot.js";
import { evaluate, NO_OFFER, offerOf, positionOn } from "./evaluate.js";
import { NOTHING } from "./follower-list.js";
import type { End, TerminalTree } from "./terminal-tree.js";

/** A point of ∂L⁺ that is F⁺-independent, with the best offer of its outer trees. */
interface Mark {
  /** The index at the point, or else the one just outward of it. */
  readonly index: number;
  readonly edge: number;
  readonly ownDepth: number;
  readonly outerOffer: number;
}

/**
 * The report's test (Figure 3, Lemma 2.5) of whether an optimum lies outside S: it does if exactly
 * one marked point of ∂L⁺ has none beyond it, and has a witness in an outer tree. O(|T|).
 */
export function boundaryTest(
  tree: TerminalTree,
  terminal: End,
  medianDistance: number,
): "near" | "far" {
  const view = reroot(tree.places, tree[terminal], tree);
  const heaviestFar = tree.followers[terminal].heaviestBeyond(medianDistance - 1, NOTHING);
  const reach = reachOfHeavy(tree, view, terminal, heaviestFar);
  const limit = extentOfLPlus(view, reach, tree.contest.tolerance, medianDistance);
  const mark = soleOutermostMark(tree, view, limit, heaviestFar);
  if (!mark) return "near";
  const { score } = evaluate(tree, positionOn(tree, mark.edge, mark.ownDepth));
  return score === mark.outerOffer ? "far" : "near";
}

/** Equation 2, first pass: how far from the terminal each subtree holds one as heavy as h. */
function reachOfHeavy(tree: TerminalTree, view: View, terminal: End, heavy: number): Float64Array {
  const other = terminal === "top" ? "bottom" : "top";
  const list = tree.followers[other];
  let listReach = list.farWeight >= heavy ? Infinity : -Infinity;
  for (let i = 0; i < list.size; i++) {
    if (list.weight[i] >= heavy) listReach = Math.max(listReach, list.key[i] - list.origin);
  }

  const otherPlace = tree[other];
  const reach = new Float64Array(view.count).fill(-Infinity);
  for (let index = view.count - 1; index > 0; index--) {
    if (outwardWeight(view, tree.contest.weights.follower, index) < heavy) continue;
    const beyond = view.place[index] === otherPlace ? Math.max(0, listReach) : 0;
    reach[index] = Math.max(reach[index], view.depth[index] + beyond);
    reach[view.parent[index]] = Math.max(reach[view.parent[index]], reach[index]);
  }
  return reach;
}

/** Equation 2, second pass: up to what distance from the terminal each edge belongs to L⁺. */
function extentOfLPlus(
  view: View,
  reach: Float64Array,
  tolerance: number,
  medianDistance: number,
): Float64Array {
  const { count, end, depth } = view;
  const limit = new Float64Array(count);
  limit[0] = tolerance - medianDistance;
  for (let fork = 0; fork < count; fork++) {
    let first = -Infinity;
    let second = -Infinity;
    for (let child = fork + 1; child < end[fork]; child = end[child]) {
      second = Math.max(second, Math.min(first, reach[child]));
      first = Math.max(first, reach[child]);
    }
    for (let child = fork + 1; child < end[fork]; child = end[child]) {
      const siblingReach = reach[child] === first ? second : first;
      limit[child] = Math.min(limit[fork], tolerance - siblingReach + 2 * depth[fork]);
    }
  }
  return limit;
}

/** Lines 13 to 16 of Figure 3. */
function soleOutermostMark(
  tree: TerminalTree,
  view: View,
  limit: Float64Array,
  heavy: number,
): Mark | undefined {
  const { gain, weights } = tree.contest;
  const { count, parent, end, depth } = view;
  const isOuterEdge = (index: number): boolean => depth[index] > limit[index];
  let outermost: Mark | undefined;

  for (let index = 1; index < count; index = isOuterEdge(index) ? end[index] : index + 1) {
    // A boundary point is inside the edge that leads to this index, or at it with outer edges next.
    const inside = isOuterEdge(index);
    if (inside && limit[index] <= depth[parent[index]]) continue;
    const edge = view.edge[index];
    const short = inside ? depth[index] - limit[index] : 0;
    const ownDepth = tree.places.depth[view.place[index]] + (leadsUp(view, index) ? short : -short);

    let outerOffer = inside ? offerOf(tree, edge, leadsUp(view, index), ownDepth) : NO_OFFER;
    for (let next = index + 1; !inside && next < end[index]; next = end[next]) {
      if (limit[next] > depth[index]) continue;
      outerOffer = Math.max(
        outerOffer,
        offerOf(tree, view.edge[next], leadsUp(view, next), ownDepth),
      );
    }
    if (outerOffer === NO_OFFER) continue;
    if (outerOffer <= gain(heavy, outwardWeight(view, weights.leader, index))) continue;
    // In preorder, a mark that is not beyond the last one makes a second outermost mark.
    if (outermost && index >= end[outermost.index]) return undefined;
    outermost = { index, edge, ownDepth, outerOffer };
  }
  return outermost;
}
