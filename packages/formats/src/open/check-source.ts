import type { DataSource, Source } from "../options.js";
import type { Report } from "../report.js";
import { quote } from "../words.js";

const WHAT_A_SOURCE_IS =
  "A source is { name, content }, with a file's name and its bytes or text, or with data in memory.";
const READ_IT = "Give its bytes: await content.arrayBuffer().";
const CONTENT_REMEDIES: Partial<Record<string, string>> = {
  Promise: "Await it first.",
  File: READ_IT,
  Blob: READ_IT,
  Response: READ_IT,
};

/** Tags tell a kind of object even if it comes from another frame or worker. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const kindOf = (tag: string): string =>
  /^(Null|Undefined)$/.test(tag) ? tag.toLowerCase() : `of the type ${tag}`;

/** Refuses what a program without types may give for a source. Bytes of any kind become a `Uint8Array`. */
export function checkSource(given: unknown, report: Report): Source | DataSource {
  if (typeof given !== "object" || given === null || !("content" in given))
    throw report.fatal("invalid-input", "the source", describeMistake(given));
  const source = given as Source | DataSource;
  // A source without a name has always been read, so it still is.
  const name = (source.name as string | undefined) ?? "the source";
  const content = asBytes(source.content) ?? source.content;
  const tag = tagOf(content);
  if (content instanceof Uint8Array || ["String", "Object", "Array"].includes(tag))
    return { name, content, sideFiles: (source as Source).sideFiles } as Source | DataSource;
  const remedy =
    CONTENT_REMEDIES[tag] ?? "Give text, bytes, an array of rows, or a graph as an object.";
  throw report.fatal("invalid-input", name, `the content is ${kindOf(tag)}. ${remedy}`);
}

function describeMistake(given: unknown): string {
  const tag = tagOf(given);
  if (tag === "Promise") return `it is a Promise. Await it first. ${WHAT_A_SOURCE_IS}`;
  if (tag === "File")
    return `it is a File. ${WHAT_A_SOURCE_IS} Give { name: file.name, content: await file.arrayBuffer() }.`;
  if (tag === "URL" || (typeof given === "string" && !given.includes("\n"))) {
    const path = quote(String(given));
    return `${path} is not opened as a path. ${WHAT_A_SOURCE_IS} In Node, give { name: ${path}, content: await readFile(${path}) }.`;
  }
  return `it ${tag === "Object" ? "has no content" : `is ${kindOf(tag)}`}. ${WHAT_A_SOURCE_IS}`;
}

function asBytes(content: unknown): Uint8Array | undefined {
  // A Buffer of Node's stays one, because it searches its bytes ten times as fast.
  if (content instanceof Uint8Array) return content;
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return tagOf(content).endsWith("ArrayBuffer")
    ? new Uint8Array(content as ArrayBuffer)
    : undefined;
}
