/** A column's name as words in lower case, without accents or anything in brackets. */
export function wordsOf(name: string): string[] {
  return (
    name
      .slice(0, 200)
      .replace(/[([][^()[\]]*[)\]]/g, " ")
      .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2")
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/\p{L}+|\p{N}+/gu) ?? []
  );
}

const anyOf = (words: string): RegExp => new RegExp(`^(${words})$`, "u");

/** A name says what its last noun says: `pipe length` is a length, and `length class` is none. */
interface Meaning {
  readonly noun: RegExp;
  /** What may follow the noun: units, years, and words that change nothing. */
  readonly trailing: RegExp;
  /** Words that make it another quantity, wherever they stand. */
  readonly falseFriend: RegExp;
}

const DERIVED =
  "a?c?cum\\w*|kum\\w*|running|(up|down)(stream)?|dn|us|ds|subtree|id|type|class|code|units?|" +
  "pct|percent|share|ratio|rank|log|norm|normali[sz]ed|delta|change|growth|diff|has|is";
const LINES = "edge|branch|line|pipe|link|arc|segment|road|street|cable|route|section|reach|track";

const LENGTH: Meaning = {
  noun: anyOf(
    `(${LINES}|shape|st|geo|gis)?(lengths?|leng?|lgth|distances?|dist)(k?m|ft|mi)?|\\w*(la?e?nge|lengte)|` +
      "longueur|longitud|lunghezza|comprimento|langd|lengde|distanz|distancia|entfernung|длина",
  ),
  trailing: anyOf(
    `${LINES}|of|the|in|[kcm]?m|k?ft|mi|yd|(kilo)?met(er|re)[sn]?|miles|feet|yards|\\d+|d|` +
      "calc|calculated|measured|actual|gis|leitung|troncon",
  ),
  falseFriend: anyOf(`${DERIVED}|tot|total|sum|per|to|from|max|min|avg|mean|name|text|root|path`),
};

/** Nouns that count something, and so are the unit of their column. */
const COUNTED =
  "users|customers|consumers|clients|voters|inhabitants|residents|households|homes|houses|" +
  "dwellings|people|persons|subscribers|premises|einwohner|haushalte|kunden|wohnungen|" +
  "habitants|habitantes|abitanti|inwoners|menages|logements|hogares|viviendas";

const DEMAND: Meaning = {
  noun: anyOf(
    `${COUNTED}|(base|peak|tot|total)?(demands?|loads?|population|pop)|consumption|einwohnerzahl|` +
      "\\w*(bedarf|verbrauch)|bevoe?lkerung|demand[ae]|poblacion|popolazione|население",
  ),
  trailing: anyOf(
    "total|tot|count|number|sum|served|connected|est|estimate|base|peak|max|avg|average|mean|" +
      "annual|daily|gesamt|in|per|year|yr|day|[kmg]?wh?|[km]va|lps|gpm|mgd|cfs|cmh|[lmshda]|\\d+",
  ),
  falseFriend: anyOf(`${DERIVED}|density|dens|reactive|q|leader|follower|factor|pattern|age`),
};

function means(words: readonly string[], { noun, trailing, falseFriend }: Meaning): boolean {
  const last = words.findLastIndex((word) => noun.test(word) || !trailing.test(word));
  return last >= 0 && noun.test(words[last]) && !words.some((word) => falseFriend.test(word));
}

/** `Pipe length (ft)` and `Leitungslänge` do; `cumulative length` and `length_unit` do not. */
export function saysLength(name: string): boolean {
  const own = name.replace(/[\s_]*(to|from)[\s_]*(parent|next|previous)/i, " ");
  return means(wordsOf(own), LENGTH) && !isRate(name);
}

/** `Number of customers` and `base_demand` do; `demand_pattern` and `upstream load` do not. */
export function saysDemand(name: string): boolean {
  const words = wordsOf(name);
  const phrase = words.join(" ");
  return (
    (means(words, DEMAND) && !isRate(name)) ||
    /^(customer|household|user|resident|home|dwelling|voter) (count|total)$/.test(phrase) ||
    /^((peak|annual|total|connected|average|avg) )?([km]wh?|kva)$/.test(phrase)
  );
}

/** Whether what stands in a name's brackets makes it a density, a share or a running total. */
function isRate(name: string): boolean {
  return /[([][^)\]]*(%|(\/|per )\s*(sq|km|ha|capita|person|m[2²])|cumul|upstream)/i.test(name);
}

/** What a column of demands counts, if its name tells. */
export function countedIn(name: string): string | undefined {
  if (/thousand|million|tausend|\b(1[., ]?)?000s?\b|\bmio\b/i.test(name)) return undefined;
  const words = wordsOf(name);
  if (words.some((word) => /^(tot(al)?)?pop(ulation)?$/.test(word))) return "people";
  const counted = anyOf(COUNTED);
  const noun = words.find((word) => counted.test(word));
  if (noun) return new RegExp(noun, "i").exec(name)?.[0].replace(/^\w+s$/i, noun) ?? noun;
  return words.map((word) => `${word}s`).find((word) => counted.test(word));
}
