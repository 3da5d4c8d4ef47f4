import type { NodeIds } from "@tree/graph";
import { Columns } from "../columns/columns.js";
import { skipTest } from "../columns/skip.js";
import type { Context } from "../context.js";
import type { Layer } from "../map/layer.js";
import { warnOfCaseTwins } from "../network/id-doubts.js";
import { listedNodes } from "../network/sites.js";
import { unitsOf } from "../network/units.js";
import { openSource, type Opened } from "../open/open-source.js";
import { mapSites, type DataSource, type Source } from "../options.js";
import { readJsonDistances } from "../readers/json/distances.js";
import { documentOf } from "../readers/json/parse.js";
import { readNodeTable, readSiteFile } from "../readers/read-tables.js";
import { readTextTable } from "../readers/text-table.js";
import type { DistanceReading } from "../reading.js";
import { option, say } from "../remedies.js";
import type { Table, Tables } from "../table/table.js";
import { quote, quoteAll } from "../words.js";
import { noteDistances } from "./doubts.js";
import { fillDistances } from "./fill.js";
import { readMatrix } from "./matrix.js";
import { holdsPairs } from "./pair-columns.js";
import { readPairs } from "./pairs.js";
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
  const open = (other: Source | DataSource): Promise<Opened> =>
    openSource(other, undefined, context);
  const userTable = options.nodes
    ? rowsOf(await readNodeTable(await open(options.nodes), context), context)
    : loads;
  const list = userTable && new UserList(userTable, context);

  const table = withoutSkipped(edges, context);
  const isPairs = holdsPairs(table, context);
  const flags = isPairs ? (["from", "to", "length"] as const) : [];
  const columns = new Columns(table, context, list ? flags : [...flags, "demand"]);
  const entries = (isPairs ? readPairs : readMatrix)(columns, list, context);
  if (report.hasProblems) throw report.toError();
  for (const side of [entries.users, entries.sites]) warnOfCaseTwins(table.name, side.ids, report);
  const { ids, labels, demands, unit } = readUsers(entries, list, context);
  const siteIds = entries.sites.ids;
  const distances = fillDistances(entries, ids, report);
  const read = { ids, siteIds, distances, ...demands };
  noteDistances(table.name, read, report);

  const sites = await mapSites(options.sites, async (file) => {
    const rows = rowsOf(await readSiteFile(await open(file), siteIds, context), context);
    const listed = listedNodes(rows, siteIds, () => [], context, lackIn(table.name, siteIds, ids));
    return Array.from(new Set(listed), (site) => siteIds.idOf(site));
  });
  const { notes, warnings } = report;
  return {
    table: read,
    format: opened.format,
    notes,
    ...(warnings.length > 0 && { warnings }),
    labels,
    units: unitsOf(units?.length ?? entries.unit, unit),
    sites,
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

/** A table has no places, so of points only the properties count. */
function rowsOf(file: Table | Layer, { report }: Context): Table {
  const table = "columns" in file ? file : file.points?.table;
  if (table) return table;
  throw report.fatal(
    "empty",
    file.name,
    "the file has no points. Give a table with a column of ids.",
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

function lackIn(name: string, sites: NodeIds, users: NodeIds): (id: string) => [string, string] {
  const some = quoteAll(Array.from({ length: Math.min(3, sites.count) }, (_, i) => sites.idOf(i)));
  return (id) => [
    `${name} has no site ${quote(id)}${users.indexOf(id) < 0 ? "" : ", only a user of that name"}.`,
    `List only the table's sites, such as ${some}, or add this site's distances to the table.`,
  ];
}
