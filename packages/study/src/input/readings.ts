import { readDistanceTable, readNetwork } from "@tree/formats";
import type { DataSource, SiteFiles, Source } from "@tree/formats";
import { SITE_FILES } from "@tree/formats/internal";
import { spellOut } from "@tree/graph";
import type { Runner } from "@tree/graph/internal";
import type { StudyOptions, ThreadOptions } from "../options.js";
import { optionError } from "../options/check.js";
import { withRunner } from "../threads/with-runner.js";
import { networkInput, type Input } from "./input.js";

export type File = Source | DataSource;

const SITE_COLUMNS = ["brand", "size", "cost"] as const;
type SiteOptions = Pick<StudyOptions, "sites" | (typeof SITE_COLUMNS)[number]>;

/** What a question needs of a reading. */
export interface Need {
  /** `true` to travel by the directions, `false` to ignore them on request, else `undefined`. */
  readonly directions?: boolean | undefined;
  /** Files of sites, in place of those that the study was opened with. */
  readonly files?: SiteFiles<readonly File[]>;
  /** The columns of all files of sites, likewise. */
  readonly columns?: Omit<SiteOptions, "sites">;
}

/** Where a study gets its input from. */
export interface Readings {
  /** The input as it was opened. */
  readonly first: Input;
  /** The files and the options that it was opened with, if it came from files. */
  readonly origin?: { readonly source: File; readonly options: StudyOptions };
  /** The threads that its questions may use. */
  readonly threading: ThreadOptions;
  readonly suitedTo: (need: Need) => Promise<Input>;
}

/** By study, for what our own packages build on one. */
export const readingsOf = new WeakMap<object, Readings>();

/**
 * Reads the files, and again for a question that another reading suits: directions decide which
 * part is kept and what the notes say, and points cut the lines that they stand on.
 */
export async function readFiles(source: File, options: StudyOptions): Promise<Readings> {
  const first = await read(source, options);
  const latest = new Map([[options.directions, { input: first, options }]]);
  // One-way edges may all have been in the parts that were left out.
  const mayHaveLostSome =
    options.directions && (options.largestComponent || first.format === "osm");
  const isUndirected = first.table ?? (!first.network.reverseLength && !mayHaveLostSome);
  return {
    first,
    origin: { source, options },
    threading: options,
    async suitedTo(need) {
      const directions = isUndirected ? options.directions : need.directions;
      const {
        brand = options.brand,
        size = options.size,
        cost = options.cost,
      } = need.columns ?? {};
      const sites = { ...options.sites, ...need.files };
      const wanted = { ...options, directions, sites, brand, size, cost };
      const known = latest.get(directions);
      if (known && readsSameSites(known.options, wanted)) return known.input;
      const input = await read(source, wanted);
      latest.set(directions, { input, options: wanted });
      return input;
    },
  };
}

function readsSameSites(a: SiteOptions, b: SiteOptions): boolean {
  const hasSameFiles = SITE_FILES.every((kind) =>
    areSameFiles([a.sites?.[kind] ?? []].flat(), [b.sites?.[kind] ?? []].flat()),
  );
  return hasSameFiles && SITE_COLUMNS.every((name) => String(a[name]) === String(b[name]));
}

/** Each question has its own copies of its files, so their contents are compared. */
function areSameFiles(some: readonly File[], others: readonly File[]): boolean {
  const sideFiles = (file: File): readonly File[] => (file as Source).sideFiles ?? [];
  return (
    some.length === others.length &&
    some.every(
      (file, at) =>
        file.name === others[at].name &&
        isSameContent(file.content, others[at].content) &&
        areSameFiles(sideFiles(file), sideFiles(others[at])),
    )
  );
}

function isSameContent(a: File["content"], b: File["content"]): boolean {
  if (a === b || typeof a === "string") return a === b;
  if (a instanceof Uint8Array)
    return (
      b instanceof Uint8Array && a.length === b.length && a.every((byte, at) => byte === b[at])
    );
  try {
    return JSON.stringify(a) === JSON.stringify(b) && JSON.stringify(a) !== "{}";
  } catch {
    return false;
  }
}

/** For an input that is in memory already. */
export function fixedReadings(input: Input, threading: ThreadOptions): Readings {
  return {
    threading,
    first: input,
    suitedTo({ files = {}, columns = {} }) {
      const file = SITE_FILES.find((kind) => files[kind]?.length);
      const column = SITE_COLUMNS.find((name) => columns[name] !== undefined);
      const option = file ?? column;
      if (!option) return Promise.resolve(input);
      throw optionError([
        { option },
        file
          ? " is a file, but this study is not from files. Give a list."
          : " names a column, but this study is not from files. List the sites as records.",
      ]);
    },
  };
}

function read(source: File, options: StudyOptions): Promise<Input> {
  return withRunner(options, (runner) => readOn(runner, source, options));
}

async function readOn(runner: Runner, source: File, options: StudyOptions): Promise<Input> {
  const { distances, keepCycles = true, ...given } = options;
  const { spellRemedy = (remedy) => spellOut([remedy]), maxSnap, size, cost } = options;
  const readOptions = { ...given, spellRemedy, runner };
  const kept = { spellRemedy, maxSnap, siteColumns: { size, cost } };
  if (distances) {
    const reading = await readDistanceTable(source, { ...readOptions, directions: undefined });
    return { ...reading, ...kept };
  }
  const reading = await readNetwork(source, { ...readOptions, refuseCycles: !keepCycles });
  const travel = reading.format === "osm" ? (options.travel ?? "drive") : undefined;
  return networkInput({ ...reading, ...kept, travel });
}
