import type { Segment, Tree, WeightedNetwork } from "@tree/graph";
import type { Answer, PlottedSites } from "./answer.js";
import { alphaFact, factsOf, type Fact, type FactOptions } from "./facts.js";
import { headline } from "./headline.js";
import type { WordOptions } from "./options.js";
import { speakerFor, type Phrases } from "./phrases.js";
import { scoreMeaning, scoreText, scoreUnit, stoppedWarning } from "./score.js";
import { stretchText, tiesText, tooWideText, type TiedNodes, type TiedSites } from "./ties.js";
import { warningsFor, type Warnings } from "./warnings.js";

/**
 * The words in which the command line and the pictures give an answer. They are plain text: escape
 * them before they go into HTML.
 *
 * @category Draw
 */
export interface Words extends Phrases {
  /** "Best site: 403. A rival wins at most 19 of 55 kW." */
  readonly headline: (answer: Answer) => string;
  /** The sites, the score, the parties, α, and any judgement of a site or a duel, line by line. */
  readonly facts: (answer: Answer, options?: FactOptions) => Fact[];
  /** The line that states α and what it means. */
  readonly alpha: (alpha: number) => Fact;
  /** A score with its unit. It has all its digits, unless it counts people or the like. */
  readonly score: (score: number) => string;
  /** The line that says what a column of scores means. */
  readonly scoreKey: Fact;
  /** "between Bridge and Mill, 2.1 to 2.9 km from Bridge". */
  readonly stretch: (segment: Segment) => string;
  /** "24 nodes are equally good …". Without `tied`, it says that ties were not looked for. */
  readonly ties: (answer: Pick<PlottedSites, "leader">, tied?: TiedSites | TiedNodes) => Fact;
  /** The warning that a site may not be optimal, or its reply not the best, if its search was stopped. */
  readonly stopped: (
    answer: Pick<PlottedSites, "score" | "bound" | "replyProven">,
  ) => string | undefined;
  /** The warning that all sites tie, if α is that large. `size` is a tree, or from `networkSize`. */
  readonly tooWide: (
    alpha: number,
    size: { readonly diameter: number; readonly allTieFrom?: number | undefined },
  ) => string | undefined;
  /** The other warnings. */
  readonly warnings: Warnings;
}

/**
 * The words for answers on one tree or network. O(1) for a tree, and O(n) for a network.
 *
 * @example
 * ```ts
 * wordsFor(tree, { gain: simpson, best: true }).headline(solve(tree));
 * ```
 * @category Draw
 */
export function wordsFor(graph: Tree | WeightedNetwork, options: WordOptions = {}): Words {
  const speaker = speakerFor(graph, options);
  const { node, point, place, length, demand, share } = speaker;
  const unit = scoreUnit(speaker);
  return {
    ...{ node, point, place, length, demand, share },
    headline: (answer) => headline(speaker, answer),
    facts: (answer, more) => factsOf(speaker, answer, more),
    alpha: (alpha) => alphaFact(speaker, alpha),
    score: (score) => scoreText(speaker, score),
    scoreKey: ["Score", (unit ? `in ${unit}; ` : "") + scoreMeaning(speaker)],
    stretch: (segment) => stretchText(speaker, segment),
    ties: ({ leader }, tied) => ["Ties", tiesText(speaker, leader, tied)],
    stopped: (answer) => stoppedWarning(speaker, answer),
    tooWide: (alpha, size) => tooWideText(speaker, alpha, size),
    warnings: warningsFor(speaker),
  };
}
