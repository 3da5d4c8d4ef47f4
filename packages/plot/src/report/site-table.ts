import { markerSymbol } from "../marks.js";
import { siteLook } from "../site-marks.js";
import { element, escape } from "../svg.js";
import { themeOf } from "../theme.js";
import { capitalised } from "../words/numbers.js";
import type { SiteRow } from "../words/plan/site-rows.js";
import { tag } from "./tag.js";

export interface ListedSite extends SiteRow {
  /** Its mark on the map, if that is not the one that it would have in a plan. */
  readonly shape?: "star" | "diamond";
  /** Where on its edge it lies, if it is on no node. */
  readonly along?: string | undefined;
  /** "given", "chosen" or "closes". */
  readonly remark?: string | undefined;
}

/** A city may have thousands of sites today, and the page is for reading. */
const MOST_OLD_SITES = 200;

const GROUPS = [
  { heading: "Yours", side: "leader" },
  { heading: "The rival's", side: "follower" },
];

const COLUMNS = [
  {
    label: "Coordinates",
    style: "coordinates",
    of: (site: SiteRow) => (site.today ? undefined : site.place.coordinates),
  },
  { label: "Cost", style: "figure", of: (site: SiteRow) => site.cost },
  { label: "Today", style: "figure", of: (site: SiteRow) => site.today },
  { label: "Serves", style: "figure", of: (site: SiteRow) => site.served },
  {
    label: "Of that, from your old sites",
    style: "figure",
    of: (site: SiteRow) => site.fromOwnSites,
  },
  { label: "Change", style: "figure", of: (site: SiteRow) => site.change },
];

/** A table of sites, yours first. It has only the columns that some site fills. */
export function siteTable(sites: readonly ListedSite[]): string {
  const columns = COLUMNS.filter(({ of }) => sites.some(of));
  const across = (text: string): string =>
    element("tr", { class: "group" }, element("th", { colspan: columns.length + 2 }, escape(text)));
  const row = (site: ListedSite): string => {
    const cells = columns.map(({ label, style, of }) =>
      element("td", { class: style, "data-label": label }, escape(of(site) ?? "")),
    );
    return element(
      "tr",
      {},
      element("td", { class: "mark" }, icon(site)) + where(site) + cells.join(""),
    );
  };
  const groups = GROUPS.flatMap(({ heading, side }) => {
    const all = sites.filter((site) => site.side === side);
    if (all.length === 0) return [];
    const shown = all.filter(({ isNew }, index) => isNew || index < MOST_OLD_SITES);
    const cut = shown.length < all.length ? `: the first ${shown.length} of ${all.length}` : "";
    const rows = [across(heading + cut)].concat(shown.map(row));
    return element("tbody", {}, rows.join("\n"));
  });
  const head = columns.map(({ label, style }) => tag("th", label, style)).join("");
  const header = element("tr", {}, element("th", { colspan: 2 }, "Where") + head);
  return element("table", {}, [element("thead", {}, header), ...groups].join("\n"));
}

function icon(site: ListedSite): string {
  const theme = themeOf({});
  const look = { ...siteLook(site, theme), ...(site.shape && { shape: site.shape, mark: "" }) };
  const size = { viewBox: "0 0 30 30", width: 30, height: 30 };
  return element(
    "svg",
    { ...size, role: "img", "aria-label": site.title },
    markerSymbol(look, theme)(7, 15),
  );
}

function where(site: ListedSite): string {
  const { id, along, brand, size, remark } = site;
  const { name, streets } = site.place;
  const details = [
    remark,
    brand,
    size && `size ${size}`,
    streets !== name && streets,
    site.today && site.place.coordinates,
    along ?? (id !== name && `id ${id}`),
  ]
    .filter(Boolean)
    .join(" · ");
  const shown = name === streets ? capitalised(name) : name;
  return element(
    "td",
    { class: "where" },
    escape(shown) + (details && ` ${tag("small", details)}`),
  );
}
