import type { SearchLimits } from "@tree/distances";
import { cacheBudget, type Watch } from "@tree/distances/internal";
import type { Work } from "@tree/graph/internal";
import { PlanSpace } from "./allowed/plan-space.js";
import { Describer, type Searches, type Stage } from "./describe-plan.js";
import type { PlanOptions } from "./options.js";
import type { Plan } from "./result.js";
import type { PlanRules } from "./rules/plan-rules.js";
import type { Objective, SearchProblem } from "./search/objective.js";

export type PlanLimits = SearchLimits & Pick<PlanOptions, "onProgress">;

/** The parts of the time that is left which a given plan may take, and the reply to doing nothing. */
const JUDGED_PART = 0.5;
const BASELINE_PART = 0.15;
/** That reply is looked for first, but holds up the first plan for no longer than this. */
const BASELINE_FIRST_SECONDS = 1.5;

/** With no time limit, the best plan is looked for this long beside a given one. */
const SECONDS_BESIDE_JUDGED = 60;
/** On a large network a report takes a search of its own. Slow ones get only this part of the time. */
const REPORTING_PART = 0.1;
const SLOW_REPORT_MS = 50;

/** Runs the searches that one question takes, and shares the time among them. */
export function* runSearches(
  rules: PlanRules,
  objective: Objective,
  watch: Watch,
  limits: PlanLimits,
): Work<Plan> {
  const { problem, judged, model } = rules;
  const tools = { watch, cacheBytes: cacheBudget(limits) };
  const stage = (posed: SearchProblem): Stage => ({
    problem: posed,
    search: objective.search(posed, tools),
  });
  const doingNothing = (): Stage =>
    stage({ ...problem, leader: new PlanSpace({ kept: model.yours }), alternatives: 0 });
  const searches: Searches = {
    best: stage(problem),
    judged: judged && stage({ ...problem, leader: judged, alternatives: 0 }),
    baseline: rules.needsBaseline ? doingNothing() : undefined,
  };
  const describer = new Describer(rules, objective);
  let resting = 0;
  const report = (): void => {
    const start = Date.now();
    if (!limits.onProgress || start < resting) return;
    const soFar = describer.describe(searches);
    const took = Date.now() - start;
    if (took > SLOW_REPORT_MS) resting = start + took / REPORTING_PART;
    limits.onProgress(soFar);
  };
  function* completes(next?: Stage, seconds = Infinity, onWay = report): Work<boolean> {
    return !next || (yield* watch.completesInSteps(next.search.run(), onWay, seconds));
  }

  yield* completes(searches.judged, JUDGED_PART * watch.secondsLeft);
  const firstTry = Math.min(BASELINE_FIRST_SECONDS, BASELINE_PART * watch.secondsLeft);
  const hasBaseline = yield* completes(searches.baseline, firstTry, () => undefined);
  // Judging a plan is a quick question, which the search beside it must not turn into an endless one.
  const most = judged && limits.timeLimit === undefined ? SECONDS_BESIDE_JUDGED : Infinity;
  yield* completes(
    searches.best,
    hasBaseline ? most : Math.min(most, (1 - BASELINE_PART) * watch.secondsLeft),
  );
  if (!hasBaseline) {
    const again = doingNothing();
    const hasLonger = watch.secondsLeft > firstTry;
    if ((yield* completes(again)) || (hasLonger && again.search.best.guess?.reply))
      searches.baseline = again;
  }
  return describer.conclude(searches);
}
