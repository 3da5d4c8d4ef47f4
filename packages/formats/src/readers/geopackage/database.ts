import type { Database as Sqlite, SqlValue } from "sql.js";
// eslint-disable-next-line no-restricted-syntax -- The library offers its one-file build only by this path.
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import type { ReadError, Report } from "../../report.js";
import { reasonOf } from "../../words.js";

/** Where two bytes of an SQLite file say whether changes go to a log beside it (2) or not (1). */
const JOURNAL_VERSIONS = 18;

/** The library starts with less memory than this, in pages of 64 KiB. */
const FIRST_PAGES = 512;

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
    const { Database: Sqlite } = await startSqlite(name, report);
    // The library copies a plain array, but would work on the very bytes of a Buffer.
    let content = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    if (content[JOURNAL_VERSIONS] === 2) {
      report.warn(
        `${name} may be open in another program, which keeps recent changes in a file beside it. Those were not read. If there are any, close the program first.`,
      );
      content = content.slice().fill(1, JOURNAL_VERSIONS, JOURNAL_VERSIONS + 2);
    }
    return new Database(name, new Sqlite(content), report);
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

  /** What SQLite has against a table or a view, such as a function that only a GIS adds to it. */
  faultOf(table: string): string | undefined {
    try {
      this.sqlite.exec(`SELECT * FROM ${identifier(table)} LIMIT 1`);
      return undefined;
    } catch (error) {
      // Damage to the file shows when it is read.
      return /malformed|corrupt/.test(reasonOf(error)) ? undefined : reasonOf(error);
    }
  }

  close(): void {
    this.sqlite.close();
  }

  private guard<Result>(query: () => Result): Result {
    try {
      return query();
    } catch (error) {
      if (/out of memory|OOM|allocation failed/.test(reasonOf(error)))
        throw noMemory(this.name, error, this.report);
      throw this.report.fatal(
        "invalid-input",
        this.name,
        `the GeoPackage cannot be read, and may be damaged or cut short. SQLite says ${JSON.stringify(reasonOf(error))}. Copy or export it again.`,
      );
    }
  }
}

let sqlite: ReturnType<typeof initSqlJs> | undefined;

/** A library that fails to start also throws where nobody can catch it, so its memory is tried first. */
function startSqlite(name: string, report: Report): ReturnType<typeof initSqlJs> {
  try {
    if (!sqlite) new WebAssembly.Memory({ initial: FIRST_PAGES });
  } catch (error) {
    throw noMemory(name, error, report);
  }
  return (sqlite ??= initSqlJs());
}

function noMemory(name: string, error: unknown, report: Report): ReadError {
  return report.fatal(
    "too-large",
    name,
    `a GeoPackage is read with WebAssembly, which did not get the memory that it needs (${reasonOf(error)}). Lift any limit on memory, such as ulimit -v, or export the layer as a shapefile or GeoJSON.`,
  );
}
