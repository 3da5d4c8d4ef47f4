import type { Wording } from "@tree/graph";
import type { Columns } from "../columns/columns.js";
import { FewValues, type Value } from "../columns/few-values.js";
import { directionOf, isOneWayByKind, namesADirection } from "../columns/one-way-codes.js";
import { oneWayFit, saysNothing } from "../columns/one-way-codes.js";
import { option, say } from "../remedies.js";
import { columnsCalled } from "../table/column-names.js";
import type { Row } from "../table/table.js";
import { counted, quote, quoteAll } from "../words.js";

/** In place of the direction of an edge whose row tells none. */
export const UNSAID = 2;

/** What some columns say of the edges' directions. */
export interface Stated {
  /** A `Direction` for each edge, or {@link UNSAID}. */
  readonly direction: Int8Array;
  /** Where the directions are from and how they were read, as in `the column "oneway"`. */
  readonly sources: readonly string[];
  /** What could not be read. */
  readonly doubts: readonly Wording[];
}

const MEANINGS = ["backward only", "both ways", "forward only"];

/** Reads a one-way column, and the tags that make a way of OpenStreetMap one-way without it. */
export class OneWayColumns {
  private readonly candidates: readonly FewValues[];
  private readonly highway: number;
  private readonly junction: number;
  private readonly oneWayByKind: number[] = [];

  constructor(columns: Columns) {
    const { columns: names, rowLimit } = columns.table;
    this.candidates = columns
      .free()
      .filter((column) => oneWayFit(names[column]))
      .map((column) => new FewValues(names[column], column, rowLimit));
    for (const { name, column } of this.candidates)
      if (oneWayFit(name) === "sure") columns.setAside(column);
    [this.highway, this.junction] = ["highway", "junction"].map(
      (name) => columnsCalled(names, name).at(0) ?? -1,
    );
  }

  get isEmpty(): boolean {
    return this.candidates.length === 0 && this.highway < 0 && this.junction < 0;
  }

  add(row: Row, edge: number): void {
    const { candidates, highway, junction } = this;
    for (let i = 0; i < candidates.length; i++) candidates[i].add(row);
    if (
      isOneWayByKind(highway < 0 ? "" : row.text(highway), junction < 0 ? "" : row.text(junction))
    )
      this.oneWayByKind.push(edge);
  }

  /** Call this after the last row. */
  finish(count: number): Stated {
    const direction = new Int8Array(count).fill(UNSAID);
    const readings = this.candidates
      .map(readValues)
      .filter(({ column, read, unread }) => read.length + unread.length > 0 || column.hasMany);
    const chosen = readings
      .filter(({ isUsable }) => isUsable)
      .sort((a, b) => a.unread.length - b.unread.length)
      .at(0);
    const sources: string[] = [];
    let isUnread: ((edge: number) => boolean) | undefined;
    if (chosen) {
      const { column, read, unread } = chosen;
      const legend = ([1, -1, 0] as const).flatMap((way) => {
        const values = read.filter((value) => value.way === way);
        const has = column.test(values);
        for (let edge = 0; edge < count; edge++) if (has(edge)) direction[edge] = way;
        return values.length > 0 ? [`${textsOf(values)} ${MEANINGS[way + 1]}`] : [];
      });
      sources.push(`the column ${quote(column.name)} (${legend.join("; ")})`);
      isUnread = column.test(unread);
    }
    const implied = this.oneWayByKind.filter(
      (edge) => direction[edge] === UNSAID && !isUnread?.(edge),
    );
    for (const edge of implied) direction[edge] = 1;
    if (implied.length > 0)
      sources.push("the tags of motorways and roundabouts, which are one-way unless they say no");
    return { direction, sources, doubts: (chosen ? [chosen] : readings).flatMap(doubtOn) };
  }
}

interface ColumnReading {
  readonly column: FewValues;
  readonly read: readonly (Value & { way: number })[];
  readonly unread: readonly Value[];
  readonly isUsable: boolean;
}

/** Under a vague name, only values that are all known and surely directions count. */
function readValues(column: FewValues): ColumnReading {
  const values = column.values().filter(({ key }) => !saysNothing(key));
  const keys = values.map(({ key }) => key);
  const unread = values.filter(({ key }) => directionOf(key, keys) === undefined);
  const read = values.flatMap((value) => {
    const way = directionOf(value.key, keys);
    return way === undefined ? [] : [{ ...value, way }];
  });
  const isUsable =
    oneWayFit(column.name) === "sure"
      ? read.length > 0
      : unread.length === 0 && keys.some(namesADirection) && read.some(({ way }) => way === 0);
  return { column, read, unread, isUsable };
}

function doubtOn({ column, unread, isUsable }: ColumnReading): Wording[] {
  const { name } = column;
  const codes = "yes for forward only, -1 for backward only and no for both ways";
  if (oneWayFit(name) === "vague" && !isUsable)
    return [
      `The column ${quote(name)} was not read as directions. If it holds them, call it "oneway", with ${codes}.`,
    ];
  if (column.hasMany)
    return [
      `The column ${quote(name)} has too many values to be read as directions. Write ${codes}.`,
    ];
  if (unread.length === 0) return [];
  const edges = unread.reduce((sum, { count }) => sum + count, 0);
  return [
    say`The column ${quote(name)} has ${textsOf(unread)} on ${counted(edges, "edge")}. That is no known direction, so it is read like a blank. Write ${codes}, or give ${option("skip", `${name}=${unread[0].text}`)} if such an edge is closed.`,
  ];
}

function textsOf(values: readonly Value[]): string {
  return quoteAll(values.map(({ text }) => text));
}
