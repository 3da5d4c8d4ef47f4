import type { Gravity } from "@tree/plan";
import type { Watching } from "../finding.js";
import type { Look, PlanQuestion, RankQuestion, ReportLook } from "../options.js";
import type { ScoreQuestion, SolveQuestion, StudyOptions, SweepQuestion } from "../options.js";
import { KINDS } from "./kinds.js";
import { INPUT_OPTIONS } from "./of-input.js";
import { OUTPUT_OPTIONS } from "./of-output.js";
import { QUESTION_OPTIONS } from "./of-questions.js";
import { COMMANDS, type CommandName, type OptionRow, type Taker } from "./row.js";

/** Every option. One whose meaning differs between two commands has a row for each. */
export const OPTIONS: readonly OptionRow[] = [
  ...QUESTION_OPTIONS,
  ...OUTPUT_OPTIONS.map((row) => ({ ...row, group: "Output" as const })),
  ...INPUT_OPTIONS.map((row) => ({ ...row, group: "Input" as const })),
];

/** The options that a function or method of the library takes. */
export function optionsOf(taker: Taker): OptionRow[] {
  return OPTIONS.filter(({ takers }) => takers.includes(taker));
}

/** The options that a command has flags for, in the order of its help. */
export function flagsOf(command: CommandName): OptionRow[] {
  return OPTIONS.filter(({ help, takers, commands }) => {
    const isForAll = takers.length === 1 && takers[0] === "openStudy";
    return help !== undefined && (commands ?? (isForAll ? COMMANDS : takers)).includes(command);
  });
}

/** What to give in place of a value that an option cannot take, as a sentence. */
export function faultOf({ kind, choices = [] }: OptionRow, value: unknown): string | undefined {
  const [wanted, fits] = KINDS[kind];
  if (kind !== "choice") return fits(value) ? undefined : `Give ${wanted}.`;
  if (choices.some((choice) => choice === value)) return undefined;
  const quoted = choices.map((choice) => `"${choice}"`);
  return `Give ${quoted.slice(0, -1).join(", ")} or ${quoted[quoted.length - 1]}.`;
}

type Rows = (typeof QUESTION_OPTIONS | typeof OUTPUT_OPTIONS | typeof INPUT_OPTIONS)[number];
type NamesFor<Name, Row = Rows> = Row extends OptionRow
  ? Name extends Row["takers"][number]
    ? Row["name"]
    : never
  : never;
type Unlisted<Name extends Taker, Options> = Exclude<keyof Options, NamesFor<Name>>;
type None<Names extends never[]> = Names;

/** This does not compile while a documented option has no row. */
export type Complete = None<
  [
    Unlisted<"openStudy", StudyOptions>,
    Unlisted<"openStudy's `sites`", NonNullable<StudyOptions["sites"]>>,
    Unlisted<"solve", SolveQuestion & Watching>,
    Unlisted<"score", ScoreQuestion & Watching>,
    Unlisted<"rank", RankQuestion & Watching>,
    Unlisted<"sweep", SweepQuestion & Watching>,
    Unlisted<"plan", PlanQuestion & Watching>,
    Unlisted<"gravity", Gravity>,
    Unlisted<"svg", Look>,
    Unlisted<"report", ReportLook>,
  ]
>;
