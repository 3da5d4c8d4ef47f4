const LONGEST_QUOTE = 80;
const LONGEST_LIST = 20;

/** A user's text in a message: quoted, escaped, and cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function quoteAll(texts: readonly string[]): string {
  const more = texts.length > LONGEST_LIST ? ` and ${texts.length - LONGEST_LIST} more` : "";
  return texts.slice(0, LONGEST_LIST).map(quote).join(", ") + more;
}

/** "1 edge", "2 edges". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What a library's error says. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The number of the line that holds `text[index]`. */
export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}
