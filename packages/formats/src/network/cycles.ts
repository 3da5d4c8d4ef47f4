import { findCycle, spanningEdges, type Network } from "@tree/graph";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted, quote, quoteAll } from "../words.js";
import type { Draft } from "./draft.js";
import { firstOfPair } from "./parallel-edges.js";

const REMEDY = say`or give ${option("spanningTree", true)} to keep the shortest edges that join all nodes.`;

/** The draft's network with only some of its edges. */
export function withEdges({ ids, edges }: Draft, kept: Int32Array): Network {
  const length = new Float64Array(kept.length).map((_, i) => edges.length[kept[i]]);
  return {
    ids,
    from: kept.map((edge) => edges.from[edge]),
    to: kept.map((edge) => edges.to[edge]),
    length,
  };
}

/** A program that measures a line from either end gets two lengths that differ in their last digits. */
function isSameLength(a: number, b: number): boolean {
  return a === b || a.toPrecision(10) === b.toPrecision(10);
}

/** The edges that stay once repeats are merged and, if that is asked for, cycles are broken. */
export function withoutCycles(draft: Draft, context: Context): Int32Array {
  const { edges, ids } = draft;
  const { options, report } = context;
  const all = new Int32Array(edges.count).map((_, edge) => edge);
  const first = firstOfPair(withEdges(draft, all));
  const { length } = edges;
  const distinct = all.filter(
    (edge) => first[edge] === edge || !isSameLength(length[first[edge]], length[edge]),
  );
  for (const edge of all) {
    if (length[edge] < length[first[edge]] && isSameLength(length[first[edge]], length[edge]))
      length[first[edge]] = length[edge];
  }
  if (distinct.length < all.length) {
    report.note(
      `Merged ${counted(all.length - distinct.length, "edge")} that the file lists again with the same length, in either direction.`,
    );
  }

  if (options.spanningTree) {
    const kept = spanningEdges(withEdges(draft, distinct)).map((i) => distinct[i]);
    if (kept.length < distinct.length) {
      report.note(
        `Dropped ${counted(distinct.length - kept.length, "edge")} to get a minimum spanning tree. The answer holds for that tree only, not for the network with its cycles.`,
      );
    }
    return kept;
  }

  const isSimple = (edge: number): boolean =>
    first[edge] === edge && edges.from[edge] !== edges.to[edge];
  const simple = distinct.filter(isSimple);
  const cycle = findCycle(withEdges(draft, simple));
  if (cycle) {
    const names = quoteAll(cycle.nodes.map((node) => ids.idOf(node)));
    report.problem(
      "cycle",
      edges.placeOf(simple[cycle.closingEdge]),
      say`this edge closes a cycle through ${names}. A tree has none: remove one of its edges, ${REMEDY}`,
    );
  }
  for (const edge of distinct.filter((edge) => !isSimple(edge))) {
    const [from, to] = [edges.from[edge], edges.to[edge]].map((node) => quote(ids.idOf(node)));
    if (edges.from[edge] === edges.to[edge]) {
      report.problem(
        "self-loop",
        edges.placeOf(edge),
        say`this edge joins ${from} to itself, which is a cycle. Remove it (a root has no parent), ${REMEDY}`,
      );
    } else {
      report.problem(
        "cycle",
        edges.placeOf(edge),
        say`the edge ${from} - ${to} has the length ${edges.length[edge]} here and ${edges.length[first[edge]]} at ${edges.placeOf(first[edge])}, so the two form a cycle. Keep one, ${REMEDY}`,
      );
    }
  }
  return simple;
}
