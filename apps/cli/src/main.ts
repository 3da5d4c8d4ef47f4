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
    "Finds where on a network a facility stands safest from a rival, or from being outvoted.",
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
    `
You choose a site, and then a rival chooses its own. Each user goes to the
nearer one, unless the difference is at most alpha. A site's score is what the
rival's best reply gains against it, so lower is safer.

Examples:
  treeloc solve pipes.csv --nodes homes.csv --alpha 50 --plot best.svg
  treeloc solve streets.geojson --keep-cycles --theirs shops.geojson`,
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
