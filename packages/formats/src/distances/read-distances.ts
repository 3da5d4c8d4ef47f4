import { Columns } from "../columns/columns.js";
import { skipTest } from "../columns/skip.js";
import type { Context } from "../context.js";
import { warnOfCaseTwins } from "../network/id-doubts.js";
import { readLabels } from "../network/names.js";
import { unitsOf } from "../network/units.js";
import { openSource, type Opened } from "../open/open-source.js";
import type { DataSource, Source } from "../options.js";
import { readJsonDistances } from "../readers/json/distances.js";
import { documentOf } from "../readers/json/parse.js";
import { readNodeTable } from "../readers/read-tables.js";
import { readTextTable } from "../readers/text-table.js";
import type { DistanceReading } from "../reading.js";
import { option, say } from "../remedies.js";
import type { Table, Tables } from "../table/table.js";
import { noteDistances } from "./doubts.js";
import { fillDistances } from "./fill.js";
import { readMatrix } from "./matrix.js";
import { holdsPairs } from "./pair-columns.js";
import { readPairs } from "./pairs.js";
import { readRows, rowsOf } from "./table-sites.js";
import { UserList } from "./user-list.js";
import { readUsers } from "./users.js";

const FOR_NETWORKS = [
  ...["parent", "unitLengths", "measure", "join", "maxSnap", "spanningTree", "largestComponent"],
  ...["layer", "travel", "speed", "tree"],
];

/** The stages from a file to a table of distances. */
export async function readDistances(
  source: Source | DataSource,
  context: Context,
): Promise<DistanceReading> {
  const { options, report } = context;
  const opened = await openSource(source, options.format, context);
  refuseUnused(opened, context);
  const { edges, loads, units } = await readFile(opened, context);
  const userFile = options.nodes
    ? await readNodeTable(await openSource(options.nodes, undefined, context), context)
    : loads;
  const list = userFile && new UserList(rowsOf(userFile, context), context);

  const table = withoutSkipped(edges, context);
  const isPairs = holdsPairs(table, context);
  const flags = isPairs ? (["from", "to", "length"] as const) : [];
  const columns = new Columns(table, context, list ? flags : [...flags, "demand"]);
  const entries = (isPairs ? readPairs : readMatrix)(columns, list, context);
  if (report.hasProblems) throw report.toError();
  for (const side of [entries.users, entries.sites]) warnOfCaseTwins(table.name, side.ids, report);
  const { ids, demands, unit, rows } = readUsers(entries, list, context);
  const siteIds = entries.sites.ids;
  const distances = fillDistances(entries, ids, report);
  const read = { ids, siteIds, distances, ...demands };
  noteDistances(table.name, read, report);

  const users = userFile && rows && { file: userFile, rows };
  const details = await readRows(table.name, read, users, context);
  const labels = readLabels({ ids }, rows, details.siteRows, (rows?.table ?? table).name, context);
  const { notes, warnings } = report;
  return {
    table: read,
    format: opened.format,
    notes,
    ...(warnings.length > 0 && { warnings }),
    labels,
    units: unitsOf(units?.length ?? entries.unit, unit),
    ...details,
  };
}

function refuseUnused({ name, format }: Opened, { options, report }: Context): void {
  const sheets = format === "xlsx" ? [] : options.nodes ? ["sheet"] : ["sheet", "nodeSheet"];
  const unused = Object.entries(options).find(
    ([key, value]) =>
      FOR_NETWORKS.concat(sheets).includes(key) &&
      value &&
      !(Array.isArray(value) && !value.length),
  );
  if (unused)
    throw report.fatal(
      "invalid-option",
      name,
      say`${option(unused[0])} does not apply to this table of distances. Leave it out.`,
    );
}

async function readFile(opened: Opened, context: Context): Promise<Tables> {
  const { name, format, bytes } = opened;
  if (format === "table") return { edges: await readTextTable(name, bytes, "distances", context) };
  if (format === "json")
    return readJsonDistances(name, documentOf(opened, context.report), context);
  if (format === "xlsx")
    return (await import("../readers/xlsx/xlsx.js")).readXlsx(name, bytes, context, "distances");
  throw context.report.fatal(
    "invalid-input",
    name,
    `this is ${format}, and no table of distances. Export the distances as CSV, xlsx or JSON.`,
  );
}

function withoutSkipped(table: Table, context: Context): Table {
  const isSkipped = context.options.skip?.length
    ? skipTest(table, context, undefined, "row")
    : undefined;
  if (!isSkipped) return table;
  return {
    ...table,
    scan(visit, sample) {
      let left = sample ?? Infinity;
      table.scan(
        (row) => {
          if (!isSkipped(row) && left-- > 0) visit(row);
        },
        sample === undefined ? undefined : Infinity,
      );
    },
  };
}
