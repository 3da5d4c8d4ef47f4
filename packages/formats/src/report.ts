import { TreeError, type TreeErrorCode } from "@tree/graph";

/** One thing that is wrong with a file. */
export interface Problem {
  /** What kind of problem it is. */
  readonly code: TreeErrorCode;
  /** The place, the cause and the remedy. */
  readonly message: string;
}

/** A file that cannot be read as a tree. `code` and `message` are those of its first problem. */
export class ReadError extends TreeError {
  override readonly name: string = "ReadError";
  /** The first 100 problems. */
  readonly problems: readonly Problem[];
  /** How many problems there are in all. */
  readonly problemCount: number;
  /** How the file was read, as far as that went. */
  readonly notes: readonly string[];

  constructor(problems: readonly Problem[], problemCount: number, notes: readonly string[]) {
    super(problems[0].code, problems[0].message);
    this.problems = problems;
    this.problemCount = problemCount;
    this.notes = notes;
  }
}

const MOST_PROBLEMS = 100;

/** Collects what a reading has to say, so that all problems can be listed together. */
export class Report {
  readonly notes: string[] = [];
  private readonly problems: Problem[] = [];
  private problemCount = 0;

  get hasProblems(): boolean {
    return this.problemCount > 0;
  }

  note(text: string): void {
    this.notes.push(text);
  }

  /** Records a problem that reading can go on after. */
  problem(code: TreeErrorCode, place: string, text: string): void {
    if (this.problemCount++ < MOST_PROBLEMS)
      this.problems.push({ code, message: `${place}: ${text}` });
  }

  /** Records a problem that it cannot go on after, and returns the error to throw. */
  fatal(code: TreeErrorCode, place: string, text: string): ReadError {
    this.problem(code, place, text);
    return this.toError();
  }

  toError(): ReadError {
    return new ReadError(this.problems, this.problemCount, this.notes);
  }
}
