import { asFlag, printable } from "@tree/study";
import type { CommandName } from "@tree/study/internal";
import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { COMMANDS } from "./commands.js";
import { usageError } from "./errors.js";
import { addFlags, givenFlags } from "./flags.js";

export const program = new Command("treeloc")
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

for (const name of Object.keys(COMMANDS) as CommandName[]) {
  const { summary, usage, run } = COMMANDS[name];
  const command = program
    .command(name)
    .description(summary)
    .argument("<file>", "the network, or - for standard input")
    .allowExcessArguments();
  if (usage) command.usage(usage);
  // The flags of all commands would add milliseconds to each start.
  if (process.argv.includes(name)) addFlags(command, name);
  command.action((file: string) => {
    const { args } = command;
    if (args.length === 1) return run(file, givenFlags(command, name));
    throw usageError(
      `${name} reads one network, but got ${args.length} files. If ${args[1]} lists the users and their demands, give it as ${asFlag({ option: "nodes", value: args[1] })}.`,
    );
  });
}
