import type { Context } from "../../context.js";
import { layerOf } from "../../map/features.js";
import type { Layer } from "../../map/layer.js";
import { textOf } from "../../open/decode.js";
import type { Opened } from "../../open/open-source.js";
import type { Subject } from "../../table/header.js";
import { indexedTable } from "../../table/table.js";
import { counted } from "../../words.js";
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
export async function readShapefile(
  opened: Opened,
  subject: Subject,
  context: Context,
): Promise<Layer> {
  const { report } = context;
  const { name, shp, dbf, prj, cpg } = await gatherFiles(opened, subject, report);
  const shapes = readShp(name, shp, report);
  const dbfName = name.replace(/\.shp$/i, "") + ".dbf";
  const attributes = dbf ? readDbf(dbfName, dbf, cpg && textOf(cpg), context) : NO_ATTRIBUTES;
  if (!dbf) report.note(`${name} has no .dbf file with it, so its features have no properties.`);
  else if (attributes.count !== shapes.length) {
    throw report.fatal(
      "invalid-input",
      name,
      `it has ${counted(shapes.length, "shape")}, but ${dbfName} has ${counted(attributes.count, "row")}, so the two do not belong together. Export the shapefile again.`,
    );
  }
  const crs = (prj && textOf(prj).trim()) || undefined;
  if (!crs) report.note(`${name} has no .prj file with it, so its coordinate system is not known.`);

  const records = shapes
    .map((_, record) => record)
    .filter((record) => !attributes.isDeleted(record));
  if (records.length < shapes.length)
    report.note(
      `Left out of ${name}: ${counted(shapes.length - records.length, "record")} marked as deleted.`,
    );
  const placeOf = (feature: number): string => `${name}, record ${records[feature] + 1}`;
  return layerOf(
    {
      name,
      crs,
      geometries: records.map((record) => shapes[record]),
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
    subject,
    report,
  );
}
