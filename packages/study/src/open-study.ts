import { ReadError, writeNativeJson } from "@tree/formats";
import type { DataSource, ReadingDetails, Source } from "@tree/formats";
import { ownOptions, ownSource, ownValue } from "@tree/formats/internal";
import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import type { Answer, FoundAnswer, PlanAnswer } from "./answer.js";
import { checkOptions, optionError } from "./options/check.js";
import type { Finding } from "./finding.js";
import { inputOf, usersIn, type Input } from "./input/input.js";
import { locate } from "./input/locate.js";
import { pack, unpack } from "./input/pack.js";
import { fixedReadings, readFiles, readingsOf, type Readings } from "./input/readings.js";
import type { Optional, StudyOptions, SweepQuestion } from "./options.js";
import { tellCheck, tellProblems } from "./questions/check.js";
import { poseProblem } from "./questions/problem.js";
import { ask, type Posed, type Question } from "./questions/question.js";
import { rank } from "./questions/rank.js";
import { score } from "./questions/score.js";
import { solve } from "./questions/solve.js";
import { tellSteps } from "./questions/steps.js";
import { sweep } from "./questions/sweep.js";
import type { CheckResult, FailedCheck, Outline, PackedStudy, Study } from "./study.js";
import { answerOf } from "./telling/answer-of.js";
import { printableJson } from "./telling/printable.js";

/**
 * Reads a network, or a table of distances, for questions to be asked of it. The cost is that of
 * `readNetwork`. Parsers, the search on networks and the drawing code are loaded when first needed.
 *
 * @example
 * ```ts
 * const study = await openStudy({ name: "town.csv", content: bytes }, { nodes });
 * const answer = await study.solve({ gain: "stackelberg", alpha: 50, theirs: ["b"] });
 * console.log(answer.result, await answer.text());
 * ```
 * @throws `ReadError` with all the problems of the files, or `TreeError` if an option is unknown.
 * @category Study a file
 */
export async function openStudy(
  source: Source | DataSource,
  options: StudyOptions = {},
): Promise<Study> {
  checkOptions("openStudy", options);
  checkOptions("openStudy's `sites`", options.sites ?? {});
  return studyOn(await readFiles(ownSource(source), ownOptions(options)));
}

/**
 * Opens the files and checks them, as `treeloc check` does. Where {@link openStudy} would throw, the
 * answer lists the files' problems. The cost is that of reading, and a few dozen shortest-path searches.
 *
 * @throws `TreeError` if an option is unknown or does not apply.
 * @category Study a file
 */
export async function checkFiles(
  source: Source | DataSource,
  options: StudyOptions = {},
): Promise<Answer<CheckResult | FailedCheck>> {
  try {
    return await (await openStudy(source, options)).check();
  } catch (error) {
    if (!(error instanceof ReadError) || error.code === "invalid-option") throw error;
    return answerOf(tellProblems(error));
  }
}

/**
 * A study of what is in memory already, or of what {@link Study.pack} gave. O(nodes + edges).
 *
 * @param details - What a reading would tell, such as labels, units and coordinates.
 * @category Study a file
 */
export function studyOf(
  source: Tree | WeightedNetwork | DistanceTable | PackedStudy,
  details: Optional<ReadingDetails> &
    Pick<StudyOptions, "spellRemedy" | "threads" | "startThread"> = {},
): Study {
  const { threads, startThread, ...known } = details;
  const input =
    "packed" in source
      ? unpack(source, known)
      : inputOf(source, { ...known, notes: known.notes ?? [] });
  return studyOn(fixedReadings(input, { threads, startThread }));
}

const plan = {
  name: "plan" as const,
  load: async () => (await import("./questions/plan.js")).plan,
};
const QUESTIONS = { solve, score, rank, sweep, plan };

function studyOn(readings: Readings): Study {
  const { first } = readings;
  const inputFor = (directions = false): Promise<Input> =>
    readings.suitedTo({ directions: directions || undefined });
  const retell = (finding: Finding): Promise<FoundAnswer> => {
    const question: Question<Finding, Posed> = QUESTIONS[finding.question as "solve"];
    return ask(readings, question, finding.options, finding);
  };

  const study: Study = {
    notes: first.notes,
    doubts: first.warnings ?? [],
    outline: outlineOf(first),
    solve: (options = {}) => ask(readings, solve, options),
    score: (options) => ask(readings, score, options),
    rank: (options = {}) => ask(readings, rank, options),
    sweep: ((options: SweepQuestion = {}) => ask(readings, sweep, options)) as Study["sweep"],
    plan: (options = {}) => ask(readings, plan, options) as Promise<PlanAnswer>,
    answer: retell as Study["answer"],
    async check(options: unknown = {}) {
      checkOptions("check", options);
      return answerOf(await tellCheck(first));
    },
    async steps(options = {}) {
      checkOptions("steps", options);
      return tellSteps(await poseProblem(readings, ownOptions(options))).map((step) =>
        answerOf(step),
      );
    },
    async locate(site, { directions, onNode } = {}) {
      const own = ownValue(site);
      const { point, node } = await locate(await inputFor(directions), "site", own);
      return onNode && node !== undefined ? { node } : point;
    },
    convert() {
      if (first.table)
        throw optionError("A distance table is no network, and cannot be converted.");
      const { network, graph, geometry, edgeNames } = first;
      // A tree has neither directions nor the numbers that the edges' names go by.
      const written = (network.reverseLength ?? edgeNames ?? first.noStopping) ? network : graph;
      return printableJson(writeNativeJson(written, geometry, first));
    },
    pack: async ({ directions } = {}) => pack(await readings.suitedTo({ directions })),
  };
  readingsOf.set(study, readings);
  return study;
}

function outlineOf(input: Input): Outline {
  return {
    nodes: usersIn(input).ids.count,
    isTable: input.table !== undefined,
    isTree: !input.table && input.tree !== undefined,
    hasCoordinates: (input.geometry ?? input.places) !== undefined,
    hasDirections: !input.table && input.network.reverseLength !== undefined,
    units: input.units ?? {},
    sites: input.sites ?? {},
    records: input.siteRows ?? {},
  };
}
