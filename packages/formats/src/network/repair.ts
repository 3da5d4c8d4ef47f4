import { TreeError, treeFromNetwork } from "@tree/graph";
import type { DemandArrays, NodeIds, Tree, WeightedNetwork } from "@tree/graph";
import type { Context } from "../context.js";
import type { DroppedEdge } from "../reading.js";
import { settleCycles, type SettledEdges } from "./cycles.js";
import { withEdges, type Draft } from "./draft.js";
import { upTo, where } from "./index-lists.js";
import { nodesToKeep } from "./main-part.js";
import { withShortestWays } from "./node-pairs.js";
import { noteStatuses } from "./status.js";

/** A network, and which of a draft's nodes and edges it has. Without those lists it has all. */
export interface Kept {
  readonly network: WeightedNetwork;
  /** The same as a tree, if it is one. */
  readonly tree?: Tree;
  readonly nodes?: Int32Array;
  readonly edges?: Int32Array;
  readonly dropped?: readonly DroppedEdge[];
}

/** Makes a draft a sound network, by the repairs that are asked for, or says why it is none. */
export function repair(name: string, draft: Draft, demands: DemandArrays, context: Context): Kept {
  const tree = asTree(draft, demands, context);
  const byStatus = noteStatuses(draft, tree !== undefined, context);
  if (tree && !draft.edges.direction) return tree;
  return cutDown(name, draft, demands, settleCycles(draft, byStatus, context), context);
}

/** Most files are trees. Building the tree shows that, and then nothing needs looking for. */
function asTree(draft: Draft, demands: DemandArrays, { report }: Context): Kept | undefined {
  if (report.hasProblems || draft.edges.count !== draft.ids.count - 1) return undefined;
  const network = { ...withEdges(draft), ...demands };
  try {
    return { tree: treeFromNetwork(network), network };
  } catch (error) {
    if (error instanceof TreeError) return undefined;
    throw error;
  }
}

function cutDown(
  name: string,
  draft: Draft,
  demands: DemandArrays,
  { kept, dropped }: SettledEdges,
  context: Context,
): Kept {
  const { ids } = draft;
  if (!draft.complete) throw context.report.toError();
  const whole = withShortestWays(draft, kept);
  const nodes = nodesToKeep(name, { ...whole, ids, ...demands }, draft, context);
  if (context.report.hasProblems) throw context.report.toError();
  if (nodes.length === ids.count) {
    const network = { ...whole, ...demands };
    const tree = kept.length === ids.count - 1 ? treeFromNetwork(network) : undefined;
    return { network, tree, edges: kept, dropped: dropped && describe(draft, dropped) };
  }

  const renumbered = new Int32Array(ids.count).fill(-1);
  nodes.forEach((node, index) => (renumbered[node] = index));
  const stays = (edge: number): boolean =>
    renumbered[draft.edges.from[edge]] >= 0 && renumbered[draft.edges.to[edge]] >= 0;
  const staying = where(upTo(kept.length), (i) => stays(kept[i]));
  const edges = staying.map((i) => kept[i]);
  const length = pick(whole.length, staying);
  const reverseLength = whole.reverseLength && pick(whole.reverseLength, staying);
  const shape = {
    ids: idsOfSome(ids, nodes, renumbered),
    from: staying.map((i) => renumbered[whole.from[i]]),
    to: staying.map((i) => renumbered[whole.to[i]]),
    length,
    ...(reverseLength?.some((back, edge) => back !== length[edge]) && { reverseLength }),
  };
  const [demand, leaderDemand, followerDemand, followerShare] = [
    demands.demand,
    demands.leaderDemand,
    demands.followerDemand,
    demands.followerShare,
  ].map((all) => all && pick(all, nodes));
  const network = { ...shape, demand, leaderDemand, followerDemand, followerShare };
  const tree = edges.length === nodes.length - 1 ? treeFromNetwork(network) : undefined;
  return {
    network,
    tree,
    nodes,
    edges,
    dropped: dropped && describe(draft, where(dropped, stays)),
  };
}

/** It stands apart, so that the ids do not hold on to the whole draft. */
function idsOfSome(ids: NodeIds, nodes: Int32Array, renumbered: Int32Array): NodeIds {
  return {
    count: nodes.length,
    idOf: (node) => ids.idOf(nodes[node]),
    indexOf: (id) => renumbered[ids.indexOf(id)] ?? -1,
  };
}

function describe({ ids, edges }: Draft, dropped: Int32Array): DroppedEdge[] {
  return Array.from(dropped, (edge) => ({
    from: ids.idOf(edges.from[edge]),
    to: ids.idOf(edges.to[edge]),
    length: edges.length[edge],
    line: edges.shapes.get(edge),
  }));
}

export function pick(values: ArrayLike<number>, indexes: Int32Array): Float64Array {
  const picked = new Float64Array(indexes.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[indexes[i]];
  return picked;
}

/** The same for texts. Without indexes, all are kept. */
export function pickTexts(texts: string[], indexes: Int32Array | undefined): string[] {
  if (!indexes) return texts;
  const picked = new Array<string>(indexes.length);
  for (let i = 0; i < picked.length; i++) picked[i] = texts[indexes[i]];
  return picked;
}
