// What the page and its worker send to each other. Neither imports anything else of the other.
import type { ReadOptions } from "@tree/formats";
import type { GenerateOptions, Point, Wording } from "@tree/graph";
import type { Fact, Viewport } from "@tree/plot";

/** What a file holds. */
export type Role = "network" | "nodes" | "candidates" | "yours" | "theirs";

/** One file, or a shapefile's .shp with the files that belong to it. */
export interface Layer {
  readonly file: File;
  readonly sideFiles: readonly File[];
  /** Without one, the layer is not read. */
  readonly role?: Role;
}

export type ReadingOptions = ReadOptions & { readonly keepCycles?: boolean };

export type Input =
  | { readonly layers: readonly Layer[]; readonly options: ReadingOptions }
  | { readonly generate: GenerateOptions };

/** What the page must know of a network that was read. */
export interface Loaded {
  readonly notes: readonly Wording[];
  readonly diameter: number;
  readonly lengthUnit?: string;
  /** Whether it is a tree with no existing sites, which the linear solver takes. */
  readonly isPlainTree: boolean;
  readonly hasTheirs: boolean;
  readonly hasCandidates: boolean;
  readonly hasCoordinates: boolean;
  /** What the score means under each gain, by its name. */
  readonly gains: Readonly<Record<string, string>>;
}

export type View = "site" | "ranking" | "sweep" | "steps";

/** All that decides an answer. */
export interface Question {
  readonly view: View;
  readonly gain: string;
  readonly alpha: number;
  readonly apart: boolean;
  readonly reply: boolean;
  /** The user's own site. Without one, the best is looked for. */
  readonly leader?: Point;
}

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** How the network is put on the screen. */
export interface Canvas {
  readonly viewport: Viewport;
  readonly width: number;
  readonly height: number;
}

/** A question, and how to show its answer. */
export interface Settings extends Question, Canvas {
  readonly theme: "light" | "dark";
  /** Whether to show all optimal sites. */
  readonly all: boolean;
  /** The step of the algorithm, from 0. */
  readonly step: number;
}

export interface Table {
  readonly header: readonly string[];
  /** Each row leads to a site to judge, or to a value of α. */
  readonly rows: readonly {
    readonly cells: readonly string[];
    readonly leadsTo: { readonly leader?: Point; readonly alpha?: number };
  }[];
}

/** An answer in words. */
export interface Account {
  /** By default, the picture's. */
  readonly headline?: string;
  readonly remarks?: readonly Wording[];
  readonly facts?: readonly Fact[];
  readonly table?: Table;
  readonly stepCount?: number;
}

export interface Shown extends Account {
  /** There is none until a search has its first result. */
  readonly svg?: string;
  /** Says how far a search has come, while it runs. */
  readonly progress?: string;
  readonly wasStopped?: boolean;
}

/** What is known of a node, and where it is drawn. */
export interface NodeTip extends Pixel {
  readonly name: string;
  readonly lines: readonly string[];
}

export type DownloadKind = "svg" | "json" | "csv" | "geojson";

/** What the worker can be asked. */
export interface Calls {
  readonly load: (input: Input) => Promise<Loaded>;
  /** Starts a search if need be, and tells what it has found so far. */
  readonly show: (settings: Settings) => Promise<Shown>;
  readonly stop: () => void;
  /** Forgets what was found, so that a search that was stopped runs again. */
  readonly forget: () => void;
  readonly pointAt: (pixel: Pixel, canvas: Canvas) => Point;
  readonly nodeNamed: (name: string) => Point;
  readonly tipAt: (pixel: Pixel, settings: Settings) => NodeTip | undefined;
  readonly download: (kind: DownloadKind, settings: Settings) => Blob;
}

export interface Request {
  readonly id: number;
  readonly call: keyof Calls;
  readonly inputs: readonly unknown[];
}

/** Why a call failed. Remedies stay data, for the page to turn into buttons. */
export interface Failure {
  readonly problems: readonly Wording[];
  /** How a file was read, as far as that went. */
  readonly notes?: readonly Wording[];
}

export type Reply = { readonly id: number } & ({ readonly output: unknown } | Failure);

/** A {@link Failure} that can be thrown. */
export class Refusal extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super("The request was refused.");
    this.failure = failure;
  }
}
