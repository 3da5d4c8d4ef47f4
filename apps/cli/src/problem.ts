import { TreeError } from "@tree/graph";
import { wordsFor, type WordOptions, type Words } from "@tree/plot";
import { usageError } from "./errors.js";
import { checkMonotonous, isModulePath, loadGain } from "./gains.js";
import { loadInput, type Input } from "./load.js";
import type { Flags } from "./options.js";
import { networkSearches } from "./searches/on-network.js";
import { treeSearches } from "./searches/on-tree.js";
import type { Rules, Searches } from "./searches/searches.js";
import { note } from "./terminal.js";

/** A network, the rules to solve it by, and the means to solve it and to tell the answer. */
export interface Problem extends Input {
  readonly rules: Rules;
  readonly searches: Searches;
  /** What the text and the pictures are told, so that they say the same. */
  readonly wording: WordOptions;
  readonly words: Words;
}

/** @param best - Whether the command finds the leader's site, or is given it. */
export async function loadProblem(
  file: string,
  flags: Flags,
  { best = true } = {},
): Promise<Problem> {
  const unused = (["title", "width", "theme"] as const).find((flag) => flags[flag] !== undefined);
  if (unused && flags.plot === undefined)
    throw usageError(`--${unused} is for a picture. Ask for one with --plot FILE.svg.`);
  if (flags.reply === false && flags.theirs === undefined) {
    throw usageError(
      "With --no-reply the rival has only the sites that stand already. List them with --theirs FILE.",
    );
  }

  const gain = await loadGain(flags.gain);
  const input = await loadInput(file, flags);
  const { graph, geometry, labels, units, sites } = input;
  input.notes.forEach(note);
  if (isModulePath(flags.gain)) checkMonotonous(gain, graph);
  if (flags.geojson !== undefined && !geometry) {
    throw new TreeError(
      "invalid-input",
      `--geojson needs coordinates for every node, and ${file} has none. Give the nodes x and y, or lon and lat.`,
    );
  }

  const { alpha = 0, apart = false, discrete, reply, timeLimit } = flags;
  const rules = { gain, alpha, apart, discrete, reply, timeLimit, ...sites };
  const wording = { labels, units, gain, apart, discrete, candidates: sites?.candidates, best };
  const words = wordsFor(graph, wording);
  const searches =
    "places" in graph && !sites?.yours && !sites?.theirs
      ? treeSearches(graph, rules)
      : await networkSearches(graph, rules);
  return { ...input, rules, searches, wording, words };
}
