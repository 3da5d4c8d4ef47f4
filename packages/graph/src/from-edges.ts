import type { DemandArrays } from "./demands.js";
import { amountError, isAmount, show, TreeError } from "./errors.js";
import { treeFromNetwork } from "./from-network.js";
import { IdList } from "./id-list.js";
import type { WeightedNetwork } from "./network.js";
import type { Tree } from "./tree.js";

/**
 * A node and its user.
 *
 * @category Build a network
 */
export interface NodeInput {
  /** Ids are text: the number 7 and "7" are one node, "007" is another. */
  readonly id: string | number;
  /** Once any node has a demand, a node without one has 0. Until then each counts 1. */
  readonly demand?: number | undefined;
  /** The node's worth to the leader, in place of `demand`. */
  readonly leaderDemand?: number | undefined;
  /** The node's worth to the follower, in place of `demand`. */
  readonly followerDemand?: number | undefined;
  /** The part of the demand that the follower gets while it is undecided. One half if absent. */
  readonly followerShare?: number | undefined;
}

/**
 * An edge. Only plans for several sites heed its direction.
 *
 * @category Build a network
 */
export interface EdgeInput {
  /** The id of one end. */
  readonly from: string | number;
  /** The id of the other end. */
  readonly to: string | number;
  /** A length of 0 makes both ends one place. */
  readonly length: number;
  /** Set this if the edge runs only from `from` to `to`. */
  readonly oneWay?: boolean | undefined;
  /** The length from `to` to `from`, if that differs. */
  readonly reverseLength?: number | undefined;
}

/**
 * A tree as plain data. This is also the native JSON file.
 *
 * @category Build a network
 */
export interface TreeInput {
  /** All nodes. If absent, the nodes are the ends of the edges. */
  readonly nodes?: readonly NodeInput[] | undefined;
  /** All edges. */
  readonly edges: readonly EdgeInput[];
}

/**
 * Builds a tree from nodes and edges, rooted at the first node. O(n), as ids are hashed.
 *
 * @example
 * ```ts
 * treeFromEdges({
 *   nodes: [{ id: "a", demand: 3 }, { id: "b", demand: 2 }],
 *   edges: [{ from: "a", to: "b", length: 4 }],
 * });
 * ```
 * @throws {@link TreeError} if the input is no tree, or an id or a number is unusable.
 * @category Build a network
 */
export function treeFromEdges(input: TreeInput): Tree {
  return treeFromNetwork(numberNodes(input));
}

/**
 * Numbers the nodes of plain data, and puts its edges and demands in arrays. It does not look at
 * how the edges connect. O(nodes + edges).
 *
 * @throws {@link TreeError} if an id or a number is unusable.
 * @category For algorithm authors
 */
export function numberNodes(input: TreeInput): WeightedNetwork {
  checkList((input as Partial<TreeInput> | null)?.edges, "edges");
  const { nodes, edges } = input;
  if (nodes !== undefined) checkList(nodes, "nodes");

  const ids = new IdList(nodes?.length ?? edges.length + 1);
  nodes?.forEach((node, index) => {
    if (ids.intern(idText(node.id, "nodes", index)) === index) return;
    throw new TreeError(
      "duplicate-id",
      `nodes[${index}] repeats the id ${show(String(node.id))}. List each node once.`,
    );
  });

  const endOf = (id: unknown, edge: number): number => {
    const text = idText(id, "edges", edge);
    const node = nodes ? ids.indexOf(text) : ids.intern(text);
    if (node >= 0) return node;
    throw new TreeError(
      "unknown-node",
      `edges[${edge}] ends at ${show(text)}, which is not among the nodes. Add that node, or correct the id.`,
    );
  };
  const from = new Int32Array(edges.length);
  const to = new Int32Array(edges.length);
  const length = new Float64Array(edges.length);
  edges.forEach((edge, index) => {
    from[index] = endOf(edge.from, index);
    to[index] = endOf(edge.to, index);
    if (!isAmount(edge.length)) {
      throw amountError(edge.length, `The length of edge ${show(edge.from)} - ${show(edge.to)}`);
    }
    length[index] = edge.length;
  });
  return { ids, from, to, length, ...collectDemands(nodes ?? []) };
}

function checkList(list: unknown, name: string): void {
  if (!Array.isArray(list)) {
    throw new TreeError("invalid-input", `\`${name}\` is ${show(list)}. Give an array of objects.`);
  }
  const index = list.findIndex((item) => typeof item !== "object" || item === null);
  if (index >= 0) {
    throw new TreeError(
      "invalid-input",
      `${name}[${index}] is ${show(list[index])}. Give an object.`,
    );
  }
}

function idText(id: unknown, list: string, index: number): string {
  if (typeof id === "string") return id;
  if (Number.isFinite(id)) return String(id);
  throw new TreeError(
    "invalid-input",
    `${list}[${index}] has ${show(id)} for an id. Give a text or a number.`,
  );
}

function collectDemands(nodes: readonly NodeInput[]): DemandArrays {
  const column = (field: keyof DemandArrays, absent: number): Float64Array | undefined => {
    if (nodes.every((node) => node[field] === undefined)) return undefined;
    const values = new Float64Array(nodes.length).fill(absent);
    nodes.forEach((node, index) => {
      const value = node[field];
      if (value === undefined) return;
      if (!isAmount(value)) throw amountError(value, `The ${field} of node ${show(node.id)}`);
      values[index] = value;
    });
    return values;
  };
  const demand = column("demand", 0);
  const leaderDemand = column("leaderDemand", 0);
  const followerDemand = column("followerDemand", 0);
  const followerShare = column("followerShare", 0.5);
  if (!demand || !leaderDemand || !followerDemand) {
    return { demand, leaderDemand, followerDemand, followerShare };
  }

  // Among nodes with two weights, a plain demand counts for both sides.
  nodes.forEach((node, index) => {
    if (node.demand === undefined) return;
    if (node.leaderDemand !== undefined || node.followerDemand !== undefined) {
      throw new TreeError(
        "invalid-input",
        `Node ${show(node.id)} has demands of both kinds. Give either \`demand\`, or \`leaderDemand\` and \`followerDemand\`.`,
      );
    }
    leaderDemand[index] = followerDemand[index] = node.demand;
  });
  return { leaderDemand, followerDemand, followerShare };
}
