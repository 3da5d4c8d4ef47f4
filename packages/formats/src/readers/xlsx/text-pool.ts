import { textOf } from "../../open/decode.js";
import { withRoom } from "../with-room.js";
import { codeOf, withoutEntities } from "../xml-scanner.js";

const [SPACE, AMPERSAND, POINT, ZERO, NINE, UNDERSCORE, SMALL_X] = [32, 38, 46, 48, 57, 95, 120];
const TEXT = /* @__PURE__ */ codeOf("t");
const VALUE = /* @__PURE__ */ codeOf("v");
const PHONETIC = /* @__PURE__ */ codeOf("rPh");
/** Far more than the 32,767 characters that a cell can hold. The rest is cut. */
const LONGEST_TEXT = 1 << 20;

/**
 * All texts of a workbook, numbered from 0, in one array of UTF-8. The next text is drafted from
 * the XML of a cell or a shared string, then tidied, and then kept or dropped.
 */
export class TextPool {
  bytes = new Uint8Array(1 << 12);
  /** Text i ends where text i + 1 starts. */
  starts = new Int32Array(1 << 8);
  count = 0;
  private end = 0;
  private isInText = false;
  private isInPhonetic = false;
  private readonly encoder = new TextEncoder();

  text(index: number): string {
    return textOf(this.bytes, this.starts[index], this.starts[index + 1]);
  }

  isEmpty(index: number): boolean {
    return this.starts[index] === this.starts[index + 1];
  }

  /** Follows the elements, since the runs of a text count but its phonetic guide does not. */
  passTag(name: number, isOpening: boolean): void {
    if (name === TEXT || name === VALUE) this.isInText = isOpening && !this.isInPhonetic;
    else if (name === PHONETIC) this.isInPhonetic = isOpening;
  }

  append(source: Uint8Array, start: number, stop: number): void {
    if (!this.isInText || this.draftLength > LONGEST_TEXT) return;
    let { bytes, end } = this;
    if (end + stop - start > bytes.length) this.bytes = bytes = withRoom(bytes, end + stop - start);
    for (let i = start; i < stop; i++) bytes[end++] = source[i];
    this.end = end;
  }

  get draftLength(): number {
    return this.end - this.starts[this.count];
  }

  get draft(): string {
    return textOf(this.bytes, this.starts[this.count], this.end);
  }

  set draft(text: string) {
    const start = this.starts[this.count];
    this.bytes = withRoom(this.bytes, start + 3 * text.length);
    this.end = start + this.encoder.encodeInto(text, this.bytes.subarray(start)).written;
  }

  /** The draft's value if it is a whole number, or else NaN. */
  draftAsIndex(): number {
    let value = 0;
    for (let i = this.starts[this.count]; i < this.end; i++) {
      const byte = this.bytes[i];
      if (byte < ZERO || byte > NINE) return Number(this.draft);
      value = 10 * value + byte - ZERO;
    }
    return value;
  }

  /** Resolves entities and escapes such as _x000D_, trims the draft and composes its accents. */
  tidyText(): void {
    const { bytes, end } = this;
    const start = this.starts[this.count];
    let isPlain = start === end || (bytes[start] > SPACE && bytes[end - 1] > SPACE);
    for (let i = start; isPlain && i < end; i++) {
      const byte = bytes[i];
      isPlain =
        byte < 128 && byte !== AMPERSAND && !(byte === UNDERSCORE && bytes[i + 1] === SMALL_X);
    }
    if (isPlain) return;
    this.draft = withoutEntities(this.draft)
      .replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .trim()
      .normalize();
  }

  /**
   * Gives a number its shortest form, so that 7.0 and 7 are one id. A long whole number keeps its
   * digits.
   *
   * @returns Whether the draft is a number.
   */
  tidyNumber(): boolean {
    const { bytes, end } = this;
    const start = this.starts[this.count];
    let points = 0;
    let others = 0;
    for (let i = start; i < end; i++) {
      if (bytes[i] === POINT) points++;
      else if (bytes[i] < ZERO || bytes[i] > NINE) others++;
    }
    const startsShort = bytes[start] > ZERO || (end - start === 1 && points === 0);
    const endsShort = points === 0 || (points === 1 && end - start <= 16 && bytes[end - 1] > ZERO);
    if (others === 0 && startsShort && endsShort) return true;
    const text = this.draft.trim();
    const isNumber = text !== "" && Number.isFinite(Number(text));
    this.draft = isNumber ? String(Number(text)) : text;
    return isNumber;
  }

  /** Returns the text's number. */
  keep(): number {
    if (this.count + 2 > this.starts.length) this.starts = withRoom(this.starts, this.count + 2);
    this.starts[++this.count] = this.end;
    return this.count - 1;
  }

  drop(): void {
    this.isInText = this.isInPhonetic = false;
    this.end = this.starts[this.count];
  }
}
