import { ReadError, type Problem } from "@tree/formats";
import { TreeError } from "@tree/graph";
import { Refusal, type Failure } from "../messages.js";
import { withRemedies } from "./remedy-marks.js";

const PROBLEMS_SHOWN = 5;

/** An error as plain data, which can be sent to another thread. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof ReadError) {
    const problems = worthShowing(error.problems).map(({ message }) => withRemedies(message));
    if (error.problemCount > problems.length)
      problems.push(`There are ${error.problemCount} problems in all.`);
    return { problems, notes: error.notes.map(withRemedies) };
  }
  if (error instanceof TreeError) return { problems: [error.wording] };
  return { problems: [error instanceof Error ? error.message : String(error)] };
}

/** The first few problems. Of those that the same buttons would mend, one is enough. */
function worthShowing(problems: readonly Problem[]): Problem[] {
  const cures = problems.map(({ remedies }, index) => JSON.stringify(remedies ?? index));
  return problems
    .filter((_, index) => cures.indexOf(cures[index]) === index)
    .slice(0, PROBLEMS_SHOWN);
}
