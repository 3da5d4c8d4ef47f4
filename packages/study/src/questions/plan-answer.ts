import { writeAllocationCsv, writeGeoJson } from "@tree/formats";
import type { Plan } from "@tree/plan";
import { planWords, wordsFor } from "@tree/plot/words";
import type { PlanAnswer } from "../answer.js";
import { once } from "../once.js";
import { choiceLines } from "../telling/map.js";
import type { Telling } from "../telling/telling.js";
import type { PlanProblem } from "./plan-problem.js";

export function tellPlan(problem: PlanProblem, { result }: { result: Plan }): Telling<Plan> {
  const { input, noted, source, rules, wording, prepared } = problem;
  const { labels, credit } = input;
  const assessment = prepared.assess(result);
  const { allocation, sites } = assessment;
  const words = planWords(source, result, assessment, wording);
  const extras: Pick<PlanAnswer, "assessment" | "words"> = {
    assessment: () => Promise.resolve(assessment),
    words: () => Promise.resolve(words),
  };
  const telling: Telling<Plan> = {
    ...{ input, result, noted, extras, warnings: words.remarks },
    account: () => ({ headline: words.headline, facts: words.facts }),
    lines: () => words.lines,
    svg: (plots, look) => plots.plotPlan(source, result, assessment, { ...wording, ...look }),
    allocation: () => writeAllocationCsv(source, allocation, { sites, labels, credit }),
    report: (plots, content) =>
      plots.planReport(source, result, assessment, { ...wording, ...content }),
  };
  if (input.table) return telling;

  const { network } = input;
  const phrases = once(() => wordsFor(network, wording));
  return {
    ...telling,
    map: {
      ...{ input, sites: rules, words: phrases },
      linesAt: (node) => [
        ...words.sites.flatMap(({ id, title, served }) =>
          id === network.ids.idOf(node) ? `${title} serves ${served}` : [],
        ),
        ...choiceLines(phrases(), allocation, node),
      ],
    },
    geojson(geometry) {
      const placed = sites.map((site, at) => ({ ...site, place: words.sites[at].place.streets }));
      const { score, bound } = result;
      return writeGeoJson(network, geometry, {
        score,
        bound,
        sites: placed,
        allocation,
        labels,
        credit,
      });
    },
  };
}
