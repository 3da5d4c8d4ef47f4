import { IdTable } from "../table/id-table.js";
import type { Row } from "../table/table.js";
import { valueKey } from "./skip.js";

const MOST_SPELLINGS = 24;

/** One value of a column, in any letter case. */
export interface Value {
  /** As the file first spells it. */
  readonly text: string;
  /** As the option `skip` compares it. */
  readonly key: string;
  readonly count: number;
}

/** What is asked of a column of few values once it has been read. */
export type EdgeValues = Pick<FewValues, "name" | "values" | "test">;

/** Keeps each edge's value in a column that has only a few, such as a status, in a byte. */
export class FewValues {
  readonly name: string;
  readonly column: number;
  private count = 0;
  private readonly spellings = new IdTable(MOST_SPELLINGS);
  private readonly codes: Uint8Array;

  constructor(name: string, column: number, capacity: number) {
    this.name = name;
    this.column = column;
    this.codes = new Uint8Array(capacity);
  }

  /** Whether the column turned out to have too many values to keep. */
  get hasMany(): boolean {
    return this.spellings.count > MOST_SPELLINGS;
  }

  add(row: Row): void {
    if (!this.hasMany) this.codes[this.count++] = row.intern(this.column, this.spellings);
  }

  /** The values, rarest first. There are none if the column turned out to have many. */
  values(): Value[] {
    if (this.hasMany) return [];
    const counts = new Int32Array(this.spellings.count);
    for (let edge = 0; edge < this.count; edge++) counts[this.codes[edge]]++;
    const values = new Map<string, Value>();
    counts.forEach((count, code) => {
      const text = this.spellings.idOf(code).trim();
      const key = valueKey(text);
      const earlier = values.get(key);
      values.set(key, { key, text: earlier?.text ?? text, count: count + (earlier?.count ?? 0) });
    });
    return [...values.values()].sort((a, b) => a.count - b.count);
  }

  /** Tells whether an edge has one of some values. */
  test(values: readonly Value[]): (edge: number) => boolean {
    const isAmong = Array.from({ length: this.spellings.count }, (_, code) =>
      values.some(({ key }) => key === valueKey(this.spellings.idOf(code))),
    );
    return (edge) => isAmong[this.codes[edge]];
  }
}
