import type { Context } from "../context.js";
import { textOf } from "../open/decode.js";
import { checkCount } from "../open/limits.js";
import { ReadError, Report } from "../report.js";
import { parseJson } from "./json/parse.js";

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = [34, 92, 91, 93, 123, 125];
const SLICE_BYTES = 1 << 20;

/** A JSON document whose one long list is parsed a slice at a time, so that it is never in memory whole. */
export interface Sliced {
  /** The document, with that list empty. */
  readonly shell: unknown;
  /** The list's items. Each call parses them anew. */
  items(): Generator;
}

/**
 * Finds a list of objects in a JSON file. It gives nothing if the file has no such list.
 *
 * @param key - The list's key in the outermost object. Without one, the document is the list.
 */
export function sliceJson(
  name: string,
  bytes: Uint8Array,
  key: string | undefined,
  { options, report }: Context,
): Sliced | undefined {
  const { cuts, end, objects } = findList(bytes, key);
  if (end < 0) return undefined;
  checkCount(report, name, objects);
  const parse = (text: string): unknown => {
    try {
      return parseJson(name, text, new Report());
    } catch (error) {
      // Only the whole file gives a fault its right line.
      if (error instanceof ReadError) parseJson(name, textOf(bytes), report);
      throw error;
    }
  };
  return {
    shell: parse(textOf(bytes, 0, cuts[0]) + textOf(bytes, end)),
    *items() {
      for (let slice = 1; slice < cuts.length; slice++) {
        // A slice ends in a comma, so it needs one more item.
        yield* (parse(`[${textOf(bytes, cuts[slice - 1], cuts[slice])}{}]`) as unknown[]).slice(
          0,
          -1,
        );
        options.onProgress?.(name, cuts[slice] / bytes.length / 2);
      }
      yield* parse(`[${textOf(bytes, cuts.at(-1), end)}]`) as unknown[];
    },
  };
}

/** Where the list's slices start, where its closing bracket is or -1, and how many objects the file has. */
function findList(
  bytes: Uint8Array,
  key: string | undefined,
): { cuts: number[]; end: number; objects: number } {
  const listDepth = key === undefined ? 0 : 1;
  let cuts: number[] = [];
  let [end, objects, depth, isInList, isAtKey] = [-1, 0, 0, false, key === undefined];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      const start = at + 1;
      while (++at < bytes.length && bytes[at] !== QUOTE) if (bytes[at] === BACKSLASH) at++;
      if (depth === listDepth) isAtKey = textOf(bytes, start, at) === key;
    } else if (byte === OPEN) {
      objects++;
      if (isInList && depth === listDepth + 1 && at - cuts[cuts.length - 1] > SLICE_BYTES)
        cuts.push(at);
      depth++;
    } else if (byte === OPEN_LIST) {
      if (depth++ === listDepth && isAtKey) [cuts, end, isInList] = [[at + 1], -1, true];
    } else if ((byte === CLOSE || byte === CLOSE_LIST) && --depth === listDepth && isInList) {
      [end, isInList] = [at, false];
    }
  }
  return { cuts, end, objects };
}
