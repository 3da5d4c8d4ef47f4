import { bareName } from "./column-names.js";
import { saysDemand, wordsOf } from "./name-words.js";
import { looksLikeAmount } from "./unit-names.js";

const KEY = "(o?id|fid|vid|name|no|nr|code|key|index|label|geoid)?";
const USERS =
  "user|customer|client|consumer|home|household|demand(point|node)|tract|zone|block(group)?|cell|hex";
const SITES = "site|store|shop|facility|candidate|branch|depot|clinic|hospital|school|poi|supply";
const sideNames = (words: string): RegExp => new RegExp(`^(id)?(${words})s?${KEY}$`);

/** The names of each side of a pair, most telling first. */
const SIDES = {
  from: [
    sideNames("from|orig(in)?|source|src|start|input|in|incident|von|o(?=id)"),
    sideNames(USERS),
    /^(var1|level0|row|i)$/,
  ],
  to: [
    sideNames("to|dest(ination?)?|dst|target|end|near|nach|d(?=id)"),
    sideNames(SITES),
    /^(var2|level1|col(umn)?|j|variable)$/,
  ],
};

/** How telling a name is of the origins or the destinations: 0 is best, and -1 means not at all. */
export function sideTier(name: string, side: "from" | "to"): number {
  const bare = bareName(name).replace(/(?<=^(from|to))(node|point|zone|place)/, "");
  return SIDES[side].findIndex((pattern) => pattern.test(bare));
}

/** Whether a name is one for the top left cell of a matrix. */
export function isCornerName(name: string): boolean {
  return (
    /^(|unnamed0|x|index|(geo|object|f)?id|name|node|rowname|fromto|od|origindestination)$/.test(
      bareName(name),
    ) ||
    sideTier(name, "from") >= 0 ||
    sideTier(name, "to") >= 0
  );
}

/** Whether a name says that its numbers count or name something. */
export function isRankOrId(name: string): boolean {
  return /(^| )(rank\w*|[fov]?id|objectid|geoid|index|no|nr|seq|order|code|key|unnamed)( \d+)?$|^$/.test(
    wordsOf(name.replace(/(?<=\p{Ll})(?=[FO]?ID$)/u, " ")).join(" "),
  );
}

const MEASURE =
  /^((total|travel|drive|driving|walk|walking|net(work)?)?(time|distance|duration)|(fahr|reise|geh)?(zeit|dauer)|dist|length|tt|minutes|mins?|sec(ond)?s|hours|miles|km|(kilo)?met(er|re)s|impedance|entfernung)$/;
/** A leg of a trip, a time of day, or a line's length in the drawing. */
const PART =
  /^(entry|exit|access|egress|wait\w*|ride|transfer|departure|arrival|start|end|shape|snap\w*|straight|euclid\w*|beeline|crow)$/;

/** How telling a name is of a pair's distance: 0 is best, and -1 means not at all. */
export function distanceTier(name: string): number {
  const words = wordsOf(name);
  if (isRankOrId(name) || words.some((word) => PART.test(word))) return -1;
  const kind = words.some((word) => MEASURE.test(word)) ? 0 : words.includes("cost") ? 3 : -1;
  if (kind < 0) return words.length > 1 && words[0] === "total" && !saysDemand(name) ? 6 : -1;
  // r5r writes a column for each percentile, of which the median is the usual one.
  const percentile = Number(/_p(\d+)$/i.exec(name)?.[1] ?? 50);
  const isTotal = words.some((word) => /^(total|agg)$/.test(word));
  return kind + (percentile !== 50 ? 2 : isTotal ? 0 : 1);
}

const NO_WAY = /^(|#?n\/?a|nan|\+?inf(inity)?|∞|<?null>?|none|<na>|-+|unreachable)$/i;

/** Whether a cell says that there is no way. */
export function saysNoWay(cell: string): boolean {
  return NO_WAY.test(cell.trim());
}

export function mayBeDistance(cell: string): boolean {
  return saysNoWay(cell) || looksLikeAmount(cell);
}
