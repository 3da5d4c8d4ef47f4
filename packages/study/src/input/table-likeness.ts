import { pairsIfMostAreListed } from "@tree/formats/internal";
import type { Wording } from "@tree/graph";
import type { NetworkInput } from "./input.js";

/**
 * A warning where a list of edges looks like a routing tool's table of distances. That reads well
 * as a network, but its pairs would be chained. O(edges).
 */
export function tableLikeness({ network, geometry, format }: NetworkInput): Wording | undefined {
  const { ids, from, to } = network;
  if (geometry || (format !== "table" && format !== "xlsx") || from.length <= ids.count)
    return undefined;
  const [starts, ends] = [from, to].map((nodes) => new Set(Array.from(nodes)).size);
  const pairs = pairsIfMostAreListed({ rows: from.length, starts, ends, ids: ids.count });
  if (pairs === undefined) return undefined;
  return [
    `The file joins ${from.length} of ${pairs} possible pairs, as a table of distances does. It was read as a network, so a way may lead through other users and sites. If it is such a table, give `,
    { option: "distances", value: true },
    ".",
  ];
}
