import { asFlag } from "@tree/study";
import { checkConflicts, flagsOf, type CommandName, type OptionRow } from "@tree/study/internal";
import { Option, type Command } from "commander";
import { parserOf, site } from "./flag-values.js";
import { note } from "./terminal.js";

/** A flag that was given, or that has a default of the command's own. */
export interface Flag extends OptionRow {
  readonly given: unknown;
}

/** Gives a command the flags that the table of options lists for it. */
export function addFlags(command: Command, name: CommandName): void {
  for (const row of flagsOf(name)) {
    const flag = `${asFlag({ option: row.name })}${row.value ? ` <${row.value}>` : ""}`;
    const usual = row.commandDefault ?? row.default;
    const option = new Option(
      flag,
      `${row.help}${usual === undefined ? "" : ` (default: ${usual})`}`,
    );
    if (row.value) option.argParser(parserOf(row));
    if (row.group) option.helpGroup(`${row.group}:`);
    command.addOption(option);
  }
}

/** The flags of a run, once they are known to go together. */
export function givenFlags(command: Command, name: CommandName): Flag[] {
  const rows = flagsOf(name);
  const flags = rows.flatMap((row, at): Flag[] => {
    const option = command.options[at];
    const value: unknown = command.getOptionValue(option.attributeName());
    // To commander, --no-reply turns off an option that is on.
    const typed = option.negate ? value === false || undefined : value;
    const given = typed === undefined ? row.commandDefault : settled(row, typed);
    return given === undefined ? [] : [{ ...row, given }];
  });
  checkConflicts(rows, valuesOf(flags));
  return flags;
}

export function valuesOf(flags: readonly Flag[]): Record<string, unknown> {
  return Object.fromEntries(flags.map(({ name, given }) => [name, given]));
}

function settled({ name, kind }: OptionRow, typed: unknown): unknown {
  const [flag, words] = [asFlag({ option: name }), typed as string[]];
  if (kind === "site") return site(flag, words);
  if (kind === "sites") return [...new Set(words)];
  if (kind !== "file" && kind !== "output") return typed;
  const last = words[words.length - 1];
  const others = [...new Set(words)].filter((path) => path !== last);
  if (others.length > 0) {
    const verb = kind === "file" ? "read" : "written";
    note(
      `${flag} takes one file, but was given ${words.length}. Only the last is ${verb}: ${last}, and not ${others.join(" or ")}.`,
    );
  }
  return last;
}
