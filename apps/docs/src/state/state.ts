// All that the user has told the playground, as plain data. The page is drawn from it, and only the
// user's own actions change it. It is stored in browsers, so a later release must open this shape:
// add optional fields, or raise the version and migrate in `open-state.ts`.
import type { FileKind } from "@tree/formats/internal";
import type { Pin } from "@tree/study/internal";

export const STATE_VERSION = 1;

export const ROLES = [
  "network",
  "distances",
  "nodes",
  "yours",
  "theirs",
  "existing",
  "candidates",
  "rivalCandidates",
  "lots",
] as const;
export const VIEWS = ["plan", "site", "ranking", "sweep", "steps"] as const;
export const TOOLS = ["leader", "yours", "theirs", "fix", "close"] as const;

/**
 * `leader` is the user's own plan, and `site` the one site on trial. `yours` and `theirs` add to the
 * files' sites, and `notYours` and `notTheirs` take from them. `open`, `keep` and `closed` are decided.
 */
export const LISTS = [
  "leader",
  "site",
  "yours",
  "theirs",
  "notYours",
  "notTheirs",
  "open",
  "keep",
  "closed",
] as const;

/** What a file holds. `lots` are candidates for both sides. */
export type Role = (typeof ROLES)[number];
export type View = (typeof VIEWS)[number];
/** What a click on a plan's map does. */
export type Tool = (typeof TOOLS)[number];
export type List = (typeof LISTS)[number];

/** Fields by their options' names, as they were typed, even if that is no valid value. */
export type Values = Readonly<Partial<Record<string, string | true>>>;

/** A file's bytes are kept apart under its id, and never change. */
export interface FileRef {
  readonly id: string;
  readonly name: string;
}

/** One file, or a shapefile's .shp with the files that belong to it. */
export interface Layer {
  readonly file: FileRef;
  readonly sideFiles: readonly FileRef[];
  /** What its content can be read as. */
  readonly kinds: readonly FileKind[];
  /** Why the user must choose its role. */
  readonly doubt?: string;
  /** Without one, the layer is not read. */
  readonly role?: Role;
  /** The reading options that were set for this file. */
  readonly options: Values;
}

/** A site that the user has pointed at. */
export interface HandSite extends Pin {
  /** Is there if it is one of a file's sites. It is made of what the row says, so it outlasts a mended file. */
  readonly row?: string;
  /** For a site that no file has, as it was typed. */
  readonly size?: string;
}

export type Hand = Readonly<Partial<Record<List, readonly HandSite[]>>>;

/** The zoom, and the map's shift as parts of its width and height. */
export interface Frame {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

/** One network with all that was asked of it: an example, or the user's files. */
export interface Work {
  readonly layers: readonly Layer[];
  /** In place of files, the fields of a generated tree. */
  readonly tree?: Values;
  readonly rules: Values;
  /** For each rule that is a distance, the unit that the lengths had when it was set. */
  readonly units?: Values;
  readonly hand: Hand;
  /** By default the one that suits the network. */
  readonly view?: View;
  readonly tool?: Tool;
  /** Whether the map shows the best plan, though the user has one of their own. */
  readonly showsBest?: boolean;
  /** Which of the next best plans the map shows, from 1. */
  readonly alternative?: number;
  readonly frame?: Frame;
  /** Whether each folded part of the page is open, as far as the user has said. */
  readonly unfolded?: Readonly<Partial<Record<string, boolean>>>;
}

export interface State {
  readonly version: typeof STATE_VERSION;
  /** The key of the work on the page. */
  readonly shown: string;
  /** An example is here only once the user has changed it. */
  readonly works: Readonly<Partial<Record<string, Work>>>;
}

export function filesOf({ file, sideFiles }: Layer): FileRef[] {
  return [file, ...sideFiles];
}

export function fileIdsIn({ works }: State): Set<string> {
  const layers = Object.values(works).flatMap((work) => work?.layers ?? []);
  return new Set(layers.flatMap(filesOf).map(({ id }) => id));
}

/** The values with one of them changed, or left out for `undefined`. */
export function withValue(values: Values, name: string, value: Values[string]): Values {
  const others = Object.entries(values).filter(([other]) => other !== name);
  return Object.fromEntries(value === undefined ? others : [...others, [name, value]]);
}
