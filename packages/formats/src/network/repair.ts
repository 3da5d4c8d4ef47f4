import { TreeError, treeFromNetwork } from "@tree/graph";
import type { DemandArrays, Network, NodeIds, Tree } from "@tree/graph";
import type { Context } from "../context.js";
import { largestComponent } from "./components.js";
import { networkOf, withoutCycles } from "./cycles.js";
import type { Draft } from "./draft.js";

/** A tree, and which of a draft's nodes and edges it has. Without those lists it has all. */
export interface Built {
  readonly tree: Tree;
  readonly network: Network;
  readonly nodes?: Int32Array;
  readonly edges?: Int32Array;
}

/** Makes a draft a tree, or says why it is none. */
export function buildTree(
  name: string,
  draft: Draft,
  demands: DemandArrays,
  context: Context,
): Built {
  return buildAsItIs(draft, demands, context) ?? repairAndBuild(name, draft, demands, context);
}

/** Most files are trees, and then nothing needs looking for. */
function buildAsItIs(
  { ids, edges }: Draft,
  demands: DemandArrays,
  { report }: Context,
): Built | undefined {
  const { count } = edges;
  if (report.hasProblems || count !== ids.count - 1) return undefined;
  const network = {
    ids,
    from: edges.from.subarray(0, count),
    to: edges.to.subarray(0, count),
    length: edges.length.subarray(0, count),
  };
  try {
    return { tree: treeFromNetwork({ ...network, ...demands }), network };
  } catch (error) {
    if (error instanceof TreeError) return undefined;
    throw error;
  }
}

function repairAndBuild(
  name: string,
  draft: Draft,
  demands: DemandArrays,
  context: Context,
): Built {
  const { ids } = draft;
  const acyclic = withoutCycles(draft, context);
  if (!draft.complete) throw context.report.toError();
  const nodes = largestComponent(name, { ...networkOf(draft, acyclic), ids, ...demands }, context);
  if (context.report.hasProblems) throw context.report.toError();

  const renumbered = new Int32Array(ids.count).fill(-1);
  nodes.forEach((node, index) => (renumbered[node] = index));
  const keptIds: NodeIds = {
    count: nodes.length,
    idOf: (node) => ids.idOf(nodes[node]),
    indexOf: (id) => renumbered[ids.indexOf(id)] ?? -1,
  };
  const edges = acyclic.filter((edge) => renumbered[draft.edges.from[edge]] >= 0);
  const network = {
    ids: keptIds,
    from: edges.map((edge) => renumbered[draft.edges.from[edge]]),
    to: edges.map((edge) => renumbered[draft.edges.to[edge]]),
    length: pick(draft.edges.length, edges),
  };
  const [demand, leaderDemand, followerDemand, followerShare] = [
    demands.demand,
    demands.leaderDemand,
    demands.followerDemand,
    demands.followerShare,
  ].map((all) => all && pick(all, nodes));
  const tree = treeFromNetwork({ ...network, demand, leaderDemand, followerDemand, followerShare });
  return { tree, network, nodes, edges };
}

export function pick(values: ArrayLike<number>, indexes: Int32Array): Float64Array {
  return new Float64Array(indexes.length).map((_, i) => values[indexes[i]]);
}
