import { formats, type Format, type ReadOptions } from "@tree/formats";
import { InvalidArgumentError, Option, type Command } from "commander";
import { usageError } from "./errors.js";
import { asFlag } from "./remedies.js";

export interface InputFlags extends Omit<
  ReadOptions,
  "nodes" | "sites" | "spellRemedy" | "onProgress"
> {
  readonly nodes?: string;
  readonly candidates?: string;
  readonly yours?: string;
  readonly theirs?: string;
  readonly keepCycles?: boolean;
}

export interface ModelFlags {
  readonly alpha?: number;
  readonly gain: string;
  readonly apart?: boolean;
  readonly reply?: boolean;
  readonly timeLimit?: number;
  readonly discrete?: boolean;
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly plot?: string;
  readonly title?: string;
  readonly width?: number;
  readonly theme?: "light" | "dark" | "auto";
  readonly allocation?: string;
  readonly geojson?: string;
  readonly output?: string;
}

export type Flags = InputFlags & ModelFlags & OutputFlags;

export function anyNumber(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number, such as 2.5.");
}

export function amount(text: string): number {
  if (anyNumber(text) >= 0) return Number(text);
  throw new InvalidArgumentError("Give a number, 0 or more.");
}

export function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, 1 or more.");
}

function format(text: string): Format {
  const name = ["csv", "tsv"].includes(text.toLowerCase()) ? "table" : text.toLowerCase();
  const known = formats.find((format) => format === name);
  if (known) return known;
  throw new InvalidArgumentError(`Give one of ${formats.join(", ")}.`);
}

const OTHER_PICTURES =
  /\.(a?png|jpe?g|jfif|jxl|gif|webp|avif|hei[cf]|bmp|tiff?|ico|p[bgp]m|pdf|e?ps|[ew]mf|svgz)$/i;

function svgPath(path: string): string {
  if (!OTHER_PICTURES.test(path)) return path;
  throw new InvalidArgumentError(
    `treeloc draws only SVG. Write ${path.replace(OTHER_PICTURES, ".svg")}, which browsers and word processors open, and convert that if you need to.`,
  );
}

function pictureWidth(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 280 && Number(text) <= 4000) return Number(text);
  throw new InvalidArgumentError("Give a whole number of pixels from 280 to 4000.");
}

/** A command that reads a network. Its own options come first in the help. */
export function networkCommand(program: Command, name: string, summary: string): Command {
  return program
    .command(name)
    .description(summary)
    .argument("<file>", "the network, or - for standard input")
    .allowExcessArguments()
    .hook("preAction", ({ args }) => {
      if (args.length === 1) return;
      throw usageError(
        `${name} reads one network, but got ${args.length} files. If ${args[1]} lists the users and their demands, give it as ${asFlag({ option: "nodes", value: args[1] })}.`,
      );
    });
}

export function addModelOptions(command: Command, { alpha = true } = {}): void {
  command.optionsGroup("Model:");
  if (alpha)
    command.option(
      "--alpha <distance>",
      "users are undecided while their distances to the two sides differ by at most this, in the unit of the lengths (default: 0)",
      amount,
    );
  command
    .option(
      "--gain <name>",
      "what the score counts: simpson (the demand that the rival wins), security (that, less yours), stackelberg, nash, or ./module.mjs",
      "simpson",
    )
    .option("--apart", "the rival must keep more than alpha away, or stay out")
    .option(
      "--yours <file>",
      "the sites that you have already: ids, one a line, or points on a map",
    )
    .option("--theirs <file>", "the sites that the rival has already, likewise")
    .option("--no-reply", "the rival keeps --theirs, and adds no site")
    .option(
      "--time-limit <seconds>",
      "with cycles or existing sites, stop the search then, and give the best site so far",
      amount,
    );
}

export function addOutputOptions(command: Command, { sites = true } = {}): void {
  command
    .optionsGroup("Output:")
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
  if (!sites) return;
  command
    .option("--allocation <file.csv>", "write each user's demand, distances and choice")
    .option("--geojson <file>", "write the result for a GIS (the input needs coordinates)");
}

export function addInputOptions(command: Command): Command {
  return command
    .optionsGroup("Input:")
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
      (rule, earlier?: string[]) => [...(earlier ?? []), rule],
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
    .option("--sheet <name>", "the workbook's sheet with the edges")
    .option("--node-sheet <name>", "the workbook's sheet with the nodes")
    .option("--tree <number>", "which of a file's trees to read, from 1", count)
    .option("--encoding <name>", "the text encoding, such as windows-1251")
    .option("--decimal-comma", "read 1,234 as a little more than 1")
    .addOption(
      new Option("--keep-cycles", "take a network with cycles as it is").conflicts("spanningTree"),
    )
    .option("--spanning-tree", "drop the longest edge of each cycle: fast, but distances change")
    .option("--largest-component", "of several unconnected parts, keep the one with most nodes");
}
