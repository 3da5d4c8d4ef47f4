import { findCycle, spanningEdges, type Wording } from "@tree/graph";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted, quote, quoteAll } from "../words.js";
import { placeOf } from "./draft-edges.js";
import { withEdges, type Draft } from "./draft.js";
import { where } from "./index-lists.js";
import { mergeRepeats, shortestOfEachPair, type DistinctEdges } from "./parallel-edges.js";

/** Which edges of a draft stay, and which a spanning tree left out. */
export interface SettledEdges {
  readonly kept: Int32Array;
  readonly dropped?: Int32Array;
}

/**
 * Keeps, breaks or refuses the cycles, as the caller asks.
 *
 * @param byStatus - What the option `skip` would make of them.
 */
export function settleCycles(draft: Draft, byStatus: Wording, context: Context): SettledEdges {
  const { options, report, keepCycles } = context;
  const edges = mergeRepeats(draft, report);
  if (options.spanningTree) return spanningTree(draft, edges.distinct, byStatus, context);
  return {
    kept: keepCycles
      ? shortestOfEachPair(draft, edges, report)
      : refuseCycles(draft, edges, byStatus, context),
  };
}

function spanningTree(
  draft: Draft,
  distinct: Int32Array,
  byStatus: Wording,
  { report }: Context,
): SettledEdges {
  const kept = spanningEdges(withEdges(draft, distinct)).map((i) => distinct[i]);
  if (kept.length === distinct.length) return { kept };
  const isKept = new Uint8Array(draft.edges.count);
  for (const edge of kept) isKept[edge] = 1;
  const dropped = where(distinct, (edge) => !isKept[edge]);
  report.note(
    say`Dropped ${counted(dropped.length, "edge")} to get a minimum spanning tree. The answer holds for that tree only. Use ${option("keepCycles", true)} to solve the network as it is.${byStatus}`,
  );
  return { kept, dropped };
}

function remedy(byHand: string, byStatus: Wording): Wording {
  return say`Use ${option("keepCycles", true)} to solve the network as it is, or ${byHand}. With ${option("spanningTree", true)} the longest edge of each cycle is dropped, so users take detours and the answer can be wrong for the real network.${byStatus}`;
}

function refuseCycles(
  draft: Draft,
  { distinct, first }: DistinctEdges,
  byStatus: Wording,
  { report }: Context,
): Int32Array {
  const { edges, ids } = draft;
  const isSimple = (edge: number): boolean =>
    first[edge] === edge && edges.from[edge] !== edges.to[edge];
  const simple = where(distinct, isSimple);
  const cycle = findCycle(withEdges(draft, simple));
  if (cycle) {
    const names = quoteAll(cycle.nodes.map((node) => ids.idOf(node)));
    report.problem(
      "cycle",
      placeOf(edges, simple[cycle.closingEdge]),
      say`this edge closes a cycle through ${names}. ${remedy("remove one of the cycle's edges", byStatus)}`,
    );
  }
  for (const edge of where(distinct, (edge) => !isSimple(edge))) {
    const [from, to] = [edges.from[edge], edges.to[edge]].map((node) => quote(ids.idOf(node)));
    if (edges.from[edge] === edges.to[edge]) {
      report.problem(
        "self-loop",
        placeOf(edges, edge),
        say`this edge joins ${from} to itself, which is a cycle. ${remedy("remove the edge (a root has no parent)", byStatus)}`,
      );
    } else {
      report.problem(
        "cycle",
        placeOf(edges, edge),
        say`the edge ${from} - ${to} has the length ${edges.length[edge]} here and ${edges.length[first[edge]]} at ${placeOf(edges, first[edge])}, so the two form a cycle. ${remedy("keep only one of the two", byStatus)}`,
      );
    }
  }
  return simple;
}
