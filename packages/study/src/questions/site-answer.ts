import { writeAllocationCsv, writeGeoJson } from "@tree/formats";
import type { Wording } from "@tree/graph";
import type { Fact } from "@tree/plot/words";
import type { SiteResult } from "../finding.js";
import { bothWays } from "../input/input.js";
import { once } from "../once.js";
import { choiceLines } from "../telling/map.js";
import type { Telling } from "../telling/telling.js";
import type { Problem } from "./problem.js";
import { whyGrey } from "./warnings.js";

/** Tells of one site and its reply. Who goes where is worked out once, for all the forms. */
export function tellSites(
  problem: Problem,
  result: SiteResult,
  warnings: readonly (Wording | undefined)[],
  moreFacts: () => Fact[] = () => [],
): Telling<SiteResult> {
  const { input, noted, rules, searches, wording, words } = problem;
  const { graph, labels, credit } = input;
  const parties = once(() => searches.parties(result));
  const details = { ...result, labels, credit };
  return {
    ...{ input, result, noted, warnings },
    account: () => ({
      headline: words.headline(result),
      facts: words.facts(result, { before: searches.before?.() }).concat(moreFacts()),
      remarks: [whyGrey(problem, result)],
    }),
    map: {
      ...{ input, sites: rules, words: () => words },
      linesAt: (node) => choiceLines(words, parties(), node),
    },
    svg: (plots, look) =>
      plots.plotOutcome(graph, result, { ...wording, ...look, parties: parties() }),
    allocation: () => writeAllocationCsv(graph, parties(), details),
    geojson: (geometry, look) =>
      writeGeoJson(graph, geometry, { ...details, ...look, allocation: parties() }),
    async report(plots, content) {
      const { yours, theirs, alpha } = rules;
      const standing = { leader: [], follower: [], yours, theirs, alpha };
      const today =
        (yours ?? theirs) &&
        (await import("@tree/network")).assessPlan(bothWays(input.network), standing);
      return plots.outcomeReport(graph, result, {
        ...wording,
        ...content,
        parties: parties(),
        today,
      });
    },
  };
}
