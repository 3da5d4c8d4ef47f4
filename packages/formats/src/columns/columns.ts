import type { Wording } from "@tree/graph";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { ReadError, Report } from "../report.js";
import {
  columnsCalled,
  columnsNamedFor,
  fitOf,
  isRowNumber,
  isTelling,
  type Role,
} from "../table/column-names.js";
import { SAMPLE_ROWS, sampleColumns, type Table } from "../table/table.js";
import { looksLikeAmount } from "../table/unit-names.js";
import { quote, quoteAll } from "../words.js";
import { isDrawingColumn } from "./drawing.js";

const FLAGGED = ["from", "to", "length", "id", "parent", "demand"] as const;

/** Gives the columns of one table their roles. No column gets two. */
export class Columns {
  readonly table: Table;
  private readonly report: Report;
  private readonly named: Partial<Record<Role, string>>;
  private readonly roles = new Map<number, Role>();
  private readonly aside = new Set<number>();
  private readonly withheld = new Set<number>();

  /** @param flags - The roles whose flags are meant for this table. */
  constructor(
    table: Table,
    { options, report }: Context,
    flags: readonly (typeof FLAGGED)[number][],
  ) {
    this.table = table;
    this.report = report;
    this.named = { ...table.fixed };
    for (const role of flags) this.named[role] = options[role] ?? table.fixed?.[role];
  }

  isNamed(role: Role): boolean {
    return this.named[role] !== undefined;
  }

  /** The columns that could have a role: the one named for it, or else those with a usual name. */
  candidates(role: Role): number[] {
    const { columns } = this.table;
    const wanted = this.named[role];
    if (wanted === undefined) {
      const taken = Object.values<string | undefined>(this.named).map((name) =>
        name?.toLowerCase(),
      );
      const isFree = (name: string, column: number): boolean =>
        !this.roles.has(column) &&
        !this.withheld.has(column) &&
        !taken.includes(name.toLowerCase()) &&
        !this.cannotBe(role, column);
      return columnsNamedFor(
        columns.map((name, column) => (isFree(name, column) ? name : "")),
        role,
      );
    }
    const matches = columnsCalled(columns, wanted);
    if (matches.length > 0) return matches;
    throw this.refusal(
      "invalid-input",
      say`there is no column ${quote(wanted)}. Give ${option(role)} one of ${quoteAll(columns)}.`,
    );
  }

  /** The column with a role, or -1. Where several fit a role that matters, it stops. */
  find(role: Role): number {
    const candidates = this.candidates(role);
    if (candidates.length === 1) return this.assign(role, candidates[0]);
    if (candidates.length === 0 || ["x", "y", "geometry"].includes(role)) return -1;
    throw this.ambiguity(role, candidates);
  }

  /** The column with a role that the table cannot do without. */
  require(role: Role): number {
    const column = this.find(role);
    if (column >= 0) return column;
    throw this.refusal(
      "ambiguous-input",
      say`no column has a usual name for "${role}". The columns are ${quoteAll(this.table.columns)}. Name the ends of the edges with ${option("from")} and ${option("to")}, or name ${option("id")} and ${option("parent")}.`,
    );
  }

  assign(role: Role, column: number): number {
    const other = this.roles.get(column);
    if (other && other !== role) {
      throw this.refusal(
        "invalid-input",
        `the column ${this.nameAll([column])} cannot be both "${other}" and "${role}". Name another for one of them.`,
      );
    }
    this.roles.set(column, role);
    return column;
  }

  /** Keeps a column from being suggested for any role. */
  setAside(column: number): void {
    this.aside.add(column);
  }

  /** Keeps a column from getting any role by its name. */
  withhold(column: number): void {
    this.setAside(column);
    this.withheld.add(column);
  }

  /** The columns that have no role yet. */
  free(): number[] {
    return this.table.columns.flatMap((_, column) =>
      this.roles.has(column) || this.aside.has(column) ? [] : [column],
    );
  }

  /** Those of them that hold mostly numbers, and might be lengths or demands. */
  freeNumbers(): number[] {
    const samples = sampleColumns(this.table, SAMPLE_ROWS, this.free());
    return this.free().filter((column) => {
      const filled = samples[column].filter((cell) => cell !== "");
      return (
        !isRowNumber(this.table.columns[column]) &&
        !isDrawingColumn(this.table, column) &&
        2 * filled.filter(looksLikeAmount).length > filled.length
      );
    });
  }

  nameAll(columns: readonly number[]): string {
    return quoteAll(columns.map((column) => this.table.columns[column]));
  }

  ambiguity(role: Role, candidates: readonly number[]): ReadError {
    const distinct = new Set(candidates.map((column) => this.table.columns[column])).size > 1;
    const remedy =
      distinct && FLAGGED.some((flag) => flag === role)
        ? say`Choose one with ${option(role)}.`
        : "Rename all but one.";
    return this.refusal(
      "ambiguous-input",
      say`the ${role} could be any of the columns ${this.nameAll(candidates)}. ${remedy}`,
    );
  }

  refusal(code: "invalid-input" | "ambiguous-input", text: Wording): ReadError {
    return this.report.fatal(code, this.table.name, text);
  }

  /** Says which columns were used, unless the format left no choice. */
  announce(): void {
    const used = Array.from(this.roles).filter(
      ([column, role]) => this.table.fixed?.[role] !== this.table.columns[column],
    );
    if (used.length === 0) return;
    const list = used.map(([column, role]) => `${role} = ${this.nameAll([column])}`).join(", ");
    this.report.note(`Columns of ${this.table.name}: ${list}.`);
    for (const [column, role] of used) {
      if ((role === "length" || role === "demand") && !this.isNamed(role))
        this.noteRivals(role, column);
    }
  }

  /** Names the other columns that could have a role: beside a vague name, all that hold numbers. */
  private noteRivals(role: "length" | "demand", chosen: number): void {
    const { columns, name } = this.table;
    const isVague = fitOf(columns[chosen], role) === "vague";
    const isRival = (column: number): boolean => isVague || isTelling(columns[column], role);
    const rivals = this.free().some(isRival) ? this.freeNumbers().filter(isRival) : [];
    if (rivals.length === 0) return;
    this.report.note(
      say`The ${role} was taken from ${this.nameAll([chosen])}, but ${name} also has numbers in ${this.nameAll(rivals)}. Choose another column with ${option(role)}.`,
    );
  }

  /** Whether a column's name suggests an amount, and its cells or its neighbours speak against it. */
  private cannotBe(role: Role, column: number): boolean {
    if (role !== "length" && role !== "demand") return false;
    const fit = fitOf(this.table.columns[column], role);
    if (fit !== "loose" && !(fit === "vague" && role === "demand")) return false;
    if (isDrawingColumn(this.table, column)) return true;
    const cells = sampleColumns(this.table, SAMPLE_ROWS, [column])[column];
    if (cells.some(looksLikeAmount)) return false;
    return cells.some((cell) => cell !== "") || (fit === "loose" && cells.length < SAMPLE_ROWS);
  }
}
