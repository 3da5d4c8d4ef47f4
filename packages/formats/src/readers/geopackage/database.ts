import type { Database as Sqlite, SqlValue } from "sql.js";
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import type { Report } from "../../report.js";
import { reasonOf } from "../../words.js";

/** Where the header of an SQLite file says whether changes go to a log beside it (2) or not (1). */
const JOURNAL_VERSIONS = [18, 19];

/** A name of a table or a column, for use in SQL. */
export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A copy in memory of an SQLite file. Close it after use. */
export class Database {
  readonly name: string;
  private readonly sqlite: Sqlite;
  private readonly report: Report;

  private constructor(name: string, sqlite: Sqlite, report: Report) {
    this.name = name;
    this.sqlite = sqlite;
    this.report = report;
  }

  static async open(name: string, bytes: Uint8Array, report: Report): Promise<Database> {
    const { Database: Sqlite } = await initSqlJs();
    // The library would work on the very bytes of a Buffer, and those are the caller's.
    const copy = new Uint8Array(bytes);
    if (JOURNAL_VERSIONS.every((at) => copy[at] === 2)) {
      report.warn(
        `${name} may be open in another program, which keeps recent changes in a file beside it. Those were not read. If there are any, close the program first.`,
      );
      for (const at of JOURNAL_VERSIONS) copy[at] = 1;
    }
    return new Database(name, new Sqlite(copy), report);
  }

  /** The rows of a query, one at a time. */
  *rows(sql: string, ...values: string[]): Generator<SqlValue[]> {
    const statement = this.guard(() => this.sqlite.prepare(sql, values));
    const next = (): SqlValue[] | undefined => (statement.step() ? statement.get() : undefined);
    try {
      for (let row = this.guard(next); row; row = this.guard(next)) yield row;
    } finally {
      statement.free();
    }
  }

  /** The first row of a query, if it has one. */
  first(sql: string, ...values: string[]): SqlValue[] | undefined {
    const [row] = this.rows(sql, ...values);
    return row;
  }

  close(): void {
    this.sqlite.close();
  }

  private guard<Result>(query: () => Result): Result {
    try {
      return query();
    } catch (error) {
      throw this.report.fatal(
        "invalid-input",
        this.name,
        `the GeoPackage cannot be read, and may be damaged or cut short. SQLite says ${JSON.stringify(reasonOf(error))}. Copy or export it again.`,
      );
    }
  }
}
