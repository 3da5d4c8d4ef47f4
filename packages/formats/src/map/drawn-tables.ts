import type { Wording } from "@tree/graph";
import type { CoordinateSystem, Ground, Polylines } from "@tree/maps";
import type { Tables } from "../table/table.js";
import type { Points } from "./layer.js";

/** What a network's coordinates mean. */
export interface Frame {
  readonly ground: Ground;
  /** The system that the file names, if it names one. */
  readonly system?: CoordinateSystem;
}

/** What a map adds to the table of its edges. The lists have an entry for each row of that table. */
export interface Drawing extends Frame {
  readonly shapes: Polylines;
  /** Each edge's length on the ground. */
  readonly drawn: Float64Array;
  /** The part of its feature's length and demand that each edge has. */
  readonly shares: Float64Array;
  /** The lengths, if they come from the coordinates and not from a column. */
  readonly measured?: Float64Array;
  /** Those of the ways back, if some differ. */
  readonly measuredBack?: Float64Array;
  /** Has a 1 for each edge on which nobody can get out, if the map tells that. */
  readonly noStopping?: Uint8Array;
  /** The unit of the lengths, if the map tells it. */
  readonly unit?: string;
  /** Where the nodes are, unless properties name the ends of the lines. */
  readonly nodes?: { readonly x: Float64Array; readonly y: Float64Array };
  /** Whether the nodes' ids were made up, so that a point may give its node a name. */
  readonly hasMadeUpIds?: boolean;
  /** The points of the same file. */
  readonly points?: Points;
  /** A sentence on the narrowest gap between the components that the nodes are in. */
  readonly describeGap?: (componentOf: Int32Array) => Wording;
}

/** A network as tables, with the map that they were made from, if there was one. */
export interface DrawnTables extends Tables {
  readonly drawing?: Drawing;
}
