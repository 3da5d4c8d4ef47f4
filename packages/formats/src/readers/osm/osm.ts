import { skipTest } from "../../columns/skip.js";
import type { Context } from "../../context.js";
import type { Layer } from "../../map/layer.js";
import { upTo, where } from "../../network/index-lists.js";
import type { Opened } from "../../open/open-source.js";
import { option, say } from "../../remedies.js";
import { indexedTable, type Table } from "../../table/table.js";
import { numberJunctions } from "./junctions.js";
import { gapNotes, travelNote, unusedWays } from "./notes.js";
import { HISTORY } from "./osm-file.js";
import { keysOf } from "./profiles.js";
import { readStreets } from "./read-streets.js";
import { drawWays } from "./street-lines.js";
import { chooseTravel } from "./travel-options.js";
import type { Ways } from "./ways.js";

/** The licence of the data asks for these words wherever it is shown. */
const CREDIT = "© OpenStreetMap contributors";
const COLUMNS = ["oneway", "name"];

/** Reads the streets of a file of OpenStreetMap, for one way to travel. */
export async function readOsm(opened: Opened, context: Context): Promise<Layer> {
  const { name } = opened;
  const { options, report } = context;
  const travel = chooseTravel(name, context);
  // The option `skip` may name any tag.
  const skipped = (options.skip ?? []).map((rule) => rule.split("=")[0].trim().toLowerCase());
  const keys = keysOf(travel.profile).concat(skipped);
  const { ways, places } = await readStreets(opened, keys, travel, context);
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
  const chosen = notSkipped(name, ways, skipped, context);

  if (places.changed !== undefined)
    throw report.fatal("invalid-input", `${name}, node ${places.changed}`, HISTORY);
  const lines = drawWays(ways, chosen, places);
  const { shapes, origin, rows } = lines;
  if (rows.length === 0) {
    throw report.fatal(
      "empty",
      name,
      'the file has ways, but not the longitude and latitude of their nodes. Export it with the nodes. In Overpass, end the query with "out geom;".',
    );
  }
  for (const note of gapNotes(name, lines, travel)) report.note(note);

  const passages = Array.from(rows, (row) => ways.sorts[row].passage);
  const isDirected = travel.profile.oneWay ?? passages.some(({ oneWay }) => oneWay !== "no");
  const table = tableOf(name, ways, rows, COLUMNS.slice(isDirected ? 0 : 1));
  return {
    name,
    crs: "EPSG:4326",
    credit: CREDIT,
    lines: {
      table: { ...table, isSkipDone: true },
      shapes,
      origin,
      streets: { ...numberJunctions(lines, places.ids), passages },
    },
  };
}

function notSkipped(name: string, ways: Ways, keys: string[], context: Context): Int32Array {
  const all = upTo(ways.count);
  const table = tableOf(name, ways, all, Array.from(new Set(COLUMNS.concat("highway", keys))));
  const isSkipped = skipTest(table, context);
  if (!isSkipped) return all;
  const stays = new Uint8Array(ways.count);
  table.scan((row) => (stays[row.line] = Number(!isSkipped(row))));
  return where(all, (row) => stays[row] === 1);
}

function tableOf(
  name: string,
  { ids, sorts, names }: Ways,
  rows: Int32Array,
  columns: readonly string[],
): Table {
  return indexedTable(
    { name, columns, rowLimit: rows.length, placeOf: (row) => `${name}, way ${ids[rows[row]]}` },
    (row, column) => {
      const key = columns[column];
      if (key === "name") return names[rows[row]];
      const { passage, tags } = sorts[rows[row]];
      return key === "oneway" ? passage.oneWay : (tags.get(key)?.normalize() ?? "");
    },
  );
}
