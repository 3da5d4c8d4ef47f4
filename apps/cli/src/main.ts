#!/usr/bin/env node
import { TreeError } from "@tree/graph";
import { printable } from "@tree/study";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addCommand } from "./commands/command.js";
import { check, convert } from "./commands/input-only.js";
import { rank, score, solve, sweep } from "./commands/one-site.js";
import { plan } from "./commands/plan.js";
import { BAD_INPUT, BAD_USAGE, reportError } from "./errors.js";
import { fileError } from "./files.js";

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
rival's best reply gains against it, so lower is safer. solve places one site
anywhere on the network. plan places several on nodes, follows one-way streets,
and tells the shares of the market. "treeloc COMMAND --help" lists the flags.

Examples:
  treeloc plan city.osm.pbf --nodes homes.csv --sites 3 --report plan.html
  treeloc solve pipes.csv --nodes homes.csv --alpha 50 --plot best.svg
  treeloc solve streets.geojson --keep-cycles --theirs shops.geojson`,
  );

for (const command of [plan, solve, score, rank, sweep, check, convert])
  addCommand(program, command);

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early, which is no fault.
  if (error.code === "EPIPE") process.exit();
  reportError(fileError("write", "the standard output", error));
  process.exit(BAD_INPUT);
});
// Nobody reads the notes any more, but the result may still be wanted.
process.stderr.on("error", () => undefined);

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
