import type { Watch } from "../watch.js";
import { linkBothWays, type Adjacency, type Ways } from "../paths/adjacency.js";
import { Bypasser } from "./shortcuts.js";
import { ShrinkingNetwork } from "./shrinking-network.js";
import { LONGEST } from "../units/whole-numbers.js";

/** Taking out a node of more links than this adds too many shortcuts. */
const MOST_LINKS = 48;
/** A round that takes out less than this part of the nodes allows the next one more links. */
const LEAST_YIELD = 0.1;
/** Streets lose links as they lose nodes. A network that gains this many is better left as it is. */
const MOST_GROWTH = 1.5;
const NODES_BETWEEN_CHECKS = 256;

/**
 * A contraction hierarchy (Geisberger and others, 2008). Nodes are taken out one by one, and shortcuts
 * between their neighbours keep all distances. Every shortest way then has a form that first climbs to
 * nodes that were taken out later, crosses the core of those that never were, and descends.
 *
 * Nodes are known by their rank: the core comes first, and last the node that was taken out first.
 */
export interface Hierarchy {
  readonly rankOf: Int32Array;
  /** Streets, trees and rings leave a single node. Dense networks keep most of theirs. */
  readonly coreSize: number;
  /** The arcs that leave each node for a lower rank or, in the core, for the core. */
  readonly leaving: Adjacency;
  /** The arcs that arrive likewise, each with the rank that it comes from. */
  readonly arriving: Adjacency;
}

/**
 * Nearly linear time on streets. Loops and parallel edges may be among the ways. Once the watch is
 * overdue, what is left becomes the core: the hierarchy is then slower to search, but as exact.
 */
export function buildHierarchy(nodeCount: number, ways: Ways, watch: Watch): Hierarchy {
  if (watch.isOverdue()) return allInCore(nodeCount, ways);
  const network = new ShrinkingNetwork(nodeCount, ways);
  const { byRank, coreSize } = contract(network, watch);
  const rankOf = new Int32Array(nodeCount);
  for (let rank = 0; rank < nodeCount; rank++) rankOf[byRank[rank]] = rank;
  const leaving = lastArcs(network, byRank, rankOf, network.length);
  const arriving = network.isSymmetric ? leaving : lastArcs(network, byRank, rankOf, network.back);
  return { rankOf, coreSize, leaving, arriving };
}

function allInCore(coreSize: number, ways: Ways): Hierarchy {
  const { forward: leaving, backward: arriving } = linkBothWays(coreSize, ways);
  return { rankOf: new Int32Array(coreSize).map((_, node) => node), coreSize, leaving, arriving };
}

/** Each round takes out nodes of few links, no two of them neighbours, and those of the fewest first. */
function contract(
  network: ShrinkingNetwork,
  watch: Watch,
): { byRank: Int32Array; coreSize: number } {
  const { firstArc, linksAt } = network;
  const bypasser = new Bypasser(network);
  const byRank = firstArc.map((_, node) => node);
  const blockedIn = new Int32Array(byRank.length);
  let coreSize = byRank.length;
  let fewestLinks = network.linkCount;
  let goesOn = true;
  for (let round = 1, mostLinks = 3; goesOn && coreSize > 1 && mostLinks <= MOST_LINKS; round++) {
    const candidates = byLinks(byRank.subarray(0, coreSize), linksAt, mostLinks);
    const taken: number[] = [];
    for (const node of candidates) {
      if (blockedIn[node] === round) continue;
      if (taken.length % NODES_BETWEEN_CHECKS === 0 && watch.isOverdue()) goesOn = false;
      if (network.linkCount > MOST_GROWTH * fewestLinks + MOST_LINKS) goesOn = false;
      if (!goesOn || taken.length === coreSize - 1) break;
      bypasser.bypass(node);
      taken.push(node);
      blockedIn[node] = -1;
      for (let arc = firstArc[node], end = arc + linksAt[node]; arc < end; arc++) {
        blockedIn[network.target[arc]] = round;
      }
    }
    if (taken.length < LEAST_YIELD * coreSize) mostLinks++;
    fewestLinks = Math.min(fewestLinks, network.linkCount);
    const left = byRank.subarray(0, coreSize).filter((node) => blockedIn[node] >= 0);
    coreSize = left.length;
    byRank.set(left);
    byRank.set(taken, coreSize);
  }
  return { byRank, coreSize };
}

/** The nodes that have at most so many links, by that number. A sweep is faster in such an order. */
function byLinks(nodes: Int32Array, linksAt: Int32Array, mostLinks: number): number[] {
  const lists = Array.from({ length: mostLinks + 1 }, (): number[] => []);
  for (const node of nodes) if (linksAt[node] <= mostLinks) lists[linksAt[node]].push(node);
  return ([] as number[]).concat(...lists);
}

/** The arcs that each node had when it was taken out, with their lengths in one direction. */
function lastArcs(
  { firstArc, target, linksAt }: ShrinkingNetwork,
  byRank: Int32Array,
  rankOf: Int32Array,
  length: Float64Array,
): Adjacency {
  const first = new Int32Array(byRank.length + 1);
  const neighbour = new Int32Array(linksAt.reduce((sum, links) => sum + links, 0));
  const lengths = new Float64Array(neighbour.length);
  let count = 0;
  for (let rank = 0; rank < byRank.length; rank++) {
    const node = byRank[rank];
    for (let arc = firstArc[node], end = arc + linksAt[node]; arc < end; arc++) {
      // No shortest way is that long, and leaving such arcs out keeps every sum exact.
      if (length[arc] > LONGEST) continue;
      neighbour[count] = rankOf[target[arc]];
      lengths[count++] = length[arc];
    }
    first[rank + 1] = count;
  }
  return { first, neighbour: neighbour.subarray(0, count), length: lengths.subarray(0, count) };
}
