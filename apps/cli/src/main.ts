#!/usr/bin/env node
import { TreeError } from "@tree/graph";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { checkCommand } from "./commands/check.js";
import { convertCommand } from "./commands/convert.js";
import { rankCommand } from "./commands/rank.js";
import { scoreCommand } from "./commands/score.js";
import { solveCommand } from "./commands/solve.js";
import { sweepCommand } from "./commands/sweep.js";
import { BAD_INPUT, BAD_USAGE, reportError } from "./errors.js";
import { printable } from "./terminal.js";

const program = new Command("treeloc")
  .description(
    "Finds where on a tree network a facility stands safest from a rival, or from being outvoted.",
  )
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    outputError: (text, write) => {
      write(text.split("\n").map(printable).join("\n"));
    },
  })
  .showHelpAfterError("(add --help for the options)")
  .addHelpText(
    "after",
    "\nExample:\n  treeloc solve pipes.csv --nodes homes.csv --alpha 50 --plot best.svg",
  );

for (const command of [
  solveCommand,
  scoreCommand,
  rankCommand,
  sweepCommand,
  checkCommand,
  convertCommand,
])
  command(program);

// A reader such as `head` may stop early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  } else if (error instanceof TreeError) {
    reportError(error);
    process.exitCode = error.code === "invalid-option" ? BAD_USAGE : BAD_INPUT;
  } else {
    throw error;
  }
}
