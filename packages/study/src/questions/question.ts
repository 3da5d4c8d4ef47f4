import { ownOptions } from "@tree/formats/internal";
import { spellOut } from "@tree/graph";
import type { Runner } from "@tree/graph/internal";
import type { FoundAnswer } from "../answer.js";
import type { Finding, Watching } from "../finding.js";
import type { Readings } from "../input/readings.js";
import type { SitedInput } from "../input/sited-input.js";
import { checkConflicts, checkOptions } from "../options/check.js";
import { optionsOf } from "../options/table.js";
import type { Watcher } from "../searches/searches.js";
import { answerOf } from "../telling/answer-of.js";
import { commandFor } from "../telling/command.js";
import type { Telling } from "../telling/telling.js";
import { idleThreads, withRunner } from "../threads/with-runner.js";

/** What every question has once it is posed. */
export interface Posed {
  readonly sited: SitedInput;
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
    runner: Runner,
  ): Omit<Found, "question" | "options"> | Promise<Omit<Found, "question" | "options">>;
  tell(problem: Problem, finding: Found): Telling<Found["result"]>;
}

/** A question whose code is loaded when it is first asked. */
export interface QuestionOnDemand<Found extends Finding, Problem extends Posed> {
  readonly name: Found["question"];
  readonly load: () => Promise<Question<Found, Problem>>;
}

/** Takes a question through its stages. With `known` it does not search. */
export async function ask<Found extends Finding, Problem extends Posed>(
  readings: Readings,
  asked: Question<Found, Problem> | QuestionOnDemand<Found, Problem>,
  given: Found["options"] & Watching,
  known?: Found,
): Promise<FoundAnswer<Found["result"]>> {
  checkOptions(asked.name, given);
  const options = ownOptions(given);
  // A question's `existing` may rest on the study's `brand`, and the other way round.
  const { brand, sites } = readings.origin?.options ?? {};
  const { existing = options.brand && sites?.existing } = options;
  const opened = { existing, brand: options.brand ?? (existing && brand) };
  checkConflicts(optionsOf(asked.name), { ...options, ...opened });
  const { onProgress, threads = readings.threading.threads } = options;
  const { startThread = readings.threading.startThread } = options;
  const plain: object = {
    ...withoutThreads(options),
    onProgress: undefined,
    shouldStop: undefined,
  };
  const asFinding = (found: object): Found =>
    ({ question: asked.name, options: plain, ...found }) as Found;
  const watch: Watcher<Found["result"]> =
    onProgress &&
    ((result, text) => {
      onProgress({ text, finding: asFinding({ result }) });
    });

  const question = "load" in asked ? await asked.load() : asked;
  const problem = await question.pose(readings, options);
  const finding =
    known ??
    asFinding(
      await withRunner({ threads, startThread }, async (runner) =>
        question.search(problem, options, watch, runner),
      ),
    );
  const telling = question.tell(problem, finding);
  const command = (): string => commandFor(readings, finding, problem.sited);
  const answer = answerOf(telling, () => ({
    name: readings.origin?.source.name,
    command: command(),
  }));
  const idle = idleThreads({ threads, startThread });
  const notes = idle ? answer.notes.concat(spellOut(idle)) : answer.notes;
  return { ...answer, notes, finding, command };
}

/** A finding can be sent to another thread, where a function cannot go. */
function withoutThreads(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name !== "startThread"));
}
