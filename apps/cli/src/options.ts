import { formats, type Format, type ReadOptions } from "@tree/formats";
import { InvalidArgumentError, Option, type Command } from "commander";

export interface InputFlags extends Omit<
  ReadOptions,
  "nodes" | "sites" | "spellRemedy" | "onProgress"
> {
  readonly nodes?: string;
  readonly candidates?: string;
}

export interface ModelFlags {
  readonly alpha?: number;
  readonly gain: string;
  readonly apart?: boolean;
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly plot?: string;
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

/** A command that reads a network. Its own options come first in the help. */
export function networkCommand(program: Command, name: string, summary: string): Command {
  return program
    .command(name)
    .description(summary)
    .argument("<file>", "the network, or - for standard input");
}

export function addModelOptions(command: Command, { alpha = true } = {}): void {
  command.optionsGroup("Model:");
  if (alpha)
    command.option(
      "--alpha <distance>",
      "users ignore a difference in distance of up to this (default: 0)",
      amount,
    );
  command
    .option("--gain <name>", "simpson, security, stackelberg, nash, or ./module.mjs", "simpson")
    .option("--apart", "the rival must keep more than alpha away, or stay out");
}

export function addOutputOptions(command: Command, { sites = true } = {}): void {
  command
    .optionsGroup("Output:")
    .option("--json", "print the result as JSON")
    .option("--plot <file.svg>", "draw the result");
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
    .option("--spanning-tree", "break cycles: keep a minimum spanning tree")
    .option("--largest-component", "of several components, keep the one with most nodes");
}
