import { spellOut, TreeError, type Remedy, type TreeErrorCode, type Wording } from "@tree/graph";
import { asLibraryCall } from "./remedies.js";

/**
 * One thing that is wrong with a file.
 *
 * @category Errors
 */
export interface Problem {
  /** What kind of problem it is. */
  readonly code: TreeErrorCode;
  /** The place, the cause and the remedy. */
  readonly message: string;
  /** The options that the message offers as a way out, if there are any. */
  readonly remedies?: readonly Remedy[];
}

/**
 * A file that cannot be read. `code`, `message` and `remedies` are those of its first problem.
 *
 * @category Errors
 */
export class ReadError extends TreeError {
  override readonly name: string = "ReadError";
  override readonly remedies: readonly Remedy[];
  /** The first 100 problems. */
  readonly problems: readonly Problem[];
  /** How many problems there are in all. */
  readonly problemCount: number;
  /** How the file was read, as far as that went. */
  readonly notes: readonly string[];

  constructor(problems: readonly Problem[], problemCount: number, notes: readonly string[]) {
    super(problems[0].code, problems[0].message);
    this.remedies = problems[0].remedies ?? [];
    this.problems = problems;
    this.problemCount = problemCount;
    this.notes = notes;
  }
}

const MOST_PROBLEMS = 100;

/** Collects what a reading has to say, so that all problems can be listed together. */
export class Report {
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  private readonly problems: Problem[] = [];
  private problemCount = 0;
  private last?: { place: string; text: Wording };
  private readonly spell: (remedy: Remedy) => string;

  constructor(spell = asLibraryCall) {
    this.spell = spell;
  }

  get hasProblems(): boolean {
    return this.problemCount > 0;
  }

  /** Whether further problems are only counted. */
  get isFull(): boolean {
    return this.problemCount >= MOST_PROBLEMS;
  }

  note(text: Wording): void {
    this.notes.push(spellOut(text, this.spell));
  }

  /** A note that the network may not be the one that is meant. */
  warn(text: Wording): void {
    this.note(text);
    this.warnings.push(spellOut(text, this.spell));
  }

  /** Records a problem that reading can go on after. */
  problem(code: TreeErrorCode, place: string, text: Wording): void {
    // A line that is split into pieces is one row of the file, and its problem is one.
    if (place === this.last?.place && spellOut(text) === spellOut(this.last.text)) return;
    this.last = { place, text };
    if (this.problemCount++ >= MOST_PROBLEMS) return;
    const message = `${place}: ${spellOut(text, this.spell)}`;
    const { remedies } = new TreeError(code, text);
    this.problems.push(remedies.length > 0 ? { code, message, remedies } : { code, message });
  }

  /** Records a problem that it cannot go on after, and returns the error to throw. */
  fatal(code: TreeErrorCode, place: string, text: Wording): ReadError {
    this.problem(code, place, text);
    return this.toError();
  }

  /** The error to throw for one that came from a later stage, such as building the tree. */
  adopt(error: TreeError, place: string): ReadError {
    return error instanceof ReadError ? error : this.fatal(error.code, place, error.wording);
  }

  toError(): ReadError {
    return new ReadError(this.problems, this.problemCount, this.notes);
  }
}
