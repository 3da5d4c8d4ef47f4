// The playground's plain fields are rows of the study's table of options.
import type { Wording } from "@tree/graph";
import { faultOf, optionsOf, type OptionRow } from "@tree/study/internal";
import type { Question } from "../messages.js";
import { withValue, type Values } from "../state/state.js";

/** How an option is typed. */
export type Control = "tick" | "number" | "text" | "lines" | "choice";

const CONTROLS: Partial<Record<OptionRow["kind"], Control>> = {
  ...{ amount: "number", positive: "number", whole: "number", count: "number" },
  ...{ number: "number", power: "number" },
  ...{ flag: "tick", text: "text", texts: "lines", textOrTexts: "lines" },
};
/** The page sets these by itself, or has other means for them. */
const WITHOUT_FIELD = ["gain", "goal", "top", "threads", "distances", "keepCycles"];
const METHODS = ["plan", "solve", "score", "rank", "sweep", "steps"] as const;

export function controlOf({ kind, choices }: OptionRow): Control | undefined {
  return choices ? "choice" : CONTROLS[kind];
}

export function fieldsOf(taker: Question["method"] | "openStudy"): OptionRow[] {
  return optionsOf(taker).filter((row) => {
    const isOfReading = taker !== "openStudy" && row.takers.includes("openStudy");
    return row.label && controlOf(row) && !isOfReading && !WITHOUT_FIELD.includes(row.name);
  });
}

export const READING_FIELDS = fieldsOf("openStudy");
export const RULE_FIELDS = METHODS.flatMap(fieldsOf).filter(
  ({ name }, index, all) => all.findIndex((other) => other.name === name) === index,
);

/** The options that cannot stand beside this one. */
export function rivalsOf(fields: readonly OptionRow[], name: string): string[] {
  return fields.flatMap((row) => {
    if (row.name === name) return row.conflicts ?? [];
    return row.conflicts?.includes(name) ? row.name : [];
  });
}

/** Takes the named values out. */
export function without(values: Values, names: readonly string[]): Values {
  return names.reduce((rest, name) => withValue(rest, name, undefined), values);
}

/** Options as a study takes them, and what is wrong with the fields that gave none. */
export interface Parsed {
  readonly options: Record<string, unknown>;
  readonly faults: Fault[];
}

export interface Fault {
  /** The name of the field. */
  readonly field: string;
  readonly message: Wording;
}

/** @param required - The fields that may not be empty. */
export function parse(
  fields: readonly OptionRow[],
  values: Values,
  required: readonly string[] = [],
): Parsed {
  const parsed: Parsed = { options: {}, faults: [] };
  for (const row of fields) {
    const { name } = row;
    const typed = values[name] ?? "";
    const isEmpty = typed !== true && typed.trim() === "";
    if (isEmpty && !required.includes(name)) continue;
    const value = isEmpty ? NaN : valueOf(row, typed);
    const remedy = faultOf(row, value);
    const cause = isEmpty ? "empty" : Number.isNaN(value) ? "no number" : String(typed);
    if (!remedy) parsed.options[name] = value;
    else
      parsed.faults.push({ field: name, message: [{ option: name }, ` is ${cause}. ${remedy}`] });
  }
  return parsed;
}

function valueOf(row: OptionRow, typed: string | true): unknown {
  if (typed === true) return typed;
  if (controlOf(row) === "lines") return typed.split("\n").filter((line) => line.trim());
  return controlOf(row) === "number" ? Number(typed) : typed;
}
