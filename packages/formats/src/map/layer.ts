import type { LineNetwork, Polylines } from "@tree/maps";
import type { Format } from "../options.js";
import type { Table } from "../table/table.js";

/** How a way of OpenStreetMap is travelled. */
export interface WayUse {
  /** In km/h: as drawn, and against that. A direction that is closed has the speed of the other. */
  readonly speeds: readonly number[];
  /** What a ferry takes from end to end, if the file tells it. It beats the speeds. */
  readonly minutes: number | undefined;
  /** Whether nobody can get out on it. */
  readonly noStopping: boolean;
}

/** What OpenStreetMap says of its lines beyond their shapes. Each is an edge already. */
export interface Streets extends Omit<LineNetwork, "shapes"> {
  readonly idOf: (node: number) => string;
  /** One for each row. */
  readonly passages: readonly WayUse[];
}

/** The lines of a layer, in the order of their rows. A row may have several, or none. */
export interface Lines {
  /** The properties, with a row for each feature. */
  readonly table: Table;
  /** Each has at least two vertices. */
  readonly shapes: Polylines;
  /** The row of each line, from 0. */
  readonly origin: Int32Array;
  readonly streets?: Streets;
}

/** The points of a layer, in the order of their rows. A row may have several, or none. */
export interface Points {
  /** The properties, with a row for each feature. */
  readonly table: Table;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The row of each point, from 0. */
  readonly origin: Int32Array;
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
  /** Whom the data is from, where that must be shown. */
  readonly credit?: string;
  readonly lines?: Lines;
  readonly points?: Points;
}
