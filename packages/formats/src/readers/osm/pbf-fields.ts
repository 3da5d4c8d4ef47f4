import type { PbfReader } from "pbf";
import { withRoom } from "../with-room.js";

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

/** The values of a repeated field, packed or not. It is reused from message to message. */
export class Repeated {
  count = 0;
  values = new Float64Array(64);

  /** Adds those of the field that a reader stands at. */
  read(reader: PbfReader): void {
    const end = this.makeRoom(reader);
    while (reader.pos < end) this.values[this.count++] = reader.readVarint(true);
  }

  /** The same for values that each give their difference from the one before. */
  readSteps(reader: PbfReader): void {
    const end = this.makeRoom(reader);
    const { values } = this;
    let { count } = this;
    for (let sum = count > 0 ? values[count - 1] : 0; reader.pos < end;)
      values[count++] = sum += reader.readSVarint();
    this.count = count;
  }

  /** Returns where the field ends. No value is shorter than a byte. */
  private makeRoom(reader: PbfReader): number {
    const end = reader.readPackedEnd();
    if (end > reader.length) throw new RangeError("A list is longer than its block.");
    this.values = withRoom(this.values, this.count + end - reader.pos);
    return end;
  }
}
