import { bareName } from "../table/column-names.js";
import type { DraftEdges } from "./draft-edges.js";

/** The usual names of the column, most telling first. */
const NAMES = [
  /^((full)?(street|st|str|road|rd|way|route)(name|nam|nm)|full(name|street|stree)|street|road)$/,
  /^(stra(ss|ß)e(nname)?|straat(naam)?|rue|nomvoie|calle|rua|logradouro)$/,
  /^(name|naam|nom|nome|nombre|navn|namn|nimi|nazwa)1?$/,
];
/** Such as P-12 or LINE7, which only number the edges. */
const SERIAL = /^[\p{L}~@]*[\W_]*\d+$/u;

/** Each edge's street name or an empty text, if a column of the edges' table gives any. */
export function streetNames({ table, count, lineOf }: DraftEdges): string[] | undefined {
  const bare = table.columns.map(bareName);
  const columns = NAMES.flatMap((name) =>
    bare.flatMap((own, column) => (name.test(own) ? [column] : [])),
  );
  for (const column of columns) {
    const names = new Array<string>(count).fill("");
    let edge = 0;
    table.scan((row) => {
      if (edge === count || lineOf(edge) !== row.line) return;
      const name = firstOfList(row.text(column).trim());
      for (; edge < count && lineOf(edge) === row.line; edge++) names[edge] = name;
    }, Infinity);
    if (names.some((name) => name !== "" && !SERIAL.test(name) && /\p{L}/u.test(name)))
      return names;
  }
  return undefined;
}

/** OSMnx gives an edge that it merged from several streets a list of their names. */
function firstOfList(text: string): string {
  return text.startsWith("[") ? (/^\[(['"])(.*?)\1[,\]]/.exec(text)?.[2] ?? text) : text;
}
