import type { Format } from "../options.js";
import type { Units } from "../reading.js";
import type { Role } from "./column-names.js";
import type { EndQueue } from "./end-queue.js";
import type { IdTable } from "./id-table.js";

/** The row that a scan stands at. The object is reused from row to row. */
export interface Row {
  /** The row's line, or whatever else `Table.placeOf` takes. */
  readonly line: number;
  /** A cell's text. Past the end of a short row it is empty. */
  text(column: number): string;
  isBlank(column: number): boolean;
  /** A cell's value if it is surely a plain whole number or decimal, else NaN: then ask for its text. */
  plainNumber(column: number, withComma?: boolean): number;
  /** Whether a cell has a point in it. */
  hasPoint(column: number): boolean;
  /** The node that a cell names, which is added if it is new. */
  intern(column: number, ids: IdTable): number;
  /** Like `intern`, but the queue gives the node later. */
  enqueue(column: number, queue: EndQueue): void;
  /** The node that a cell names, or -1. */
  find(column: number, ids: IdTable): number;
}

/** What every format is turned into. */
export interface Table {
  /** What messages call the table. */
  readonly name: string;
  readonly columns: readonly string[];
  /** There are no more rows than this. */
  readonly rowLimit: number;
  /** The columns that the format itself fixes. */
  readonly fixed?: Partial<Record<Role, string>>;
  /** Whether the file stores a cell as a number, not as text. A point in it is then a decimal one. */
  readonly isNumber?: (line: number, column: number) => boolean;
  /** Whether a comma in a number is surely a decimal one, as it is between semicolons. */
  readonly decimalComma?: boolean;
  /** Whether it is known that no cell has a comma, which saves a search for decimal ones. */
  readonly hasNoCommas?: boolean;
  /** Whether the columns' names are keys, and so cannot be a row of data. */
  readonly hasKeys?: boolean;
  /** Whether every column is known to hold distances, so that the rows have no ids. */
  readonly isBareMatrix?: boolean;
  /** Whether the rows that the option `skip` names are gone already. */
  readonly isSkipDone?: boolean;
  placeOf(line: number): string;
  /** Visits all rows, or only the first `sample` and then without reporting on them. */
  scan(visit: (row: Row) => void, sample?: number): void;
}

/** A network as tables. */
export interface Tables {
  /** An edge list, or an id/parent table. */
  readonly edges: Table;
  /** A list of all nodes, each once, if the file has one. */
  readonly nodes?: Table;
  /** A list of loads on some of the nodes, if the file has one. */
  readonly loads?: Table;
  /** The format, where only parsing tells it. */
  readonly format?: Format;
  /** Whether only the largest part in which every node reaches every other is kept, unasked. */
  readonly mainPartOnly?: boolean;
  /** Whom the data is from, where that must be shown. */
  readonly credit?: string;
  /** Whether each row is one way of an edge, if the file or its format says so or denies it. */
  readonly directed?: boolean;
  /** The units that the format or the map fixes. They beat those that the columns name. */
  readonly units?: Units;
  readonly geographic?: boolean;
  readonly crs?: string;
}

/** A row whose cells are made on demand. */
export class TextRow implements Row {
  line = 0;
  readonly text: (column: number) => string;

  constructor(text: (column: number) => string) {
    this.text = text;
  }

  isBlank(column: number): boolean {
    return this.text(column) === "";
  }

  plainNumber(): number {
    return NaN;
  }

  hasPoint(column: number): boolean {
    return this.text(column).includes(".");
  }

  intern(column: number, ids: IdTable): number {
    return ids.intern(this.text(column));
  }

  enqueue(column: number, queue: EndQueue): void {
    queue.addText(this.text(column));
  }

  find(column: number, ids: IdTable): number {
    return ids.indexOf(this.text(column));
  }
}

/** A table whose rows are numbered from 0, and whose cells a function gives. */
export function indexedTable(
  table: Omit<Table, "scan">,
  cell: (index: number, column: number) => string,
): Table {
  return {
    ...table,
    scan(visit, sample = Infinity) {
      const row: TextRow = new TextRow((column) => cell(row.line, column));
      for (; row.line < Math.min(table.rowLimit, sample); row.line++) visit(row);
    },
  };
}

/** How many rows are looked at to tell what a column holds. */
export const SAMPLE_ROWS = 2000;

/** The first rows' cells, column by column. With `wanted`, the other columns stay empty. */
export function sampleColumns(
  table: Table,
  rows = SAMPLE_ROWS,
  wanted: readonly number[] = table.columns.map((_, column) => column),
): string[][] {
  const columns = table.columns.map((): string[] => []);
  table.scan((row) => {
    for (const column of wanted) columns[column].push(row.text(column));
  }, rows);
  return columns;
}
