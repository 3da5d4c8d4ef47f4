import type { PbfReader } from "pbf";

/** Visits the fields of a message that ends at `end`. A field that is not read is passed over. */
export function eachField(reader: PbfReader, end: number, visit: (field: number) => void): void {
  if (end > reader.length) throw new RangeError("A message is longer than its block.");
  for (let field = reader.nextField(end); field > 0; field = reader.nextField(end)) visit(field);
  if (reader.pos !== end) throw new RangeError("A field does not end with its message.");
}

/** The same for the message that a reader stands at. */
export function eachInnerField(reader: PbfReader, visit: (field: number) => void): void {
  eachField(reader, reader.readVarint() + reader.pos, visit);
}
