import type { Wording } from "@tree/graph";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { bareName, columnsCalled } from "../table/column-names.js";
import type { Table } from "../table/table.js";
import { counted, quote, quoteAll } from "../words.js";
import { BRAND, ownBrands } from "./site-columns.js";
import type { DraftSite } from "./site-rows.js";

const MOST_OFFERED = 6;

/** A brand without what people type in several ways: letter case, spaces and a full stop at the end. */
const folded = (brand: string): string =>
  brand
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+|\.\s*$/g, "");

/** Divides all sites that stand into the leader's and the rival's, by the option `brand`. */
export function splitByBrand(
  sites: readonly DraftSite[],
  tables: readonly Table[],
  context: Context,
): Record<"yours" | "theirs", DraftSite[]> {
  const { report } = context;
  const files = tables.map(({ name }) => name).join(", ");
  const own = ownBrands(context);
  if (!own) {
    throw report.fatal(
      "invalid-option",
      files,
      say`${option("existing")} has the sites of both sides. Say which are yours with ${brandChoices(sites, tables)}.`,
    );
  }
  for (const { name, columns } of tables) {
    if (columnsCalled(columns, own.column).length > 0) continue;
    throw report.fatal(
      "invalid-input",
      name,
      say`there is no column ${quote(own.column)}. Give ${option("brand")} one of ${quoteAll(columns)}, with the value that marks your sites.`,
    );
  }

  // A brand is spelt as in its first row.
  const spellings = new Map<string, string>();
  for (const { brand } of sites)
    if (brand !== undefined && !spellings.has(folded(brand))) spellings.set(folded(brand), brand);
  const absent = own.values.find((value) => !spellings.has(folded(value)));
  if (absent !== undefined) {
    throw report.fatal(
      "invalid-input",
      files,
      say`no row has ${quote(absent)} in ${quote(own.column)}, which has ${quoteAll([...spellings.values()]) || "no values"}. Correct ${option("brand")}. If none of these sites is yours, give the file as ${option("theirs")}.`,
    );
  }

  const values = own.values.map(folded);
  const sides = { yours: [] as DraftSite[], theirs: [] as DraftSite[] };
  for (const site of sites) {
    const key = folded(site.brand ?? "");
    const side = values.includes(key) ? sides.yours : sides.theirs;
    side.push(site.brand === undefined ? site : { ...site, brand: spellings.get(key) });
  }
  report.note(
    `${files} has ${counted(sides.yours.length, "site")} of yours, and ${sides.theirs.length} of the rival's.`,
  );
  const blanks = sites.filter(({ brand }) => brand === undefined).length;
  if (blanks > 0)
    report.warn(
      `${quote(own.column)} is empty for ${counted(blanks, "site")} of ${files}, which went to the rival. Fill it in where a site is yours.`,
    );
  return sides;
}

/** The file's own brands as remedies, where it has a column of a few. */
function brandChoices(sites: readonly DraftSite[], tables: readonly Table[]): Wording {
  const column = tables[0].columns.find((name) => BRAND.test(bareName(name)));
  const brands = Array.from(new Set(sites.flatMap(({ brand }) => brand ?? [])));
  if (column === undefined || brands.length === 0 || brands.length > MOST_OFFERED)
    return [option("brand", "COLUMN=VALUE")];
  return brands.flatMap((brand) => [" or ", option("brand", `${column}=${brand}`)]).slice(1);
}
