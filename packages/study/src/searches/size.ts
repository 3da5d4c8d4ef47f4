import type { Tree } from "@tree/graph";
import type { NetworkSize, SearchLimits } from "@tree/network";
import type { NetworkInput } from "../input/input.js";

/** The size only serves a warning, so it must leave most of a time limit to the search. */
const PART_OF_LIMIT = 0.25;

const known = new WeakMap<NetworkInput, NetworkSize>();
const shared = new WeakMap<object, NetworkInput["graph"]>();

/** The same graph, in a form whose exact lengths all searches on it share. */
export async function sharedGraph(graph: NetworkInput["graph"]): Promise<NetworkInput["graph"]> {
  const { unchanging } = await import("@tree/distances/internal");
  const same = shared.get(graph) ?? unchanging(graph);
  shared.set(graph, same);
  return same;
}

export function treeSize({ diameter, lengthUnit }: Tree): NetworkSize {
  return { diameter, allTieFrom: diameter, exact: true, lengthUnit };
}

/** The size as the search on networks sees it. It is measured once, unless that is cut short. */
export async function networkSize(
  input: NetworkInput,
  { timeLimit = Infinity, shouldStop }: SearchLimits = {},
): Promise<NetworkSize> {
  const network = await import("@tree/network");
  const graph = await sharedGraph(input.graph);
  const end = performance.now() + 1000 * PART_OF_LIMIT * timeLimit;
  const mustStop = (): boolean => performance.now() >= end || shouldStop?.() === true;
  const size = known.get(input) ?? network.networkSize(graph, { shouldStop: mustStop });
  // Too small a diameter would say that all nodes tie where they do not.
  if (!size.exact && !known.has(input) && mustStop()) return { ...size, diameter: size.allTieFrom };
  known.set(input, size);
  return size;
}
