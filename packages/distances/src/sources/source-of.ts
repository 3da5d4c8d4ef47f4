import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import type { Question } from "../units/zone.js";
import type { FieldSource } from "./field-source.js";
import { networkSource } from "./network-source.js";
import { tableSource } from "./table-source.js";

export function sourceOf(
  input: Tree | WeightedNetwork | DistanceTable,
  question: Question,
): FieldSource {
  return isTable(input) ? tableSource(input, question) : networkSource(input, question);
}

export function isTable(input: unknown): input is DistanceTable {
  return (input as Partial<DistanceTable> | null | undefined)?.siteIds !== undefined;
}
