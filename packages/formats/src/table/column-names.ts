import { saysDemand, saysLength } from "./name-words.js";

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

const PLACE = `(${THING}|manhole|mh|structure|station|stop|pole|site|place|location|city|town|village|intersection|terminal|knoten|schacht|ort|n(oe|œ)ud|nodo)`;
const KEY = "(id|name|no|nr|num|number|code|key|ref|label|index|idx)";

/** @param weakWords - Those that name an end only beside a word for a node. */
const endWords = (words: string, weakWords: string, suffixes: string): RegExp =>
  new RegExp(
    `^((${words})${PLACE}?|(${weakWords})${PLACE}|(${PLACE}${KEY}?|${KEY})(${words}|${suffixes}))${KEY}?$`,
  );

/** One kind of name for a role. */
interface Tier {
  /** A pattern for the bare name, or a test of the name as it is. */
  readonly fits: RegExp | ((name: string) => boolean);
  /** A `loose` name has the right words among others. A `vague` one could mean anything. */
  readonly kind?: "loose" | "vague";
}

/** The usual names of each role, most telling first. A later tier counts only if no earlier one fits. */
const NAMES: Record<Role, readonly Tier[]> = {
  from: [
    { fits: endNames("from|source|src|start|origin|upstream|f(?=node|bus)", "1|a|from|start") },
    { fits: /^(u|tail|von)$/ },
    {
      fits: endWords(
        "from|source|src|start(ing)?|begin(ning)?|origin|upstream|von|anfangs?|origen|amont",
        "up|us|fr|frm|inlet|sending|init|initial|first",
        "1|a|i|up",
      ),
      kind: "loose",
    },
  ],
  to: [
    { fits: endNames("to|target|dst|dest|destination|end|downstream|t(?=node|bus)", "2|b|to|end") },
    { fits: /^(v|head|nach)$/ },
    {
      fits: endWords(
        "to|target|dst|dest|destination|end(ing)?|finish|downstream|nach|bis|ende|ziel|destino|aval",
        "down|ds|dn|outlet|receiving|term|terminal|final|second|stop",
        "2|b|j|down",
      ),
      kind: "loose",
    },
  ],
  length: [
    {
      fits: new RegExp(
        `^(edge|branch|line|pipe|link|arc|segment)?(length|len|dist|distance|l(ä|ae)nge|longueur)${UNIT}$`,
      ),
    },
    { fits: /^(shapeleng(th)?|km|met(er|re)s|miles)$/ },
    { fits: saysLength, kind: "loose" },
    { fits: /^(weight|cost)$/, kind: "vague" },
  ],
  id: [
    { fits: new RegExp(`^(${THING}|child)(id|name|no)?$`) },
    { fits: /^(id|comid|key)$/ },
    { fits: /^(name|label)$/ },
  ],
  parent: [
    { fits: /^(parent(node)?(id|name)?|tocomid|toid|nextdown)$/ },
    {
      fits: new RegExp(
        `^((parent|predecessor|vorg(ä|ae)nger|nextdown(stream)?)${PLACE}?${KEY}?|${KEY}parent|fedfrom|flowsto|dslinkno)$`,
      ),
      kind: "loose",
    },
  ],
  demand: [
    {
      fits: /^(demand|population|pop|load|users|customers|voters|inhabitants|residents|households)(kw|mw|kwh)?$/,
    },
    { fits: /^(kw|pkw|pmw|pload)$/ },
    { fits: saysDemand, kind: "loose" },
    { fits: /^(value|weight|size)$/, kind: "vague" },
  ],
  leaderDemand: [{ fits: /^leaderdemand$/ }],
  followerDemand: [{ fits: /^followerdemand$/ }],
  followerShare: [{ fits: /^followershare$/ }],
  x: [{ fits: /^(lon|lng|long|longitude)$/ }, { fits: /^(x|xcoord|easting)$/ }],
  y: [{ fits: /^(lat|latitude)$/ }, { fits: /^(y|ycoord|northing)$/ }],
  geometry: [{ fits: /^(geometry|wkt)$/ }],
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
  // A header that leaves a column without a name can also be counted off, from 1.
  return names[0] === "" ? names.flatMap((_, i) => (String(i + 1) === wanted ? [i] : [])) : [];
}

/** How telling a name is of a role: 0 is best, and -1 means not at all. */
export function tierOf(name: string, role: Role): number {
  const bare = bareName(name);
  return NAMES[role].findIndex(({ fits }) =>
    fits instanceof RegExp ? fits.test(bare) : fits(name),
  );
}

/** How a name fits a role, if it does. */
export function fitOf(name: string, role: Role): "usual" | "loose" | "vague" | undefined {
  const tier = tierOf(name, role);
  return tier < 0 ? undefined : (NAMES[role][tier].kind ?? "usual");
}

/** Whether a name says that its column has a role, as `Road length` does and `weight` does not. */
export function isTelling(name: string, role: Role): boolean {
  return (fitOf(name, role) ?? "vague") !== "vague";
}

const PLACE_NAME = new RegExp(`(${PLACE}${KEY}?|^(where|at))$`);

/** Whether a column is called like one that holds nodes, such as `connection_node` or `Village`. */
export function namesAPlace(name: string): boolean {
  return PLACE_NAME.test(bareName(name));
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
