import { formats } from "@tree/formats";
import { Option, type Command } from "commander";
import { amount, count, format, pictureWidth, repeated, svgPath } from "./flag-values.js";

const INPUT = "Input:";
const OUTPUT = "Output:";

/** The flags that name a file to write, with the form of the answer that goes there. */
export const OUTPUT_FORMS = {
  plot: "svg",
  csv: "csv",
  allocation: "allocation",
  geojson: "geojson",
  report: "report",
} as const;

type OutputFile = keyof typeof OUTPUT_FORMS | "output";

export interface OutputFlags extends Readonly<Partial<Record<OutputFile, string>>> {
  readonly json?: boolean;
  readonly title?: string;
  readonly width?: number;
  readonly theme?: "light" | "dark" | "auto";
}

/** A command's flags by their groups in the help. Their names are those of a study's options. */
export interface Flags {
  readonly input: { readonly nodes?: string; readonly keepCycles?: boolean };
  readonly output: OutputFlags;
  readonly question: Readonly<Record<string, unknown>>;
}

export function flagsOf(command: Command): Flags {
  const groups: Record<keyof Flags, Record<string, unknown>> = {
    input: {},
    output: {},
    question: {},
  };
  for (const option of command.options) {
    const heading = option.helpGroupHeading;
    const group = heading === INPUT ? "input" : heading === OUTPUT ? "output" : "question";
    groups[group][option.attributeName()] = command.getOptionValue(option.attributeName());
  }
  return groups;
}

const OUTPUT_FLAGS = {
  csv: ["--csv <file.csv>", "write the table as CSV"],
  allocation: ["--allocation <file.csv>", "write each user's demand, distances and choice"],
  geojson: ["--geojson <file>", "write the result for a GIS (the input needs coordinates)"],
  report: ["--report <file.html>", "write the answer as one page, with a map, to hand round"],
} as const;

export function addOutputFlags(command: Command): Command {
  return command.optionsGroup(OUTPUT);
}

/** The flags for a result and its picture, and for these files besides. */
export function addAnswerFlags(command: Command, ...files: (keyof typeof OUTPUT_FLAGS)[]): void {
  addOutputFlags(command)
    .option("--json", "print the result as JSON, with exact numbers")
    .option("--plot <file.svg>", "draw the result", svgPath)
    .option("--title <text>", "the picture's headline (default: the answer)")
    .option("--width <pixels>", "the picture's width (default: 900)", pictureWidth)
    .addOption(
      new Option("--theme <name>", "the picture's colours; auto follows the viewer's").choices([
        "light",
        "dark",
        "auto",
      ]),
    );
  for (const file of files) command.option(OUTPUT_FLAGS[file][0], OUTPUT_FLAGS[file][1]);
}

const TIME_LIMIT = "stop the search then, and give the best so far, as Ctrl-C does";

export function addModelFlags(command: Command, { alpha = true, isPlan = false } = {}): void {
  command.optionsGroup("Model:");
  if (alpha)
    command.option(
      "--alpha <distance>",
      "users are undecided while their distances to the two sides differ by at most this, in the unit of the lengths (default: 0)",
      amount,
    );
  command.option(
    "--gain <name>",
    "what the score counts: simpson (the demand that the rival wins), security (that, less yours), stackelberg (the rival's market, with its part of the undecided), nash, or ./module.mjs",
    isPlan ? "stackelberg" : "simpson",
  );
  if (!isPlan) command.option("--apart", "the rival must keep more than alpha away, or stay out");
  command
    .option(
      "--yours <file>",
      "the sites that you have already: ids, one a line, or points on a map",
    )
    .option("--theirs <file>", "the sites that the rival has already, likewise")
    .option("--no-reply", "the rival keeps --theirs, and adds no site")
    .option(
      "--time-limit <seconds>",
      isPlan ? TIME_LIMIT : `with cycles or existing sites, ${TIME_LIMIT}`,
      amount,
      isPlan ? 60 : undefined,
    );
}

export function addDistancesFlag(command: Command): Command {
  return command
    .optionsGroup(INPUT)
    .option(
      "--distances",
      "the file is a table of distances from users to sites, as pairs or as a matrix; --from names the users' column, and --to the sites'",
    );
}

export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup(INPUT)
    .option("--nodes <file>", "the users and their demands: a table, or points on a map")
    .option("--format <format>", `${formats.join(", ")} (default: told from the file)`, format)
    .option("--from <column>", "the column with one end of each edge")
    .option("--to <column>", "the column with the other end")
    .option("--length <column>", "the column with the lengths")
    .option("--id <column>", "the column with the nodes' ids")
    .addOption(
      new Option("--parent <column>", "the column with each node's parent").conflicts([
        "from",
        "to",
      ]),
    )
    .option("--demand <column>", "the column with the demands")
    .option("--label <column>", "the column with names to show beside the ids")
    .option(
      "--skip <column=value>",
      "leave out the edges with this value; may be repeated",
      repeated,
    )
    .option(
      "--skip-demand <value>",
      "leave out the rows with this demand, a code for no data; may be repeated",
      repeated,
    )
    .addOption(new Option("--unit-lengths", "count each edge as 1").conflicts("length"))
    .addOption(new Option("--unit-demands", "count each node as 1").conflicts("demand"))
    .addOption(
      new Option("--measure", "take the lengths from the coordinates").conflicts([
        "length",
        "unitLengths",
      ]),
    )
    .option("--join <distance>", "join a line's end to another line that is this near", amount)
    .option("--max-snap <distance>", "refuse a point farther than this from every line", amount)
    .option("--travel <mode>", "on OpenStreetMap's streets: drive, walk or bike (default: drive)")
    .option("--speed <highway=kmh>", "another speed for a kind of way; may be repeated", repeated)
    .option("--layer <name>", "the GeoPackage's layer with the lines")
    .option("--node-layer <name>", "the GeoPackage's layer with the users")
    .option("--sheet <name>", "the workbook's sheet with the edges")
    .option("--node-sheet <name>", "the workbook's sheet with the nodes")
    .option("--tree <number>", "which of a file's trees to read, from 1", count)
    .option("--encoding <name>", "the text encoding, such as windows-1251")
    .option("--decimal-comma", "read 1,234 as a little more than 1")
    .addOption(
      new Option(
        "--keep-cycles",
        "take a network with cycles as it is (plan and OpenStreetMap files need no flag)",
      ).conflicts("spanningTree"),
    )
    .option("--spanning-tree", "drop the longest edge of each cycle: fast, but distances change")
    .option("--largest-component", "of several unconnected parts, keep the one with most nodes");
}
