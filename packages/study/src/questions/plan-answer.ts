import { spellOut } from "@tree/graph";
import { planWords, wordsFor } from "@tree/plot/words";
import type { Answer, FoundAnswer, PlanAnswer, PlanResult } from "../answer.js";
import type { FindingOf } from "../finding.js";
import { siteIdsOf } from "../input/input.js";
import { once } from "../once.js";
import { answerOf } from "../telling/answer-of.js";
import { choiceLines } from "../telling/map.js";
import { planFiles } from "../telling/plan-files.js";
import { planResult, variantPlan } from "../telling/plan-result.js";
import type { Provenance, Telling } from "../telling/telling.js";
import type { PlanProblem } from "./plan-problem.js";

type Extras = Omit<PlanAnswer, keyof FoundAnswer>;

export function tellPlan(problem: PlanProblem, finding: FindingOf<"plan">): Telling<PlanResult> {
  const { input, noted, source, rules, wording, prepared } = problem;
  const plan = finding.result;
  const assessment = prepared.assess(plan);
  const words = planWords(source, plan, assessment, wording);
  const labels = input.table ? wording.siteLabels : input.labels;
  const result = planResult(plan, assessment, (node) => labels?.[siteIdsOf(input).indexOf(node)]);
  const doubts = words.doubts.map((doubt) => spellOut(doubt, input.spellRemedy));

  function variant(which: number | "optimum", provenance?: Provenance): PlanAnswer {
    const other = { ...finding, result: variantPlan(plan, assessment, which) };
    const naming =
      which === "optimum" ? { best: true } : { best: false, planName: `Alternative ${which + 1}` };
    const telling = tellPlan({ ...problem, wording: { ...wording, ...naming } }, other);
    return {
      ...(answerOf(telling, provenance) as Answer<PlanResult> & Extras),
      finding: other,
      command: () => provenance?.().command ?? "",
    };
  }

  const telling: Telling<PlanResult> = {
    ...{ input, result, warnings: words.remarks },
    ...planFiles(problem, result, assessment, words),
    noted: { notes: noted.notes.concat(doubts), doubts: noted.doubts.concat(doubts) },
    account: () => ({ headline: words.headline, facts: words.facts }),
    lines: () => words.lines,
    svg: (plots, look) => plots.plotPlan(source, plan, assessment, { ...wording, ...look }),
    report: (plots, content) =>
      plots.planReport(source, plan, assessment, { ...wording, ...content }),
    extras: (answer, provenance): Extras => ({
      assessment: () => Promise.resolve(assessment),
      words: () => Promise.resolve(words),
      byUser: async () => Array.from(await answer.pieces("byUser")).join(""),
      catchments: async () => Array.from(await answer.pieces("catchments")).join(""),
      variant: (which) => Promise.resolve().then(() => variant(which, provenance)),
    }),
  };
  if (input.table) return telling;

  const { network } = input;
  const { allocation } = assessment;
  const phrases = once(() => wordsFor(network, wording));
  const linesAt = (node: number): string[] => [
    ...words.sites.flatMap(({ id, title, served, isClosed }, at) => {
      if (id !== network.ids.idOf(node)) return [];
      const { name } = assessment.sites[at];
      return `${name ? `${name} (${title.replace(/^./, (first) => first.toLowerCase())})` : title} ${isClosed ? "closes" : `serves ${served}`}`;
    }),
    ...choiceLines(phrases(), allocation, node, plan.gravity && allocation.leaderShareOf(node)),
  ];
  return { ...telling, map: { input, sites: rules, words: phrases, linesAt } };
}
