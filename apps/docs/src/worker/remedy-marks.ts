// A study gives its messages as text. These mark the remedies in that text, and find them again.
import { spellOut, type Remedy, type Wording } from "@tree/graph";
import { asFlag } from "@tree/study";

/** It is random, so that no name in a file can pass for a remedy. */
const MARK = `_${crypto.getRandomValues(new Uint32Array(4)).join("_")}_`;
const marked: Remedy[] = [];
const numbers = new Map<string, number>();

/** The same remedy always gets the same mark, which passes through HTML unchanged. */
export function markRemedy(remedy: Remedy): string {
  const key = JSON.stringify(remedy);
  const number = numbers.get(key) ?? marked.push(remedy) - 1;
  numbers.set(key, number);
  return `${MARK}${number}${MARK}`;
}

export function withRemedies(message: string): Wording {
  return message.split(MARK).map((piece, index) => (index % 2 ? marked[Number(piece)] : piece));
}

/** A saved report has no buttons, so it names the command's flags. */
export function withFlags(html: string): string {
  return spellOut(withRemedies(html), (remedy) =>
    asFlag(remedy).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`),
  );
}
