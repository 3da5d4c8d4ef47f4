import { readDistanceTable, readNetwork } from "@tree/formats";
import type { DataSource, SiteLists, Source } from "@tree/formats";
import { spellOut } from "@tree/graph";
import { optionError } from "../check-options.js";
import type { StudyOptions } from "../options.js";
import { networkInput, type Input } from "./input.js";

export type File = Source | DataSource;

export const SITE_KINDS = ["candidates", "rivalCandidates", "yours", "theirs"] as const;

/** What a question needs of a reading. */
export interface Need {
  /** `true` to travel by the directions, `false` to ignore them on request, else `undefined`. */
  readonly directions?: boolean | undefined;
  /** Files of sites, in place of those that the study was opened with. */
  readonly files?: SiteLists<File>;
}

/** Where a study gets its input from. */
export interface Readings {
  /** The input as it was opened. */
  readonly first: Input;
  /** The files and the options that it was opened with, if it came from files. */
  readonly origin?: { readonly source: File; readonly options: StudyOptions };
  readonly suitedTo: (need: Need) => Promise<Input>;
}

/**
 * Reads the files, and again for a question that another reading suits: directions decide which
 * part is kept and what the notes say, and points cut the lines that they stand on.
 */
export async function readFiles(source: File, options: StudyOptions): Promise<Readings> {
  const first = await read(source, options);
  const latest = new Map([[options.directions, { input: first, sites: options.sites }]]);
  // One-way edges may all have been in the parts that were left out.
  const mayHaveLostSome =
    options.directions && (options.largestComponent || first.format === "osm");
  const isUndirected = first.table ?? (!first.network.reverseLength && !mayHaveLostSome);
  return {
    first,
    origin: { source, options },
    async suitedTo(need) {
      const directions = isUndirected ? options.directions : need.directions;
      const sites = { ...options.sites, ...need.files };
      const known = latest.get(directions);
      if (known && SITE_KINDS.every((kind) => known.sites?.[kind] === sites[kind]))
        return known.input;
      const input = await read(source, { ...options, directions, sites });
      latest.set(directions, { input, sites });
      return input;
    },
  };
}

/** For an input that is in memory already. */
export function fixedReadings(input: Input): Readings {
  return {
    first: input,
    suitedTo({ files = {} }) {
      const option = SITE_KINDS.find((kind) => files[kind]);
      if (!option) return Promise.resolve(input);
      throw optionError([{ option }, " is a file, but this study is not from files. Give a list."]);
    },
  };
}

async function read(source: File, options: StudyOptions): Promise<Input> {
  const { distances, keepCycles = true, ...given } = options;
  const { spellRemedy = (remedy) => spellOut([remedy]) } = options;
  const readOptions = { ...given, spellRemedy };
  const kept = { spellRemedy, maxSnap: options.maxSnap };
  if (distances) {
    const reading = await readDistanceTable(source, { ...readOptions, directions: undefined });
    return { ...reading, ...kept };
  }
  const reading = await readNetwork(source, { ...readOptions, refuseCycles: !keepCycles });
  return networkInput({ ...reading, ...kept });
}
