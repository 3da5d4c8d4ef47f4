#!/usr/bin/env node
import { TreeError } from "@tree/graph";
import { CommanderError } from "commander";
import { BAD_INPUT, BAD_USAGE, reportError } from "./errors.js";
import { fileError } from "./files.js";
import { program } from "./program.js";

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
