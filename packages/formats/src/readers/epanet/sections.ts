import { checkItems } from "../../open/limits.js";
import type { Report } from "../../report.js";
import { counted, quoteAll } from "../../words.js";

/** A line of data: its number, and its first items. */
export interface Entry {
  readonly line: number;
  readonly items: readonly string[];
}

const READ = [
  "JUNCTIONS",
  "RESERVOIRS",
  "TANKS",
  "PIPES",
  "PUMPS",
  "VALVES",
  "DEMANDS",
  "STATUS",
  "OPTIONS",
  "COORDINATES",
  "VERTICES",
  "BACKDROP",
] as const;
/** The other sections, which say nothing of the network's shape or of its base demands. */
const PASSED =
  /^(TITL|EMIT|LEAK|CURV|PATT|ENER|CONT|RULE|QUAL|REAC|SOUR|MIXI|TIME|REPO|LABE|TAGS|ROUG)/;
const ITEM = /"[^"]*"|[^\s;\0]+|;/g;
const MOST_ITEMS = 8;

export type Section = (typeof READ)[number];
export type Sections = Record<Section, Entry[]>;

/** Sorts a file's lines into its sections, which may repeat and come in any order. */
export function splitSections(name: string, text: string, report: Report): Sections {
  checkItems(report, name, text, text.includes("\n") ? "\n" : "\r");
  const sections = Object.fromEntries(READ.map((key) => [key, [] as Entry[]])) as Sections;
  const unknown = new Set<string>();
  let entries: Entry[] | undefined;
  let strays = 0;
  let isKnown = false;
  const hasEnd = text.split(/\r\n?|\n/).some((content, index) => {
    const title = /^\s*\[([^\];]*)/.exec(content)?.[1].trim().toUpperCase();
    if (title === undefined) {
      const items = entries || !isKnown ? itemsOf(content) : [];
      if (items.length > 0 && entries) entries.push({ line: index + 1, items });
      else if (items.length > 0) strays++;
      return false;
    }
    // Older versions of EPANET look at the first four letters only.
    const section = READ.find((key) => title.length >= 4 && key.startsWith(title));
    entries = section && sections[section];
    isKnown = section !== undefined || PASSED.test(title) || title === "END";
    if (!isKnown) unknown.add(`[${title}]`);
    return title === "END";
  });

  if (unknown.has("[CONDUITS]")) {
    const text = "this is a SWMM model, not one of EPANET. Copy its [CONDUITS] to a table.";
    throw report.fatal("invalid-input", name, text);
  }
  if (strays > 0) {
    const where = unknown.size > 0 ? `, such as those under ${quoteAll([...unknown])}` : "";
    report.note(
      `Left out of ${name}: ${counted(strays, "line")} in no section of EPANET's${where}.`,
    );
  }
  if (!hasEnd) report.note(`${name} has no [END], so check that it was not cut short.`);
  return sections;
}

/** Blanks separate the items, unless they are in quotes. A semicolon starts a comment. */
function itemsOf(line: string): string[] {
  const items: string[] = [];
  ITEM.lastIndex = 0;
  while (items.length < MOST_ITEMS) {
    const item = ITEM.exec(line)?.[0] ?? ";";
    if (item === ";") break;
    items.push(/^".*"$/.test(item) ? item.slice(1, -1) : item);
  }
  return items;
}
