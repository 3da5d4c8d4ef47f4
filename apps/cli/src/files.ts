import { limits, type Source } from "@tree/formats";
import { checkSizeByStart } from "@tree/formats/internal";
import { TreeError } from "@tree/graph";
import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { reasonOf, usageError } from "./errors.js";
import { batched } from "./terminal.js";

const CHECK_PATH = "Check the path.";
const MAKE_ROOM = "Free some space, or write to another disk.";
const CAUSES: Partial<Record<string, string>> = {
  ENOENT: `there is no such file or folder. ${CHECK_PATH}`,
  ENOTDIR: `there is no such file or folder. ${CHECK_PATH}`,
  EISDIR: `it is a folder. ${CHECK_PATH}`,
  EACCES: `permission is denied. ${CHECK_PATH}`,
  EROFS: "the disk is read-only. Write to another folder.",
  ENOSPC: `the disk is full. ${MAKE_ROOM}`,
  EDQUOT: `your share of the disk is full. ${MAKE_ROOM}`,
  EFBIG: "the file would be larger than the system allows. Write to another disk.",
};

export function fileError(action: string, path: string, error: unknown): TreeError {
  if (error instanceof TreeError) return error;
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
  const message = `Cannot ${action} ${path}: ${cause ?? `${reasonOf(error)}. ${CHECK_PATH}`}`;
  return new TreeError("invalid-input", message);
}

function checkSize(name: string, bytes: number): void {
  if (bytes <= limits.tableBytes) return;
  throw new TreeError(
    "too-large",
    `${name} is larger than the limit of ${limits.tableBytes / 1e6} MB. Drop columns that are not needed.`,
  );
}

function startOf(path: string): Uint8Array {
  const [start, file] = [new Uint8Array(1 << 16), openSync(path, "r")];
  try {
    return start.subarray(0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}

/** The files beside a .shp that belong to it, in whatever letter case, and packed or not. */
export function sideFilesOf(path: string): string[] {
  const stem = /^(.*)\.shp(\.gz)?$/is.exec(basename(path))?.[1];
  if (stem === undefined || !statOf(path)) return [];
  return readdirSync(dirname(path))
    .filter((name) => /^(.*)\.(dbf|prj|cpg|shx)(\.gz)?$/is.exec(name)?.[1] === stem)
    .map((name) => join(dirname(path), name));
}

/** A file's content, or for `-` that of standard input. */
export async function readSource(path: string): Promise<Source> {
  try {
    if (path !== "-") {
      const { size } = statSync(path);
      if (size > limits.otherBytes) checkSizeByStart(path, startOf(path), size);
      checkSize(path, size);
      const sideFiles = await Promise.all(sideFilesOf(path).map(readSource));
      return { name: path, content: readFileSync(path), sideFiles };
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      checkSize("The standard input", (size += chunk.length));
      chunks.push(chunk);
      if (size > limits.otherBytes) checkSizeByStart("standard input", chunks[0], size);
    }
    return { name: "standard input", content: Buffer.concat(chunks) };
  } catch (error) {
    throw fileError("read", path, error);
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return path === "-" ? fstatSync(0) : statSync(path);
  } catch {
    return undefined;
  }
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statOf(a), statOf(b)];
  return (
    resolve(a) === resolve(b) ||
    (first !== undefined && first.ino === second?.ino && first.dev === second.dev)
  );
}

/** Refuses, before any work is done, to write over an input, twice to one file, or where no file can be. */
export function checkOutputs(outputs: readonly string[], inputs: readonly string[]): void {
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
    if (outputs.slice(0, index).some((other) => isSameFile(other, output))) {
      throw usageError(`Two outputs are both ${output}. Give each its own name.`);
    }
  });
  // One byte also shows a disk that is full already.
  for (const output of outputs)
    writeDraft(output, ["\n"], (draft) => {
      rmSync(draft);
    });
}

/** Writes beside the file and then renames, so that it is there whole or not at all. */
export function writeWhole(path: string, pieces: Iterable<string>): void {
  writeDraft(path, pieces, renameSync);
}

function writeDraft(
  path: string,
  pieces: Iterable<string>,
  finish: (draft: string, target: string) => void,
): void {
  const old = statOf(path);
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  let file: number | undefined;
  try {
    file = openSync(draft, "wx", old?.mode);
    try {
      for (const batch of batched(pieces)) writeFileSync(file, batch);
    } finally {
      closeSync(file);
    }
    finish(draft, target);
  } catch (error) {
    if (file !== undefined) rmSync(draft, { force: true });
    throw fileError("write", path, error);
  }
}
