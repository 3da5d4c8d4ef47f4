import type { Point } from "@tree/graph";
import { wordsFor, type WordOptions, type Words } from "@tree/plot/words";
import { optionError } from "../options/check.js";
import { checkMonotonous, gainOf } from "../gains.js";
import type { NetworkInput } from "../input/input.js";
import type { Readings } from "../input/readings.js";
import { withSites, type SitedInput } from "../input/sited-input.js";
import type { CommonOptions, ScoreQuestion, SolveQuestion, SweepQuestion } from "../options.js";
import { startClock } from "../searches/limits.js";
import { networkSearches } from "../searches/on-network.js";
import { treeSearches } from "../searches/on-tree.js";
import { withRounding, type Notes } from "../searches/rounding.js";
import type { OneSiteModel, Searches } from "../searches/searches.js";
import { siteLabels } from "../sites/site-labels.js";

const BUILDS_ANYWHERE =
  "For this question a site may be anywhere, also on a motorway, in a tunnel or on a ferry.";

/** A network, the rules for one site a side, and the means to solve it and to tell the answer. */
export interface Problem {
  readonly input: NetworkInput;
  readonly noted: Notes;
  /** The question's sites as they were given. */
  readonly sited: SitedInput;
  readonly rules: OneSiteModel;
  /** The sites to judge, if they are given. */
  readonly leader: Point | undefined;
  readonly follower: Point | undefined;
  readonly searches: Searches;
  /** What the text and the pictures are told, so that they say the same. */
  readonly wording: WordOptions;
  readonly words: Words;
}

export async function poseProblem(
  readings: Readings,
  options: SolveQuestion & Partial<ScoreQuestion> & Pick<SweepQuestion, "maxAlpha" | "target">,
  { isSweep = false } = {},
): Promise<Problem> {
  const { alpha = 0, apart = false, discrete, leader, follower } = options;
  const gain = gainOf(options.gain ?? "simpson");
  const sited = await withSites(readings, {
    ...options,
    leader: leader === undefined ? undefined : [leader],
    follower: follower === undefined || follower === null ? undefined : [follower],
  });
  const { input } = sited;
  const { yours, theirs, candidates } = sited.sites;
  if (input.table) {
    throw optionError(
      "A distance table has no edges to build on, so only plan can answer for it. Use plan, which places one site a side by default.",
    );
  }
  checkMonotonous(gain, input.graph);

  const reply = mayReply(options, theirs);
  const rules = { gain, alpha, isSweep, apart, discrete, reply, yours, theirs, candidates };
  const limits = startClock(options);
  // The linear solver builds anywhere, so among motorways it gets only what nothing else can answer.
  const needsTree = apart || options.all === true || options.target !== undefined;
  const tree = !yours && !theirs && (!input.noStopping || needsTree) && input.tree;
  const searches = tree
    ? treeSearches(tree, rules, limits)
    : await networkSearches(input, rules, limits);
  const doubts = tree && input.noStopping ? [BUILDS_ANYWHERE] : [];
  const [notes, warnings] = [sited.notes.concat(doubts), sited.warnings.concat(doubts)];
  const labels = siteLabels(input, sited.entries);
  const wording = {
    ...input,
    labels,
    gain,
    apart,
    discrete,
    candidates,
    best: leader === undefined,
  };
  const given = { leader: sited.points.leader?.[0], follower: sited.points.follower?.[0] };
  const units = searches.units({ ...given, alpha: options.maxAlpha ?? alpha });
  return {
    ...{ input, sited, rules, searches, wording, words: wordsFor(input.graph, wording), ...given },
    noted: withRounding({ notes, warnings }, units, { alpha }),
  };
}

function mayReply(options: CommonOptions, theirs: readonly string[] | undefined): boolean {
  if (repliesIn(options) || theirs) return repliesIn(options);
  throw optionError([
    ...["With ", { option: "reply", value: false }],
    ...[
      " the rival has only the sites that stand already. List them with ",
      { option: "theirs" },
      ".",
    ],
  ]);
}

export function repliesIn({ reply = true, noReply = false }: CommonOptions): boolean {
  return reply && !noReply;
}
