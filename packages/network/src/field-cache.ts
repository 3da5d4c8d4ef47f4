import { blankField, type Field } from "./field.js";

/** About what a field takes besides its numbers. */
const OVERHEAD_BYTES = 600;

/** Fresh memory is slow to get, so beyond this many the released fields are written over. */
const MOST_RELEASED = 96;

/** Keeps the fields that were used last, within a budget. What it forgets is computed again. */
export class FieldCache {
  // A `Map` keeps its order, so its first entry is the one that has lain unused the longest.
  private readonly inUse = new Map<number, Field>();
  private readonly released = new Map<number, Field>();
  private readonly users: number;
  private readonly capacity: number;
  private keyCount = 0;

  constructor(budget: number, users: number) {
    this.users = users;
    this.capacity = Math.floor(
      budget / (blankField(users).ofUser.buffer.byteLength + OVERHEAD_BYTES),
    );
  }

  /** The first of this many keys in a row that nobody else has. */
  newKeys(count: number): number {
    return (this.keyCount += count) - count;
  }

  get(key: number, fill: (blank: Field) => Field): Field {
    const { inUse, released } = this;
    const field = take(inUse, key) ?? take(released, key) ?? fill(this.blank());
    inUse.set(key, field);
    if (inUse.size + released.size > this.capacity)
      takeOldest(released.size > 0 ? released : inUse);
    return field;
  }

  /** Says that nobody holds this field any longer, and that it is unlikely to be asked for again. */
  release(key: number): void {
    const field = take(this.inUse, key);
    if (field) this.released.set(key, field);
  }

  private blank(): Field {
    const { inUse, released } = this;
    const isFull = released.size > MOST_RELEASED || inUse.size + released.size >= this.capacity;
    return (isFull ? takeOldest(released) : undefined) ?? blankField(this.users);
  }
}

function take(fields: Map<number, Field>, key: number): Field | undefined {
  const field = fields.get(key);
  fields.delete(key);
  return field;
}

function takeOldest(fields: Map<number, Field>): Field | undefined {
  const oldest = fields.keys().next();
  return oldest.done ? undefined : take(fields, oldest.value);
}
