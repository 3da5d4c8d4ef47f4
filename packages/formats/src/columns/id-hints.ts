import type { NodeIds } from "@tree/graph";
import { nearestId } from "@tree/graph/internal";
import { quote } from "../words.js";

/** How many ids are looked through for all the hints on one table, besides the first hint. */
const MOST_COMPARISONS = 500_000;
const MOST_HINTS = 100;
const INVISIBLE = /[\p{Z}\p{Cf}\s]/gu;

/** The id that `text` would be but for the ".0" that spreadsheets and pandas add, if there is one. */
export function lookAlike(ids: NodeIds, text: string): string | undefined {
  const whole = /^(-?\d+)(?:[.,]0+)?$/.exec(text)?.[1];
  if (whole === undefined) return undefined;
  return [whole, `${whole}.0`].find((id) => id !== text && ids.indexOf(id) >= 0);
}

export function lookAlikeRemedy(text: string, twin: string): string {
  return `Ids are text, so ${quote(text)} and ${quote(twin)} are two nodes: write the id one way throughout.`;
}

/** An id without what people overlook: letter case, spaces that may not show, and leading zeros. */
export function foldId(id: string): string {
  return id
    .replace(INVISIBLE, "")
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");
}

/** Says how two ids differ that {@link foldId} makes the same. */
export function slightDifference(text: string, twin: string): string {
  const [a, b] = [text, twin].map((id) => id.replace(INVISIBLE, ""));
  const hasSpace = text.match(INVISIBLE)?.join() !== twin.match(INVISIBLE)?.join() || a === b;
  const how = [
    a !== b && (a.toLowerCase() === b.toLowerCase() ? "letter case" : "leading zeros"),
    hasSpace && "a space, which may be invisible",
  ].filter(Boolean);
  return `${show(text)} and ${show(twin)} differ only in ${how.join(" and ")}. Write the id one way throughout.`;
}

function show(id: string): string {
  return quote(id).replace(INVISIBLE, (sign) =>
    sign === " " ? sign : `<U+${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}>`,
  );
}

/** Finds what an unknown id may stand for. Each search reads all ids, so their number is bounded. */
export class IdHints {
  private searchesLeft: number;
  private readonly ids: NodeIds;

  constructor(ids: NodeIds) {
    this.ids = ids;
    this.searchesLeft = Math.min(MOST_HINTS, Math.ceil(MOST_COMPARISONS / (ids.count + 1)));
  }

  /** What to do about an unknown id. `otherwise` is the advice where no id is nearly the same. */
  remedy(text: string, otherwise: string): string {
    const { ids } = this;
    const twin = lookAlike(ids, text);
    if (twin) return lookAlikeRemedy(text, twin);
    if (this.searchesLeft-- <= 0) return otherwise;
    const folded = foldId(text);
    for (let node = 0; node < ids.count; node++) {
      const id = ids.idOf(node);
      if (foldId(id) === folded) return slightDifference(text, id);
    }
    const nearest = nearestId(ids, text);
    return nearest === undefined ? otherwise : `The nearest id is ${quote(nearest)}. ${otherwise}`;
  }
}
