import { limits, type Source } from "@tree/formats";
import { TreeError } from "@tree/graph";
import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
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

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

function fileError(action: string, path: string, error: unknown): TreeError {
  if (error instanceof TreeError) return error;
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? reasonOf(error);
  return new TreeError("invalid-input", `Cannot ${action} ${path}: ${cause}. Check the path.`);
}

function checkSize(name: string, bytes: number): void {
  if (bytes <= limits.tableBytes) return;
  throw new TreeError(
    "too-large",
    `${name} is larger than the limit of ${limits.tableBytes / 1e6} MB. Drop columns that are not needed.`,
  );
}

/** The files beside a .shp that belong to it, in whatever letter case. */
export function sideFilesOf(path: string): string[] {
  if (!/\.shp$/i.test(path) || !statOf(path)) return [];
  const stem = basename(path).slice(0, -4);
  return readdirSync(dirname(path))
    .filter((name) => name.slice(0, -4) === stem && /\.(dbf|prj|cpg|shx)$/i.test(name))
    .map((name) => join(dirname(path), name));
}

/** A file's content, or for `-` that of standard input. */
export async function readSource(path: string): Promise<Source> {
  try {
    if (path !== "-") {
      checkSize(path, statSync(path).size);
      const sideFiles = await Promise.all(sideFilesOf(path).map(readSource));
      return { name: path, content: readFileSync(path), sideFiles };
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      checkSize("The standard input", (size += chunk.length));
      chunks.push(chunk);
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

/** Refuses, before any work is done, to write over an input or twice to one file. */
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
}

/** Writes beside the file and then renames, so that it is there whole or not at all. */
export function writeWhole(path: string, pieces: Iterable<string>): void {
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
    renameSync(draft, target);
  } catch (error) {
    if (file !== undefined) rmSync(draft, { force: true });
    throw fileError("write", path, error);
  }
}
