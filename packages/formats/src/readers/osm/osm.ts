import { skipTest } from "../../columns/skip.js";
import type { Context } from "../../context.js";
import type { Layer } from "../../map/layer.js";
import { isOsmXml } from "../../open/detect.js";
import type { Opened } from "../../open/open-source.js";
import { option, say } from "../../remedies.js";
import { indexedTable, type Table } from "../../table/table.js";
import { gapNotes, travelNote, unusedWays } from "./notes.js";
import { HISTORY, type OsmFile, type Progress } from "./osm-file.js";
import { Places } from "./places.js";
import { drawWays } from "./street-lines.js";
import { chooseTravel } from "./travel-options.js";
import { Ways } from "./ways.js";

/** The licence of the data asks for these words wherever it is shown. */
const CREDIT = "© OpenStreetMap contributors";

/** Reads the streets of a file of OpenStreetMap, for one way to travel. */
export async function readOsm({ name, bytes }: Opened, context: Context): Promise<Layer> {
  const { options, report } = context;
  const travel = chooseTravel(name, context);
  let pass = 0;
  const file = await openFile(name, bytes, context, (part) =>
    options.onProgress?.(name, (pass + part) / 2),
  );

  const ways = new Ways(name, keysToKeep(options.skip), travel, report);
  await file.readWays(ways.add.bind(ways));
  const unused = unusedWays(ways, travel);
  if (ways.count === 0) {
    throw report.fatal(
      "empty",
      name,
      unused
        ? say`no way is for ${travel.profile.words.activity}. The file has ${unused}. Choose another ${option("travel")}, or a larger extract.`
        : 'the file has no ways with the tag "highway". Give an extract with streets. For railways, rivers or pipes, export the lines as GeoJSON.',
    );
  }
  report.note(travelNote(name, ways, travel, options));
  if (unused) report.note(`Left out of ${name}: ${unused}.`);
  const chosen = notSkipped(name, ways, context);

  pass++;
  const places = new Places(ways.nodes.subarray(0, ways.firstNode[ways.count]));
  await file.readPlaces(places.set.bind(places));
  if (places.moved !== undefined)
    throw report.fatal("invalid-input", `${name}, node ${places.moved}`, HISTORY);
  const lines = drawWays(ways, chosen, places);
  const { shapes, origin, nodeIds, rows } = lines;
  if (rows.length === 0) {
    throw report.fatal(
      "empty",
      name,
      'the file has ways, but not the longitude and latitude of their nodes. Export it with the nodes. In Overpass, end the query with "out geom;".',
    );
  }
  for (const note of gapNotes(name, lines)) report.note(note);

  const columns = travel.profile.oneWay ? ["oneway", "name", "highway"] : ["name", "highway"];
  const speeds = Float64Array.from(rows, (row) => ways.speeds[row]);
  return {
    name,
    crs: "EPSG:4326",
    credit: CREDIT,
    lines: {
      table: { ...tableOf(name, ways, rows, columns), isSkipDone: true },
      shapes,
      origin,
      streets: { nodeIds, speeds },
    },
  };
}

async function openFile(
  name: string,
  bytes: Uint8Array,
  { report }: Context,
  onProgress: Progress,
): Promise<OsmFile> {
  if (isOsmXml(bytes))
    return (await import("./xml.js")).openOsmXml(name, bytes, report, onProgress);
  return (await import("./pbf.js")).openPbf(name, bytes, report, onProgress);
}

/** The option `skip` may name any tag. */
function keysToKeep(skip: readonly string[] = []): string[] {
  const keys = new Set(["highway", ...skip.map((rule) => rule.split("=")[0].trim().toLowerCase())]);
  return Array.from(keys).filter((key) => key !== "name" && key !== "oneway");
}

function notSkipped(name: string, ways: Ways, context: Context): number[] {
  const all = new Int32Array(ways.count).map((_, row) => row);
  const table = tableOf(name, ways, all, ways.columns);
  const isSkipped = skipTest(table, context);
  const rows: number[] = [];
  table.scan((row) => isSkipped?.(row) || rows.push(row.line));
  return rows;
}

function tableOf(name: string, ways: Ways, rows: Int32Array, columns: readonly string[]): Table {
  const cells = columns.map((column) => ways.columns.indexOf(column));
  return indexedTable(
    {
      name,
      columns,
      rowLimit: rows.length,
      placeOf: (row) => `${name}, way ${ways.ids[rows[row]]}`,
    },
    (row, column) => ways.text(rows[row], cells[column]),
  );
}
