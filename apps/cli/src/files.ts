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
  statSync,
  type Stats,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { reasonOf } from "./errors.js";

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

export function statOf(path: string): Stats | undefined {
  try {
    return path === "-" ? fstatSync(0) : statSync(path);
  } catch {
    return undefined;
  }
}
