import { asFlag } from "@tree/study";
import type { Command } from "commander";
import { usageError } from "../errors.js";
import { addInputFlags, flagsOf, type Flags } from "../flags.js";

/** A command that reads a network. */
export interface NetworkCommand {
  readonly name: string;
  readonly summary: string;
  /** Adds all its flags but those for the input, which come last in the help. */
  readonly addFlags: (command: Command) => void;
  readonly run: (file: string, flags: Flags) => Promise<void>;
}

export function addCommand(
  program: Command,
  { name, summary, addFlags, run }: NetworkCommand,
): void {
  const command = program
    .command(name)
    .description(summary)
    .argument("<file>", "the network, or - for standard input")
    .allowExcessArguments();
  addFlags(command);
  addInputFlags(command).action((file: string) => {
    const { args } = command;
    if (args.length === 1) return run(file, flagsOf(command));
    throw usageError(
      `${name} reads one network, but got ${args.length} files. If ${args[1]} lists the users and their demands, give it as ${asFlag({ option: "nodes", value: args[1] })}.`,
    );
  });
}
