/** The part of the whole budget that one store may take. */
const BUDGET_PART = 1 / 16;
const FIRST_WORDS = 2 ** 12;

/** Keeps bit sets in one array, each at a row and a column. When it is full, it forgets them all. */
export class SetStore {
  words = new Int32Array(FIRST_WORDS);
  private readonly setWords: number;
  private readonly columns: number;
  private readonly budget: number;
  private readonly rows: (Int32Array | undefined)[];
  /** No set starts at 0, which stands for one that is missing. */
  private end = 1;
  private rowBytes = 0;

  constructor(setWords: number, rows: number, columns: number, budget: number) {
    this.budget = budget;
    this.setWords = setWords;
    this.columns = columns;
    this.rows = new Array<undefined>(rows).fill(undefined);
  }

  /** Where each set of a row starts in `words`. */
  row(key: number): Int32Array {
    return this.rows[key] ?? this.addRow(key);
  }

  /** Where a new set may be written. It may replace `words` by a longer array. */
  allot(): number {
    const start = this.end;
    this.end += this.setWords;
    if (this.end > this.words.length) {
      const { words } = this;
      this.words = new Int32Array(2 * this.end);
      this.words.set(words);
    }
    return start;
  }

  /** Call this only while no row is in use. */
  keepToBudget(): void {
    if (4 * this.end + this.rowBytes > BUDGET_PART * this.budget) this.clear();
  }

  /** Forgets the sets in some columns. Their room is not used again until the store is cleared. */
  forget(columns: readonly number[]): void {
    if (columns.length === 0) return;
    for (const row of this.rows) if (row) for (const column of columns) row[column] = 0;
  }

  clear(): void {
    this.rows.fill(undefined);
    this.end = 1;
    this.rowBytes = 0;
  }

  private addRow(key: number): Int32Array {
    this.rowBytes += 4 * this.columns;
    return (this.rows[key] = new Int32Array(this.columns));
  }
}
