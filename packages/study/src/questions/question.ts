import type { SiteLists } from "@tree/formats";
import type { FoundAnswer } from "../answer.js";
import { checkOptions } from "../check-options.js";
import type { Finding, Watching } from "../finding.js";
import type { Readings } from "../input/readings.js";
import type { Watcher } from "../searches/searches.js";
import { answerOf } from "../telling/answer-of.js";
import { commandFor } from "../telling/command.js";
import type { Telling } from "../telling/telling.js";

/** What every question has once it is posed. */
export interface Posed {
  readonly rules: SiteLists<string[]>;
}

/**
 * A question in three stages. What `search` finds is plain data, so `tell` can also take the best so
 * far, or what another thread found.
 */
export interface Question<Found extends Finding, Problem extends Posed> {
  readonly name: Found["question"];
  pose(readings: Readings, options: Found["options"]): Promise<Problem>;
  search(
    problem: Problem,
    options: Found["options"],
    watch: Watcher<Found["result"]>,
  ): Omit<Found, "question" | "options">;
  tell(problem: Problem, finding: Found): Telling<Found["result"]>;
}

/** Takes a question through its stages. With `known` it does not search. */
export async function ask<Found extends Finding, Problem extends Posed>(
  readings: Readings,
  question: Question<Found, Problem>,
  options: Found["options"] & Watching,
  known?: Found,
): Promise<FoundAnswer<Found["result"]>> {
  checkOptions(question.name, options);
  const { onProgress } = options;
  const plain: object = { ...options, onProgress: undefined, shouldStop: undefined };
  const asFinding = (found: object): Found =>
    ({ question: question.name, options: plain, ...found }) as Found;
  const watch: Watcher<Found["result"]> =
    onProgress &&
    ((result, text) => {
      onProgress({ text, finding: asFinding({ result }) });
    });

  const problem = await question.pose(readings, options);
  const finding = known ?? asFinding(question.search(problem, options, watch));
  const telling = question.tell(problem, finding);
  const answer = answerOf(telling, () => ({
    name: readings.origin?.source.name,
    command: commandFor(readings, finding, problem.rules),
  }));
  return { ...answer, ...telling.extras, finding };
}
