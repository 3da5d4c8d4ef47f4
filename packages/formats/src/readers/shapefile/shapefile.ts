import type { Context } from "../../context.js";
import { layerOf } from "../../map/features.js";
import type { Layer } from "../../map/layer.js";
import { textOf } from "../../open/decode.js";
import { withoutGz } from "../../open/gzip.js";
import type { Opened } from "../../open/open-source.js";
import { indexedTable } from "../../table/table.js";
import { counted } from "../../words.js";
import type { Use } from "../choose-layer.js";
import { readDbf, type Attributes } from "./dbf.js";
import { gatherFiles } from "./files.js";
import { readShp } from "./shp.js";

const NO_ATTRIBUTES: Attributes = {
  columns: [],
  count: 0,
  text: () => "",
  isNumber: () => false,
  isDeleted: () => false,
};

/** Reads a shapefile: a .shp with its side files, or a zip of them. The coordinates stay as they are. */
export async function readShapefile(opened: Opened, use: Use, context: Context): Promise<Layer> {
  const { report } = context;
  const { name, shp, dbf, shx, prj, cpg } = await gatherFiles(opened, use, context);
  const dbfName = withoutGz(name).replace(/\.shp$/i, "") + ".dbf";
  const attributes = dbf ? readDbf(dbfName, dbf, cpg && textOf(cpg), context) : NO_ATTRIBUTES;
  const shapes = readShp(name, shp, shx, dbf && attributes.count, report);
  if (!dbf) report.note(`${name} has no .dbf file with it, so its features have no properties.`);
  else if (attributes.count !== shapes.count) {
    throw report.fatal(
      "invalid-input",
      name,
      `it has ${counted(shapes.count, "shape")}, but ${dbfName} has ${counted(attributes.count, "row")}, so the two do not belong together. Export the shapefile again.`,
    );
  }
  const crs = (prj && textOf(prj).trim()) || undefined;
  if (!crs) report.note(`${name} has no .prj file with it, so its coordinate system is not known.`);

  const records = Array.from({ length: shapes.count }, (_, record) => record).filter(
    (record) => !attributes.isDeleted(record),
  );
  if (records.length < shapes.count)
    report.note(
      `Left out of ${name}: ${counted(shapes.count - records.length, "record")} marked as deleted.`,
    );
  const placeOf = (feature: number): string => `${name}, record ${records[feature] + 1}`;
  function* geometries(): Generator<object | null> {
    for (const record of records) yield shapes.geometryOf(record);
  }
  return layerOf(
    {
      name,
      crs,
      geometries: geometries(),
      placeOf,
      tableOf: (chosen, tableName) =>
        indexedTable(
          {
            name: tableName,
            columns: attributes.columns,
            rowLimit: chosen.length,
            isNumber: (_, column) => attributes.isNumber(column),
            placeOf: (row) => placeOf(chosen[row]),
          },
          (row, column) => attributes.text(records[chosen[row]], column),
        ),
    },
    use === "edges" ? use : "nodes",
    report,
  );
}
