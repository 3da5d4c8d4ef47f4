import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import type { ExactnessOptions } from "../units/zone.js";
import type { Watch } from "../watch.js";
import type { FieldGround, Fields, FieldSource } from "./field-source.js";
import { networkFields, networkSource } from "./network-source.js";
import { tableFields, tableSource } from "./table-source.js";

export function sourceOf(
  input: Tree | WeightedNetwork | DistanceTable,
  question: ExactnessOptions,
): FieldSource {
  return isTable(input) ? tableSource(input, question) : networkSource(input, question);
}

export function fieldsOn(ground: FieldGround, watch: Watch): Fields {
  return "table" in ground ? tableFields(ground) : networkFields(ground, watch);
}

export function isTable(input: unknown): input is DistanceTable {
  return (input as Partial<DistanceTable> | null | undefined)?.siteIds !== undefined;
}
