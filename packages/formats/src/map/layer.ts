import type { DrawnLines } from "@tree/maps";
import type { Format } from "../options.js";
import type { Table } from "../table/table.js";

/** The lines of a layer. A line's `origin` counts the rows of the table, from 0. */
export interface Lines extends DrawnLines {
  /** The properties, with a row for each feature. */
  readonly table: Table;
}

/** The points of a layer, in the order of their rows. A row may have several, or none. */
export interface Points {
  /** The properties, with a row for each feature. */
  readonly table: Table;
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** The row of each point, from 0. */
  readonly origin: readonly number[];
  /** The id that the format gives each row beside its properties, or an empty text. */
  readonly featureIds?: readonly string[];
}

/** What every format with geometry is turned into. */
export interface Layer {
  /** What messages call the layer. */
  readonly name: string;
  /** The format, where only parsing tells it. */
  readonly format?: Format;
  /** The name or the definition of the coordinate system, if the file gives one. */
  readonly crs?: string;
  /** Whether the file means degrees without saying so: GeoJSON does, and so do columns lon and lat. */
  readonly impliesDegrees?: boolean;
  readonly lines?: Lines;
  readonly points?: Points;
}
