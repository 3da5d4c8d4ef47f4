import { DisjointSets } from "./disjoint-sets.js";
import { show, TreeError } from "./errors.js";
import type { NodeIds } from "./ids.js";
import type { Network } from "./network.js";
import { peelLeaves } from "./peel.js";

/**
 * A cycle of a network.
 *
 * @category Build a network
 */
export interface Cycle {
  /** The first edge that closes a cycle. It joins the last node to the first. */
  readonly closingEdge: number;
  /** The nodes around the cycle, each once. */
  readonly nodes: readonly number[];
}

/**
 * Finds the first cycle of a network, if it has any, in nearly linear time.
 *
 * @category Build a network
 */
export function findCycle(network: Network): Cycle | undefined {
  const { ids, from, to } = network;
  const sets = new DisjointSets(ids.count);
  let closingEdge = 0;
  while (closingEdge < from.length && sets.join(from[closingEdge], to[closingEdge])) closingEdge++;
  if (closingEdge === from.length) return undefined;

  const { edgeUp } = peelLeaves(network, closingEdge, from[closingEdge]);
  let node = to[closingEdge];
  const nodes = [node];
  while (node !== from[closingEdge]) {
    node ^= from[edgeUp[node]] ^ to[edgeUp[node]];
    nodes.push(node);
  }
  return { closingEdge, nodes };
}

const MOST_NAMED = 12;

export function cycleError(ids: NodeIds, nodes: readonly number[]): TreeError {
  const names = nodes.slice(0, MOST_NAMED).map((node) => show(ids.idOf(node)));
  if (nodes.length > MOST_NAMED) names.push(`(${nodes.length - MOST_NAMED} more)`);
  return new TreeError(
    "cycle",
    `The edges form a cycle: ${names.join(" - ")} - ${names[0]}. A tree has none: remove one of these edges.`,
  );
}

export function selfLoopError(ids: NodeIds, node: number): TreeError {
  return new TreeError(
    "self-loop",
    `An edge joins node ${show(ids.idOf(node))} to itself. Remove that edge.`,
  );
}
