import { show, TreeError } from "./errors.js";

/**
 * The ids of the nodes, which are numbered from 0. Ids are distinct texts.
 *
 * @category Build a network
 */
export interface NodeIds {
  /** How many nodes there are. */
  readonly count: number;
  /** The id of a node. O(1). */
  idOf(node: number): string;
  /** The node with this id, or -1 if there is none. O(1). */
  indexOf(id: string): number;
}

/** Ids that are the nodes' own numbers. */
export function indexIds(count: number): NodeIds {
  return {
    count,
    idOf: String,
    indexOf: (id) => (/^(0|[1-9]\d*)$/.test(id) && Number(id) < count ? Number(id) : -1),
  };
}

/**
 * The number of the node with this id. O(1).
 *
 * @throws {@link TreeError} `unknown-node` if there is none.
 * @category Build a network
 */
export function findNode(ids: NodeIds, id: string | number): number {
  const node = ids.indexOf(String(id));
  if (node >= 0) return node;
  throw new TreeError(
    "unknown-node",
    `The network has no node ${show(String(id))}. Use an id as the input spells it, such as ${show(ids.idOf(0))}.`,
  );
}
