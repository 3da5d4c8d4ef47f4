import { checkNetwork, inFinestUnit, networkOf, TreeError, usersOf } from "@tree/graph";
import type { NodeIds, Tree, Unit, Users, WeightedNetwork } from "@tree/graph";
import { toleranceIn } from "@tree/voting";
import { linkNodes, simpleEdges, type Edges } from "./adjacency.js";
import { Dijkstra } from "./dijkstra.js";

/**
 * Lengths and α are multiples of this many units. Scores then change only at multiples of 50, so
 * leaders on multiples of 10 meet every case, and so do followers on whole units against them.
 */
export const GRAIN = 100;
export const LEADER_STEP = 10;

/** A checked network without loops or parallel edges, in whole units. */
export interface ExactNetwork extends Users {
  readonly edges: Edges;
  readonly dijkstra: Dijkstra;
  readonly lengthUnit: Unit;
  /** Whether any length had more digits than a grain holds. */
  readonly rounded: boolean;
  /** No point is farther than this from any node. */
  readonly extent: number;
}

export function checkedNetwork(graph: Tree | WeightedNetwork): WeightedNetwork {
  if ((graph as Partial<Tree> | null | undefined)?.ids === undefined) {
    throw new TreeError("invalid-input", "This is no network. Build one with networkFromEdges.");
  }
  const network = networkOf(graph);
  checkNetwork(network);
  return network;
}

export function exactNetwork(graph: Tree | WeightedNetwork): ExactNetwork {
  const network = checkedNetwork(graph);
  const { ids, placeOf, places, demand, followerShare } = usersOf(graph);
  const given = simpleEdges(ids.count, network);
  const anchor = leastId(ids);
  const measure = (edges: Edges): Pick<ExactNetwork, "edges" | "dijkstra" | "extent"> => {
    const dijkstra = new Dijkstra(linkNodes(ids.count, edges));
    const extent = 2 * greatest(dijkstra.from([anchor])) + greatest(edges.length);
    return { edges, dijkstra, extent };
  };
  const lengths = inFinestUnit(measure(given).extent, "lengths", (lengthUnit) => {
    const length = given.length.map((value) => toGrain(lengthUnit.toUnits(value)));
    const rounded = length.some(
      (units, edge) => lengthUnit.fromUnits(units) !== given.length[edge],
    );
    return { ...measure({ ...given, length }), lengthUnit, rounded };
  });
  return { ids, placeOf, places, demand, followerShare, ...lengths };
}

/** α or a reach in whole units, rounded as the lengths are. From the extent on, all are the same. */
export function toleranceOn(
  { lengthUnit, extent }: Pick<ExactNetwork, "lengthUnit" | "extent">,
  alpha?: number,
): number {
  return toGrain(toleranceIn({ lengthUnit, diameter: lengthUnit.fromUnits(extent) }, alpha));
}

export function toGrain(units: number): number {
  return GRAIN * Math.round(units / GRAIN);
}

function greatest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** The unit is measured from this node, so that it does not depend on the order of the rows. */
function leastId(ids: NodeIds): number {
  let least = 0;
  for (let node = 1; node < ids.count; node++) if (ids.idOf(node) < ids.idOf(least)) least = node;
  return least;
}
