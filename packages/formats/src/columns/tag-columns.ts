import type { Context } from "../context.js";
import { columnsCalled } from "../table/column-names.js";
import { TextRow, type Row, type Table } from "../table/table.js";

/** The tags that are read without being asked for. */
const USUAL_TAGS = ["oneway", "junction", "highway", "railway", "name"];
const TAG = /"((?:[^"\\]|\\.)*)"\s*=>\s*"((?:[^"\\]|\\.)*)"/g;

/**
 * A table with columns for the tags that ogr2ogr packs into `other_tags`. Only the usual tags and
 * those that an option names get one, because `source`, `to` and `length` are tags as well.
 */
export function withTagColumns(table: Table, { options }: Context): Table {
  const packed = table.columns.findIndex((name) => /^(other|all)_tags$/i.test(name));
  if (packed < 0) return table;
  const found = new Set<string>();
  table.scan((row) => {
    for (const key of tagsIn(row.text(packed)).keys()) found.add(key);
  }, Infinity);
  const keys = Array.from(found);
  const skipped = (options.skip ?? []).map((rule) => rule.split("=")[0].trim());
  const wanted = [...USUAL_TAGS, ...skipped, options.length, options.demand, options.label].flatMap(
    (name) =>
      name === undefined || columnsCalled(table.columns, name).length > 0
        ? []
        : columnsCalled(keys, name).map((key) => keys[key]),
  );
  const added = Array.from(new Set(wanted));
  if (added.length === 0) return table;

  const own = table.columns.length;
  return {
    ...table,
    columns: table.columns.concat(added),
    isNumber: (line, column) => column < own && table.isNumber?.(line, column) === true,
    scan(visit, sample) {
      let source: Row;
      let tags: Map<string, string> | undefined;
      const row = new TextRow((column) =>
        column < own
          ? source.text(column)
          : ((tags ??= tagsIn(source.text(packed))).get(added[column - own]) ?? ""),
      );
      table.scan((next) => {
        [source, tags, row.line] = [next, undefined, next.line];
        visit(row);
      }, sample);
    },
  };
}

/** The tags of PostgreSQL's hstore, as in "oneway"=>"yes","lanes"=>"2". */
function tagsIn(text: string): Map<string, string> {
  const unescaped = (part: string): string => part.replace(/\\(.)/g, "$1");
  return new Map(
    Array.from(text.matchAll(TAG), ([, key, value]) => [unescaped(key), unescaped(value)]),
  );
}
