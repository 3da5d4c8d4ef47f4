import type { Wording } from "@tree/graph";
import type { PartyDemand } from "@tree/voting";
import type { Answer } from "./answer.js";
import type { Speaker } from "./phrases.js";
import { boundText, scoreText } from "./score.js";

/**
 * What a reader must know before acting on a score. A `Wording` names an option as data, so that
 * each front end can offer it in its own way: see `spellOut` of `@tree/graph`.
 *
 * @category Draw
 */
export interface Warnings {
  /** That there is no demand at all, if that is so. */
  readonly noDemand: string | undefined;
  /** That the gain is flat: the best score is this one for every α. */
  readonly flat: (score: number) => Wording;
  /** That Simpson's best site only blocks the rival and wins nobody, if that is so. */
  readonly onlyBlocks: (answer: Answer, before: PartyDemand) => Wording | undefined;
  /** That a ranking was stopped early, with the bound for the nodes that it did not reach. */
  readonly stoppedRanking: (bound?: number) => string;
  /** That the search for an optimum to compare a given site with was stopped early. */
  readonly stoppedComparison: string;
}

export function warningsFor(speaker: Speaker): Warnings {
  const { total, apart, gain } = speaker;
  return {
    noDemand:
      total === 0 ? "There is no demand at all, so every site has the same score." : undefined,
    flat(score) {
      const flat = `This score is flat by definition: the best is ${scoreText(speaker, score)} for every alpha, and the site with the least total distance to the users (the weighted median) always has it.`;
      if (apart) return flat;
      return [
        `${flat} The rival can do no better than to share that site. Use `,
        { option: "apart", value: true },
        " to forbid that, and get a score that tells networks apart.",
      ];
    },
    onlyBlocks({ demand, theirs }, before) {
      const blocks = demand.undecided > before.undecided;
      // With no rival today you have everybody, and no site could add to that.
      if (gain !== "simpson" || demand.leader > before.leader || !(blocks || theirs?.length))
        return undefined;
      const effect = blocks
        ? "it only leaves more users undecided"
        : "in the end you have no more than today";
      return [
        `This site adds nothing to your demand: ${effect}. The simpson score counts just what the rival wins. Use `,
        { option: "gain", value: "security" },
        " to count what you win too, or use plan, which looks for your largest market.",
      ];
    },
    stoppedRanking(bound) {
      const rest =
        bound === undefined
          ? ""
          : `, and no node that it did not reach scores less than ${boundText(speaker, bound)}`;
      return `The search was stopped early, so better nodes may be missing. The scores listed are exact${rest}.`;
    },
    stoppedComparison:
      "The search for the optimum was stopped early. The score of your site is exact, but there may be a better or a nearer site than was found.",
  };
}
