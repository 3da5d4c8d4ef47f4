import { markerSymbol } from "../marks.js";
import { siteLook } from "../site-marks.js";
import { element, escape } from "../svg.js";
import { themeOf } from "../theme.js";
import type { Fact } from "../words/facts.js";
import { capitalised } from "../words/numbers.js";
import type { SiteRow } from "../words/plan/site-rows.js";
import { SLIM, STYLE, WIDE } from "./style.js";

/** A picture under a heading. It is drawn twice, as text that is scaled to a phone is too small. */
export interface Figure {
  readonly heading: string;
  readonly caption: string;
  readonly draw: (width: number) => string;
}

/** What a report says. All but the figures' SVG is plain text. */
export interface ReportContent {
  readonly subject: string;
  readonly decision: string;
  readonly outcome: string;
  readonly status: { readonly text: string; readonly isProven: boolean } | undefined;
  readonly warnings: readonly string[];
  readonly figures: readonly Figure[];
  /** What the demand of a site means. */
  readonly sitesCaption: string;
  readonly sites: readonly (SiteRow & { readonly look?: "star" | "diamond" | undefined })[];
  readonly facts: readonly Fact[];
  readonly notes: readonly string[];
  readonly command: string | undefined;
  readonly credit: string | undefined;
}

type Site = ReportContent["sites"][number];

/** A city may have thousands of sites today, and the page is for reading. */
const MOST_ROWS = 200;

const tag = (name: string, text: string, style?: string): string =>
  element(name, { class: style }, escape(text));

const section = (heading: string, parts: readonly string[]): string =>
  parts.length > 0 ? element("section", {}, [tag("h2", heading), ...parts].join("\n")) : "";

/** One HTML page that loads nothing and runs nothing. */
export function reportPage(content: ReportContent): string {
  const { subject, decision, status, sites, facts, notes, command, credit } = content;
  const header = [
    tag("p", subject, "subject"),
    tag("h1", decision),
    tag("p", content.outcome, "outcome"),
    status ? tag("p", status.text, status.isProven ? "status" : "status open") : "",
    ...content.warnings.map((warning) => tag("p", warning, "warning")),
  ];
  const rules = facts.map(([label, text]) => tag("dt", label) + tag("dd", text));
  const items = notes.map((note) => tag("li", note));
  const lines = command?.split("\n").map(escape).join("\n");
  const body = [
    element("header", {}, header.filter(Boolean).join("\n")),
    ...content.figures.map(figureSection),
    section("The sites", sites.length > 0 ? siteTables(content) : []),
    section(
      "What is proven, and under which rules",
      rules.length > 0 ? [element("dl", {}, rules.join("\n"))] : [],
    ),
    section(
      "What was assumed and left out in reading",
      items.length > 0 ? [element("ul", {}, items.join("\n"))] : [],
    ),
    section("To repeat it", lines ? [element("pre", {}, lines)] : []),
    tag("footer", `Made with treeloc.${credit ? ` Data: ${credit}` : ""}`),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${tag("title", `${subject}. ${decision}`)}
<style>${STYLE}</style>
</head>
<body>
${body.filter(Boolean).join("\n")}
</body>
</html>
`;
}

function figureSection({ heading, caption, draw }: Figure): string {
  const twins =
    element("div", { class: "wide" }, draw(WIDE)) + element("div", { class: "slim" }, draw(SLIM));
  return section(heading, [tag("p", caption, "aside"), element("figure", {}, twins)]);
}

function siteTables({ sites, sitesCaption }: ReportContent): string[] {
  const groups = [
    { heading: "Your new sites", side: "leader", isNew: true },
    { heading: "The rival's new sites", side: "follower", isNew: true },
    { heading: "Your sites that stand today", side: "leader", isNew: false },
    { heading: "The rival's sites that stand today", side: "follower", isNew: false },
  ];
  const tables = groups.flatMap(({ heading, side, isNew }) => {
    const rows = sites.filter((site) => site.side === side && site.isNew === isNew);
    if (rows.length === 0) return [];
    const shown = isNew ? rows : rows.slice(0, MOST_ROWS);
    const rest = rows.length - shown.length;
    return [
      tag(
        "h3",
        rows.length === 1 ? heading.replace("sites", "site").replace("stand", "stands") : heading,
      ),
      siteTable(shown),
      rest > 0 ? tag("p", `${rest} more are not listed.`) : "",
    ];
  });
  return [tag("p", sitesCaption, "aside"), ...tables];
}

function siteTable(sites: readonly Site[]): string {
  const columns = [
    { label: "Coordinates", style: "coordinates", of: (site: Site) => site.place.coordinates },
    { label: "Serves", style: "figure", of: (site: Site) => site.served },
    { label: "From your old sites", style: "figure", of: (site: Site) => site.fromOwnSites },
  ].filter(({ of }) => sites.some(of));
  const head = [
    tag("th", ""),
    tag("th", "Where"),
    ...columns.map(({ label, style }) => tag("th", label, style)),
  ];
  const rows = sites.map((site) => {
    const cells = columns.map(({ label, style, of }) =>
      element("td", { class: style, "data-label": label }, escape(of(site) ?? "")),
    );
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, icon(site)) + whereCell(site) + cells.join(""),
    );
  });
  const parts =
    element("thead", {}, element("tr", {}, head.join(""))) + element("tbody", {}, rows.join("\n"));
  return element("table", {}, parts);
}

function icon(site: Site): string {
  const theme = themeOf({});
  const look = { ...siteLook(site, theme), ...(site.look && { shape: site.look, mark: "" }) };
  const attributes = {
    viewBox: "0 0 30 30",
    width: 30,
    height: 30,
    role: "img",
    "aria-label": site.title,
  };
  return element("svg", attributes, markerSymbol(look, theme)(7, 15));
}

function whereCell({ id, place: { name, streets } }: Site): string {
  const details = [streets !== name && streets, id !== name && id].filter(Boolean).join(" · ");
  const shown = name === streets ? capitalised(name) : name;
  return element("td", {}, tag("b", shown) + (details && ` ${tag("small", details)}`));
}
