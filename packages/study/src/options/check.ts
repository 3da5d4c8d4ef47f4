import { nearestId } from "@tree/formats";
import { TreeError, type Wording } from "@tree/graph";
import { isRecord } from "./kinds.js";
import type { OptionRow, Taker } from "./row.js";
import { faultOf, OPTIONS, optionsOf } from "./table.js";

/** Refuses an option that is unknown or of the wrong kind, since it would be ignored in silence. */
export function checkOptions(taker: Taker, options: unknown): void {
  if (!isRecord(options))
    throw optionError(`${taker} takes an object of options, but got ${shown(options)}.`);
  const rows = optionsOf(taker);
  for (const [option, value] of Object.entries(options)) {
    const row = rows.find(({ name }) => name === option);
    if (!row) throw optionError(`${taker} has no option \`${option}\`. ${hint(rows, option)}`);
    const fault = value === undefined ? undefined : faultOf(row, value);
    if (fault) throw optionError([{ option }, ` is ${shown(value)}. ${fault}`]);
    if (row.kind === "power" && isRecord(value)) checkOptions("gravity", value);
  }
}

function hint(rows: readonly OptionRow[], option: string): string {
  const names = rows.map(({ name }) => name);
  const others = new Set(OPTIONS.flatMap(({ name, takers }) => (name === option ? takers : [])));
  if (others.size > 0) return `It belongs to ${[...others].join(", ")}.`;
  const nearest = nearestOf(names, option.replace(/[-_]/g, ""));
  if (nearest) return `Did you mean \`${nearest}\`?`;
  return names.length > 0 ? `It takes ${names.join(", ")}.` : "It takes none.";
}

/** Refuses an option beside one that it rules out, or without one that it needs. */
export function checkConflicts(rows: readonly OptionRow[], options: object): void {
  const values = new Map<string, unknown>(Object.entries(options));
  const isGiven = (option: string): boolean => {
    const value = values.get(option);
    const isIdle = value === 0 && rows.some((row) => row.name === option && row.default === 0);
    return value !== undefined && value !== false && !isIdle;
  };
  for (const { name: option, conflicts = [], because, needs = [] } of rows) {
    if (!isGiven(option)) continue;
    const other = conflicts.find(isGiven);
    if (other) {
      const end = `${because ? `, ${because}` : ""}. Drop one.`;
      throw optionError([{ option }, " cannot be used with ", { option: other }, end]);
    }
    const known = needs.filter((need) => rows.some(({ name }) => name === need));
    if (known.length === 0 || known.some(isGiven)) continue;
    const some = known.flatMap((need, at) => [at > 0 ? " or " : "", { option: need }]);
    throw optionError([
      { option },
      " needs ",
      ...some,
      ". Give that too, or drop ",
      { option },
      ".",
    ]);
  }
}

export function optionError(message: Wording): TreeError {
  return new TreeError("invalid-option", message);
}

/** The text that a mistyped one most likely stands for. */
export function nearestOf(texts: readonly string[], typed: string): string | undefined {
  return nearestId({ count: texts.length, idOf: (at) => texts[at], indexOf: () => -1 }, typed);
}

/** A value in a message, so that `"7"` and `7` can be told apart. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return isRecord(value) ? "an object" : String(value);
}
