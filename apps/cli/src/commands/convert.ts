import { limits, writeNativeJson } from "@tree/formats";
import type { Command } from "commander";
import { writeWhole } from "../files.js";
import { loadInput } from "../load.js";
import { addInputOptions, networkCommand, type InputFlags, type OutputFlags } from "../options.js";
import { note, printJsonText } from "../terminal.js";

export function convertCommand(program: Command): void {
  const command = networkCommand(
    program,
    "convert",
    "write the network, as it was read, in treeloc's own JSON format",
  ).option("--output <file.json>", "the file to write (default: standard output)");
  addInputOptions(command).action(async (file: string, flags: InputFlags & OutputFlags) => {
    const input = await loadInput(file, flags);
    input.notes.forEach(note);
    const pieces = withSizeWarning(writeNativeJson(input.graph, input.geometry, input));
    if (flags.output === undefined) await printJsonText(pieces);
    else writeWhole(flags.output, pieces);
  });
}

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
