import { textOf } from "../open/decode.js";

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON] = [32, 33, 34, 39, 47, 58];
const [LESS, EQUALS, GREATER, QUESTION, BRACKET, DASH] = [60, 61, 62, 63, 93, 45];
const LONGEST_TAG = 1 << 20;
const MOST_ATTRIBUTES = 64;
const INCOMPLETE = -1;
/** The one prefix that is kept, so that xmlns:r is not taken for the attribute r. */
const XMLNS = /* @__PURE__ */ codeOf("xmlns");
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Takes what a scan finds. Elements are named by {@link codeOf}, without their prefix. */
export interface XmlHandler {
  /** Set this to end the scan early. */
  readonly isDone?: boolean;
  open(name: number, tag: Tag): void;
  close?(name: number): void;
  /** Gets text as it is written, with its entities, and perhaps in several pieces. */
  text?(bytes: Uint8Array, start: number, stop: number): void;
}

/** A name as a number, which costs no string to compare. */
export function codeOf(name: string): number {
  return Array.from(name).reduce((code, letter) => mix(code, letter.charCodeAt(0)), 0);
}

function mix(code: number, byte: number): number {
  return (Math.imul(code, 131) + byte) & 0x3fffffff;
}

export function withoutEntities(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (all, name, number) => {
    const point = Number(`0${number}`);
    return ENTITIES[name as string] ?? (point <= 0x10ffff ? String.fromCodePoint(point) : all);
  });
}

/** The attributes of the element that a scan stands at. */
export class Tag {
  bytes: Uint8Array = new Uint8Array();
  count = 0;
  readonly names = new Int32Array(MOST_ATTRIBUTES);
  readonly starts = new Int32Array(MOST_ATTRIBUTES);
  readonly stops = new Int32Array(MOST_ATTRIBUTES);

  /** An attribute's place in `starts` and `stops`, or -1. */
  find(name: number): number {
    for (let i = 0; i < this.count; i++) if (this.names[i] === name) return i;
    return -1;
  }

  /** An attribute's value, or an empty text. */
  text(name: string): string {
    const i = this.find(codeOf(name));
    return i < 0 ? "" : withoutEntities(textOf(this.bytes, this.starts[i], this.stops[i]));
  }

  /** Whether an attribute is `1` or `true`. */
  isSet(name: number): boolean {
    const i = this.find(name);
    return i >= 0 && (this.bytes[this.starts[i]] === 49 || this.bytes[this.starts[i]] === 116);
  }
}

/**
 * Scans XML in UTF-8 as it arrives, and makes no strings. A sheet of a million rows has twenty
 * million tags and attributes, and a city has more, which is too many for a parser that does.
 *
 * @returns Whether the document is whole: all that was opened was closed.
 */
export async function scanXml(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  handler: XmlHandler,
): Promise<boolean> {
  const scanner = new Scanner(handler);
  let rest: Uint8Array = new Uint8Array();
  for await (const piece of pieces) {
    const bytes = new Uint8Array(rest.length + piece.length);
    bytes.set(rest);
    bytes.set(piece, rest.length);
    rest = bytes.subarray(scanner.scan(bytes));
    if (handler.isDone) return true;
    if (rest.length > LONGEST_TAG) return false;
  }
  return rest.length === 0 && scanner.depth === 0;
}

class Scanner {
  depth = 0;
  private readonly tag = new Tag();
  private readonly handler: XmlHandler;

  constructor(handler: XmlHandler) {
    this.handler = handler;
  }

  /** Returns where the markup starts that these bytes end in. */
  scan(bytes: Uint8Array): number {
    const { length } = bytes;
    this.tag.bytes = bytes;
    for (let at = 0; ;) {
      const start = at;
      while (at < length && bytes[at] !== LESS) at++;
      if (at > start) this.handler.text?.(bytes, start, at);
      if (at + 1 >= length) return at;
      const sign = bytes[at + 1];
      const next =
        sign === BANG || sign === QUESTION ? this.aside(bytes, at) : this.element(bytes, at + 1);
      if (next === INCOMPLETE) return at;
      at = next;
    }
  }

  private element(bytes: Uint8Array, at: number): number {
    const { tag, handler } = this;
    const isEnd = bytes[at] === SLASH;
    let name = 0;
    for (at += Number(isEnd); at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= SPACE || byte === GREATER || byte === SLASH) break;
      name = byte === COLON ? 0 : mix(name, byte);
    }
    tag.count = 0;
    if (at < bytes.length && bytes[at] !== GREATER) at = this.attributes(bytes, at);
    if (at >= bytes.length) return INCOMPLETE;
    if (!isEnd) {
      this.depth++;
      handler.open(name, tag);
    }
    if (isEnd || bytes[at - 1] === SLASH) {
      this.depth--;
      handler.close?.(name);
    }
    return at + 1;
  }

  /** Returns where the tag ends. */
  private attributes(bytes: Uint8Array, at: number): number {
    const { tag } = this;
    const { length } = bytes;
    for (let name = 0; at < length; at++) {
      const byte = bytes[at];
      if (byte > GREATER) name = mix(name, byte);
      else if (byte === GREATER) break;
      else if (byte === QUOTE || byte === APOSTROPHE) {
        const start = ++at;
        while (at < length && bytes[at] !== byte) at++;
        if (tag.count < MOST_ATTRIBUTES) {
          tag.names[tag.count] = name;
          tag.starts[tag.count] = start;
          tag.stops[tag.count++] = at;
        }
        name = 0;
      } else if (byte > SPACE && byte !== EQUALS)
        name = byte === COLON && name !== XMLNS ? 0 : mix(name, byte);
    }
    return at;
  }

  /** Passes a comment, a declaration or a CDATA section, which is text. */
  private aside(bytes: Uint8Array, start: number): number {
    const opener = textOf(bytes, start, start + 9);
    const doubled = opener === "<![CDATA[" ? BRACKET : opener.startsWith("<!--") ? DASH : 0;
    let end = start;
    do end = bytes.indexOf(GREATER, end + 1);
    while (end >= 0 && doubled && (bytes[end - 1] !== doubled || bytes[end - 2] !== doubled));
    if (end < 0) return INCOMPLETE;
    if (doubled === BRACKET) {
      const text = textOf(bytes, start + 9, end - 2).replaceAll("&", "&amp;");
      const escaped = new TextEncoder().encode(text);
      this.handler.text?.(escaped, 0, escaped.length);
    }
    return end + 1;
  }
}
