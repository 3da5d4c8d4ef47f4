import { median, type SplitLines } from "@tree/maps";
import { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import { placeOf } from "../network/draft-edges.js";
import type { Draft } from "../network/draft.js";
import { runsBackward, type Position } from "../network/geometry.js";
import { upTo, where } from "../network/index-lists.js";
import { option, say } from "../remedies.js";
import { IdTable } from "../table/id-table.js";
import type { Table } from "../table/table.js";
import { counted, quote } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import { showDistance, showPlace } from "./map-words.js";

/** A line may miss its named end by this part of the usual edge's length. */
const SLACK = 0.1;
const NOT_MET = -1;

/**
 * Warns where lines that were joined by their drawing have columns that join them otherwise. A line
 * may be drawn against the order of its names.
 *
 * @param network - Its `origin` counts the rows of the table.
 */
export function checkUnusedEnds(table: Table, network: SplitLines, context: Context): void {
  const all = new Columns(table, context, []);
  const columns = (["from", "to"] as const).flatMap((role) => all.candidates(role).slice(0, 1));
  if (columns.length < 2) return;
  const { x, y, from, to, origin } = network;
  const names = new IdTable(table.rowLimit);
  const nodesOfName = new Choices(2 * table.rowLimit);
  const namesOfNode = new Choices(x.length);
  const rowAt = new Int32Array(x.length).fill(-1);
  const isInner = new Uint8Array(x.length);
  const isShared = new Uint8Array(x.length);
  const isAstray = new Uint8Array(x.length);
  let [index, edge] = [-1, 0];
  table.scan((row) => {
    const first = edge;
    for (index++; origin[edge] === index;) edge++;
    if (edge === first || columns.some((column) => row.isBlank(column))) return;
    const ends = [from[first], to[edge - 1]];
    const named = columns.map((column) => row.intern(column, names));
    for (const end of [0, 1]) {
      if (!nodesOfName.narrow(named[end], ends)) isAstray[ends[end]] = 1;
      if (!namesOfNode.narrow(ends[end], named)) isAstray[ends[end]] = 1;
    }
    for (let piece = first; piece < edge; piece++) {
      for (const node of [from[piece], to[piece]]) {
        if (!ends.includes(node)) isInner[node] = 1;
        if (rowAt[node] >= 0 && rowAt[node] !== index) isShared[node] = 1;
        rowAt[node] = index;
      }
    }
  }, Infinity);

  const faults = isAstray.map((astray, node) => astray | (isInner[node] & isShared[node]));
  const node = faults.indexOf(1);
  if (node < 0) return;
  const count = faults.reduce((sum, fault) => sum + fault, 0);
  const [fromName, toName] = columns.map((column) => table.columns[column]);
  const how =
    isInner[node] & isShared[node]
      ? "where the drawn lines meet but one of them names no node"
      : "where the names of the ends do not match the lines that meet";
  context.report.warn(
    say`${quote(fromName)} and ${quote(toName)} in ${table.name} contradict the drawing in ${counted(count, "place")}, such as ${showPlace(x[node], y[node])}, ${how}. The lines were joined as they are drawn. To join them by their names, give ${option("from", fromName)} and ${option("to", toName)}.`,
  );
}

/** For each key, those of two values that every line so far has offered. */
class Choices {
  private readonly left: Int32Array;

  constructor(keys: number) {
    this.left = new Int32Array(2 * keys).fill(NOT_MET);
  }

  /** Keeps only the values that are offered again, or says that none is and keeps all. */
  narrow(key: number, offered: readonly number[]): boolean {
    const { left } = this;
    const kept =
      left[2 * key] === NOT_MET
        ? offered
        : offered.filter((value) => value === left[2 * key] || value === left[2 * key + 1]);
    if (kept.length === 0) return false;
    left[2 * key] = kept[0];
    left[2 * key + 1] = kept[kept.length - 1];
    return true;
  }
}

/**
 * Warns where one-way lines are drawn from the second of their named ends to the first. A one-way
 * mark may go by either, and OSMnx writes both: `u` and `v` are sorted, and `from` and `to` are as drawn.
 */
export function checkDrawnDirections(
  { ids, edges }: Draft,
  position: Position,
  context: Context,
): void {
  const { table, from, to, stated, shapes } = edges;
  if (!stated || context.options.directions === false) return;
  const against = where(upTo(edges.count), (edge) => {
    const line = Math.abs(stated.direction[edge]) === 1 && shapes.get(edge);
    return line ? runsBackward(line, from[edge], to[edge], position) : false;
  });
  if (against.length === 0) return;

  const [edge] = against;
  const drawnEnds = [to[edge], from[edge]].map((node) => ids.idOf(node));
  const all = new Columns(table, { ...context, options: {} }, []);
  let asDrawn: number[] = [];
  table.scan((row) => {
    if (row.line !== edges.lineOf(edge)) return;
    asDrawn = (["from", "to"] as const).flatMap(
      (role, end) => all.candidates(role).find((own) => row.text(own) === drawnEnds[end]) ?? [],
    );
  }, Infinity);
  const remedy =
    asDrawn.length === 2
      ? say`give ${option("from", table.columns[asDrawn[0]])} and ${option("to", table.columns[asDrawn[1]])}`
      : "exchange the two names in those rows";
  context.report.warn(
    say`In ${table.name}, ${counted(against.length, "one-way line")} ${against.length === 1 ? "is" : "are"} drawn against the named ends, such as the one at ${placeOf(edges, edge)}. The directions were read by the names, so "forward" leads there from ${quote(drawnEnds[1])} to ${quote(drawnEnds[0])}. If they go by the drawing, ${remedy}.`,
  );
}

/** Warns where lines that were joined by the names of their ends are drawn to other places. */
export function checkNamedEnds(
  { ids, edges }: Draft,
  position: Position,
  drawn: Float64Array,
  frame: Frame,
  { report }: Context,
): void {
  const slack = SLACK * median(drawn.filter(Number.isFinite));
  const isMissed = new Uint8Array(ids.count);
  let worst = { gap: 0, node: -1, edge: -1 };
  for (let edge = 0; edge < edges.count; edge++) {
    const line = edges.shapes.get(edge);
    if (!line) continue;
    const ends = [edges.from[edge], edges.to[edge]];
    if (runsBackward(line, ends[0], ends[1], position)) ends.reverse();
    for (const [end, node] of ends.entries()) {
      const at = end * (line.length - 2);
      const gap = frame.ground.distance(line[at], line[at + 1], position.x[node], position.y[node]);
      if (!(gap > slack)) continue;
      isMissed[node] = 1;
      if (gap > worst.gap) worst = { gap, node, edge };
    }
  }
  if (worst.node < 0) return;
  const count = isMissed.reduce((sum, missed) => sum + missed, 0);
  const { gap, node, edge } = worst;
  report.warn(
    `The named ends of the lines in ${edges.table.name} contradict the drawing at ${counted(count, "node")}. The worst is ${quote(ids.idOf(node))}, at ${showPlace(position.x[node], position.y[node])}: the line at ${placeOf(edges, edge)} names it, and is drawn to end ${showDistance(gap, frame)} from there. The lines were joined by their names. Correct those, or the drawing.`,
  );
}
