import {
  closeSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { usageError } from "./errors.js";
import { fileError, statOf } from "./files.js";
import { batched, endProgress } from "./terminal.js";

const ENDINGS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** As many links in a row as systems follow. */
const MOST_LINKS = 40;

/** The file that a path leads to through any links, also if that file is not there yet. */
function targetOf(path: string): string {
  let target = path;
  try {
    for (let links = 0; links < MOST_LINKS; links++) {
      const folder = realpathSync.native(dirname(target));
      target = join(folder, basename(target));
      target = resolve(folder, readlinkSync(target));
    }
  } catch {
    // It is no link, or its folder is missing, which the writing reports.
  }
  return resolve(target);
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statOf(a), statOf(b)];
  return (
    targetOf(a) === targetOf(b) ||
    (first !== undefined && first.ino === second?.ino && first.dev === second.dev)
  );
}

/** Refuses, before any work is done, to write over an input, twice to one file, or where no file can be. */
export async function checkOutputs(
  outputs: readonly string[],
  inputs: readonly string[],
): Promise<void> {
  outputs.forEach((output, index) => {
    if (output === "-" || statOf(output)?.isFile() === false) {
      throw usageError(
        `The output ${output} is not a plain file. Give the name of a file to write.`,
      );
    }
    if (inputs.some((input) => isSameFile(input, output))) {
      throw usageError(
        `The output ${output} is also an input, and would be overwritten. Give another name.`,
      );
    }
    const twin = outputs.slice(0, index).find((other) => isSameFile(other, output));
    if (twin === undefined) return;
    const fault =
      twin === output
        ? `Two outputs are both ${output}`
        : `The outputs ${twin} and ${output} are one file`;
    throw usageError(`${fault}. Give each its own name.`);
  });
  // One byte also shows a disk that is full already.
  for (const output of outputs)
    await writeDraft(output, ["\n"], (draft) => {
      rmSync(draft);
    });
}

/** Writes beside the file and then renames, so that it is there whole or not at all. */
export function writeWhole(path: string, pieces: Iterable<string>): Promise<void> {
  return writeDraft(path, pieces, renameSync);
}

async function writeDraft(
  path: string,
  pieces: Iterable<string>,
  finish: (draft: string, target: string) => void,
): Promise<void> {
  const target = targetOf(path);
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  // Much of the work is in the first piece, and until then Ctrl-C can end the process at once.
  const batches = batched(pieces);
  let batch = batches.next();
  const release = onEnding(() => {
    rmSync(draft, { force: true });
  });
  let file: number | undefined;
  try {
    file = openSync(draft, "wx", statOf(path)?.mode);
    try {
      for (; !batch.done; batch = batches.next()) {
        writeFileSync(file, batch.value);
        // A signal is handled only between turns.
        await new Promise(setImmediate);
      }
    } finally {
      closeSync(file);
    }
    finish(draft, target);
  } catch (error) {
    if (file !== undefined) rmSync(draft, { force: true });
    throw fileError("write", path, error);
  } finally {
    release();
  }
}

/** Cleans up before a signal ends the process, until the function that it returns is called. */
function onEnding(cleanUp: () => void): () => void {
  const release = (): void => {
    for (const signal of ENDINGS) process.off(signal, end);
  };
  function end(signal: NodeJS.Signals): void {
    cleanUp();
    endProgress();
    release();
    process.kill(process.pid, signal);
  }
  for (const signal of ENDINGS) process.on(signal, end);
  return release;
}
