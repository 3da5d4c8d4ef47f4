import type { DistanceTable, WeightedNetwork } from "@tree/graph";
import type { PackedStudy } from "../study.js";
import { idsFrom, inputOf, listIds, type Details, type Input } from "./input.js";

/** Ids come as lists, since functions cannot be sent to another thread. */
interface Packed {
  readonly arrays: Omit<WeightedNetwork, "ids"> | Omit<DistanceTable, "ids" | "siteIds">;
  readonly ids: readonly string[];
  readonly siteIds: readonly string[] | undefined;
  readonly details: Details;
}

export function pack(input: Input): PackedStudy {
  const { notes, labels, units, sites, siteRows, siteColumns, travel, noStopping, buildable } =
    input;
  const { ids, siteIds, ...arrays } = input.table ?? { ...input.network, siteIds: undefined };
  const details = {
    notes,
    labels,
    units,
    sites,
    siteRows,
    siteColumns,
    travel,
    noStopping,
    buildable,
  };
  const packed: Packed = {
    arrays,
    ids: listIds(ids),
    siteIds: siteIds && listIds(siteIds),
    details,
  };
  return { packed };
}

export function unpack({ packed }: PackedStudy, more: Partial<Details>): Input {
  const { arrays, ids, siteIds, details } = packed as Packed;
  const source = { ...arrays, ids: idsFrom(ids), ...(siteIds && { siteIds: idsFrom(siteIds) }) };
  return inputOf(source as WeightedNetwork | DistanceTable, { ...details, ...more });
}
