import { writeAllocationCsv, writeGeoJson, type SiteLists } from "@tree/formats";
import type { DistanceTable, NodePoint, WeightedNetwork } from "@tree/graph";
import type { Plan, PlanOptions } from "@tree/network";
import { planWords, wordsFor, type PlanWordOptions } from "@tree/plot/words";
import type { PlanAnswer } from "../answer.js";
import type { Input } from "../input/input.js";
import { once } from "../once.js";
import type { Limits } from "../searches/limits.js";
import type { Notes } from "../searches/rounding.js";
import { choiceLines } from "../telling/map.js";
import type { Telling } from "../telling/telling.js";

/** A network or a table, the rules for several sites a side, and the means to search and to tell. */
export interface PlanProblem {
  readonly input: Input;
  readonly noted: Notes;
  /** What the users travel on. */
  readonly source: WeightedNetwork | DistanceTable;
  readonly rules: SiteLists<string[]> & Omit<PlanOptions, keyof SiteLists<never>>;
  /** The new sites, where they are given and not searched for. */
  readonly leader: NodePoint[] | undefined;
  readonly follower: NodePoint[] | undefined;
  readonly wording: PlanWordOptions;
  readonly limits: Limits;
  readonly solver: typeof import("@tree/network");
}

export function tellPlan(problem: PlanProblem, { result }: { result: Plan }): Telling<Plan> {
  const { input, noted, source, rules, wording, solver } = problem;
  const { labels, credit } = input;
  const assessment = solver.assessPlan(source, result);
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
