import type { SiteLists } from "@tree/formats";
import type { Geometry, Wording } from "@tree/graph";
import type { MapPictureOptions } from "@tree/plot";
import type { Words } from "@tree/plot/words";
import type { Account, Answer, GeoJsonLook } from "../answer.js";
import type { Details, NetworkInput } from "../input/input.js";
import type { Notes } from "../searches/rounding.js";

export type Plots = typeof import("@tree/plot");

/** What a report says of where its answer came from. */
export type Provenance = () => { readonly name?: string; readonly command?: string };

/** What a report shows besides the result. */
export interface ReportContent extends MapPictureOptions {
  readonly name?: string | undefined;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly command?: string | undefined;
}

/** What a picture with a map can tell of a node. */
export interface MapTelling {
  readonly input: NetworkInput;
  readonly sites: SiteLists<readonly string[]>;
  readonly words: () => Words;
  /** What the answer adds to a node's demand and sites. */
  readonly linesAt?: (node: number) => string[];
}

/** How one kind of answer is told. `answerOf` gives it all its forms. */
export interface Telling<Result> {
  readonly input: Details;
  readonly result: Result;
  readonly noted: Notes;
  readonly warnings: readonly (Wording | undefined)[];
  readonly account: () => Omit<Account, "remarks"> & { remarks?: (Wording | undefined)[] };
  /** By default the account's table and facts. */
  readonly lines?: () => Iterable<string>;
  readonly map?: MapTelling;
  readonly svg?: (plots: Plots, look: MapPictureOptions) => string;
  readonly csv?: () => Iterable<string>;
  readonly allocation?: () => Iterable<string>;
  readonly byUser?: () => Iterable<string>;
  /** These two are forms only where the input has coordinates: its nodes', or else its users'. */
  readonly geojson?: (geometry: Geometry, look: GeoJsonLook) => Iterable<string>;
  readonly catchments?: (geometry: Geometry) => Promise<Iterable<string>>;
  readonly report?: (plots: Plots, content: ReportContent) => string | Promise<string>;
  /** The methods that only this kind of answer has. */
  readonly extras?: (answer: Answer, provenance?: Provenance) => object;
}
