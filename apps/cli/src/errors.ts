import { ReadError } from "@tree/formats";
import { spellOut, TreeError } from "@tree/graph";
import { asFlag } from "@tree/study";
import { note, printError } from "./terminal.js";

export const BAD_INPUT = 1;
export const BAD_USAGE = 2;
const PROBLEMS_SHOWN = 5;

export function usageError(message: string): TreeError {
  return new TreeError("invalid-option", message);
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function reportError(error: TreeError): void {
  if (!(error instanceof ReadError)) {
    printError(spellOut(error.wording, asFlag));
    return;
  }
  error.notes.forEach(note);
  for (const { message } of error.problems.slice(0, PROBLEMS_SHOWN)) printError(message);
  if (error.problemCount > PROBLEMS_SHOWN) {
    note(`There are ${error.problemCount} problems in all. "treeloc check" lists more of them.`);
  }
}
