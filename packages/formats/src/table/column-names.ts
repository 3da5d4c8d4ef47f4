/** What a column can be for. */
export type Role =
  | "from"
  | "to"
  | "length"
  | "id"
  | "parent"
  | "demand"
  | "leaderDemand"
  | "followerDemand"
  | "followerShare"
  | "x"
  | "y"
  | "geometry";

const THING = "(node|bus|vertex|point|junction)";
const UNIT = "(in)?(m|km|cm|mm|mi|ft|(kilo)?met(er|re)s|miles|feet)?";

const endNames = (words: string, suffixes: string): RegExp =>
  new RegExp(`^((${words})${THING}?|(${THING}|id)(${suffixes}))(id|name|no)?$`);

/** The usual names of each role, most telling first. A later pattern counts only if no earlier one fits. */
const NAMES: Record<Role, readonly RegExp[]> = {
  from: [
    endNames("from|source|src|start|origin|upstream|f(?=node|bus)", "1|a|from|start"),
    /^(u|tail|von)$/,
  ],
  to: [
    endNames("to|target|dst|dest|destination|end|downstream|t(?=node|bus)", "2|b|to|end"),
    /^(v|head|nach)$/,
  ],
  length: [
    new RegExp(
      `^(edge|branch|line|pipe|link|arc|segment)?(length|len|dist|distance|l(ä|ae)nge|longueur)${UNIT}$`,
    ),
    /^(shapeleng(th)?|km|met(er|re)s|miles)$/,
    /^(weight|cost)$/,
  ],
  id: [new RegExp(`^(${THING}|child)(id|name|no)?$`), /^(id|comid|key)$/, /^(name|label)$/],
  parent: [/^(parent(node)?(id|name)?|tocomid|toid|nextdown)$/],
  demand: [
    /^(demand|population|pop|load|users|customers|voters|inhabitants|residents|households)(kw|mw|kwh)?$/,
    /^(value|weight|size|kw|pkw|pmw|pload)$/,
  ],
  leaderDemand: [/^leaderdemand$/],
  followerDemand: [/^followerdemand$/],
  followerShare: [/^followershare$/],
  x: [/^(lon|lng|long|longitude)$/, /^(x|xcoord|easting)$/],
  y: [/^(lat|latitude)$/, /^(y|ycoord|northing)$/],
  geometry: [/^(geometry|wkt)$/],
};

/** A name without letter case, punctuation, or a unit in brackets. */
export function bareName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[([][^()[\]]*[)\]]/g, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The columns that a user means by a name: spelled so, or else but for letter case or punctuation. */
export function columnsCalled(names: readonly string[], wanted: string): number[] {
  for (const spell of [String, (name: string) => name.toLowerCase(), bareName]) {
    const matches = names.flatMap((name, column) =>
      spell(name) === spell(wanted.normalize()) ? [column] : [],
    );
    if (matches.length > 0) return matches;
  }
  return [];
}

/** How telling a name is of a role: 0 is best, and -1 means not at all. */
export function tierOf(name: string, role: Role): number {
  const bare = bareName(name);
  return NAMES[role].findIndex((pattern) => pattern.test(bare));
}

/** The columns with the most telling names for a role. */
export function columnsNamedFor(names: readonly string[], role: Role): number[] {
  const tiers = names.map((name) => tierOf(name, role));
  const best = tiers.reduce((least, tier) => (tier >= 0 && tier < least ? tier : least), Infinity);
  return tiers.flatMap((tier, column) => (tier === best ? [column] : []));
}

/** Whether a column only numbers the rows, so that its numbers are no lengths. */
export function isRowNumber(name: string): boolean {
  return /^(|(edge|line|link|pipe|row|object|osm|f)?(id|no|nr|key|index)|name|label|unnamed0)$/.test(
    bareName(name),
  );
}
