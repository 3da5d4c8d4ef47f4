import { writeRankingCsv } from "@tree/formats";
import { spellOut } from "@tree/graph";
import type { Fact } from "@tree/plot/words";
import type { FindingOf } from "../finding.js";
import { once } from "../once.js";
import { poseProblem, type Problem } from "./problem.js";
import { figureIn } from "../telling/text-layout.js";
import type { Question } from "./question.js";
import { emptyContestWarning } from "./warnings.js";

export const rank: Question<FindingOf<"rank">, Problem> = {
  name: "rank",
  pose: poseProblem,

  search({ searches }, { top }, watch) {
    // One node more shows whether the list ends in the middle of a tie.
    const ranking = searches.rank(
      top && top + 1,
      watch &&
        ((soFar, text) => {
          watch({ ...soFar, sites: soFar.sites.slice(0, top) }, text);
        }),
    );
    const sites = top ? ranking.sites.slice(0, top) : ranking.sites;
    const isTieCut =
      sites.length > 0 && ranking.sites.at(sites.length)?.score === sites.at(-1)?.score;
    return { result: { ...ranking, sites }, isTieCut };
  },

  tell(problem, { options, result, isTieCut }) {
    const { input, noted, rules, searches, wording, words } = problem;
    const { sites, bound, complete } = result;
    const drawn = once(() => (options.top && searches.rankAll?.()) || result);
    const top = spellOut([{ option: "top" }], input.spellRemedy);
    const cut: Fact[] = isTieCut ? [["Ties", `more nodes have the last score: raise ${top}`]] : [];
    const where = (node: string): string => {
      const coordinates = input.fromMap && words.place({ node }).coordinates;
      return words.node(node) + (coordinates ? `, ${coordinates}` : "");
    };
    return {
      ...{ input, result, noted },
      warnings: [
        sites.length === 0
          ? [
              "The search was stopped before any node's score was proven. Search longer with ",
              { option: "timeLimit" },
              ".",
            ]
          : complete === false
            ? words.warnings.stoppedRanking(bound)
            : undefined,
        emptyContestWarning(problem),
      ],
      account: () => ({
        table: {
          header: ["score", "node"],
          count: sites.length,
          row: (index) => [figureIn(words.score(sites[index].score)), where(sites[index].node)],
        },
        facts: [words.scoreKey, words.alpha(rules.alpha), ...cut],
      }),
      map: {
        ...{ input, sites: rules, words: () => words },
        linesAt(number) {
          const id = input.graph.ids.idOf(number);
          const site = drawn().sites.find(({ node }) => node === id);
          return [site ? `Score: ${words.score(site.score)}` : "Not ranked"];
        },
      },
      csv() {
        const placed =
          input.edgeNames && sites.map((site) => ({ ...site, place: words.place(site).streets }));
        return writeRankingCsv(input.graph, placed ?? sites, { ...input, labels: wording.labels });
      },
      svg: (plots, look) =>
        plots.plotRanking(input.graph, drawn(), { ...wording, ...rules, ...look }),
    };
  },
};
