import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { columnsCalled } from "../table/column-names.js";
import type { Row, Table } from "../table/table.js";
import { counted, quote, quoteAll } from "../words.js";
import { closesWay, costPairs } from "./cost-pairs.js";

/** Tells whether a row is left out. */
export type RowTest = (row: Row) => boolean;

interface Rule {
  readonly column: number;
  readonly value: string;
  /** The value as it is compared. */
  readonly key: string;
}

const MOST_VALUES_LISTED = 20;

/** A cell without letter case and padding, and without the ".0" that pandas adds. */
export function valueKey(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/^(-?\d+)\.0+$/, "$1");
}

/**
 * Tells the rows that the option `skip` names or that are closed both ways, if there may be any.
 * It notes what is left out.
 *
 * @param isEdge - Tells the rows that count, where some stand for no edge.
 * @param noun - What messages call a row.
 */
export function skipTest(
  table: Table,
  context: Context,
  isEdge?: RowTest,
  noun = "edge",
): RowTest | undefined {
  if (table.isSkipDone) return undefined;
  const isNamed = ruleTest(table, context, noun, isEdge);
  const isClosed = closedTest(table, context);
  return isNamed && isClosed ? (row) => isNamed(row) || isClosed(row) : (isNamed ?? isClosed);
}

function closedTest(table: Table, { report }: Context): RowTest | undefined {
  const pairs = costPairs(table);
  if (pairs.length === 0) return undefined;
  const isClosed: RowTest = (row) =>
    pairs.some(({ there, back }) => closesWay(table, row, there) && closesWay(table, row, back));
  let rows = 0;
  table.scan((row) => (rows += Number(isClosed(row))), Infinity);
  if (rows === 0) return undefined;
  report.note(`Left out ${counted(rows, "edge")} of ${table.name} whose costs close both ways.`);
  return isClosed;
}

function ruleTest(
  table: Table,
  context: Context,
  noun: string,
  isEdge?: RowTest,
): RowTest | undefined {
  const { options, report } = context;
  if (!options.skip?.length) return undefined;
  const rules = options.skip.map((text) => parseRule(text, table, context));
  const tallies = rules.map(() => ({ rows: 0, others: new Set<string>() }));
  let kept = 0;
  table.scan((row) => {
    if (isEdge && !isEdge(row)) return;
    let isKept = true;
    for (let i = 0; i < rules.length; i++) {
      const text = row.text(rules[i].column);
      if (valueKey(text) === rules[i].key) {
        tallies[i].rows++;
        isKept = false;
      } else if (tallies[i].others.size < MOST_VALUES_LISTED) tallies[i].others.add(text);
    }
    if (isKept) kept++;
  }, Infinity);

  rules.forEach(({ column, value }, i) => {
    const { rows, others } = tallies[i];
    const cell = `${quote(value)} in ${quote(table.columns[column])}`;
    report.note(
      rows > 0
        ? `Left out ${counted(rows, noun)} of ${table.name} with ${cell}.`
        : say`No ${noun} of ${table.name} has ${cell}, so ${option("skip", options.skip?.[i])} leaves nothing out. The column has ${quoteAll([...others])}.`,
    );
  });
  if (kept === 0 && tallies.some(({ rows }) => rows > 0)) {
    throw report.fatal(
      "empty",
      table.name,
      say`${option("skip")} leaves no ${noun}. Name only the values of the ${noun}s that are not in use.`,
    );
  }
  return (row) => rules.some(({ column, key }) => valueKey(row.text(column)) === key);
}

function parseRule(text: string, table: Table, { report }: Context): Rule {
  const sign = text.indexOf("=");
  if (sign < 1) {
    throw report.fatal(
      "invalid-option",
      table.name,
      say`${quote(text)} names no column and value. Write both, as in ${option("skip", "status=open")}.`,
    );
  }
  const [name, value] = [text.slice(0, sign).trim(), text.slice(sign + 1).normalize()];
  const matches = columnsCalled(table.columns, name);
  if (matches.length === 1) return { column: matches[0], value, key: valueKey(value) };
  throw report.fatal(
    "invalid-input",
    table.name,
    matches.length > 1
      ? `${matches.length} columns are called ${quote(name)}. Rename all but one.`
      : say`there is no column ${quote(name)}. Give ${option("skip")} one of ${quoteAll(table.columns)}.`,
  );
}
