import { limits } from "@tree/formats";
import { checkFiles, openStudy } from "@tree/study";
import { BAD_INPUT } from "../errors.js";
import { writeWhole } from "../files.js";
import { addDistancesFlag, addOutputFlags } from "../flags.js";
import { loadFiles } from "../load.js";
import { printAnswer } from "../run.js";
import { note, print } from "../terminal.js";
import type { NetworkCommand } from "./command.js";

export const check: NetworkCommand = {
  name: "check",
  summary: "show how a file is read, and list its problems",
  addFlags(command) {
    addOutputFlags(command).option("--json", "print the result as JSON");
    addDistancesFlag(command);
  },
  async run(file, flags) {
    const answer = await checkFiles(...(await loadFiles(file, flags)));
    if (!answer.result.ok) process.exitCode = BAD_INPUT;
    await printAnswer(answer, flags.output);
  },
};

export const convert: NetworkCommand = {
  name: "convert",
  summary: "write the network, as it was read, in treeloc's own JSON format",
  addFlags(command) {
    addOutputFlags(command).option(
      "--output <file.json>",
      "the file to write (default: standard output)",
    );
  },
  async run(file, flags) {
    const study = await openStudy(...(await loadFiles(file, flags)));
    study.notes.forEach(note);
    const pieces = withSizeWarning(study.convert());
    if (flags.output.output === undefined) await print(pieces);
    else writeWhole(flags.output.output, pieces);
  },
};

/** A table may be larger than a JSON file may be. The writer gives a piece for each object. */
function* withSizeWarning(pieces: Iterable<string>): Generator<string> {
  let bytes = 0;
  let count = 0;
  for (const piece of pieces) {
    bytes += Buffer.byteLength(piece);
    count++;
    yield piece;
  }
  if (bytes > limits.otherBytes || count > limits.items) {
    note("This JSON is too large for treeloc to read back. Keep the original file.");
  }
}
