import { element, escape } from "../svg.js";
import type { Fact } from "../words/facts.js";
import { siteTable, type ListedSite } from "./site-table.js";
import { SLIM, STYLE, WIDE } from "./style.js";
import { tag } from "./tag.js";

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
  readonly shares: Figure;
  /** The map, or what stands in for it. */
  readonly detail: Figure | undefined;
  /** What the demand of a site means. */
  readonly sitesCaption: string;
  readonly sites: readonly ListedSite[];
  readonly facts: readonly Fact[];
  readonly notes: readonly string[];
  readonly command: string | undefined;
  readonly credit: string | undefined;
}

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
  const siteSection = (heading: string, areNew: boolean): string => {
    const listed = sites.filter(({ isNew }) => isNew === areNew);
    const caption = tag("p", content.sitesCaption, "aside");
    return section(heading, listed.length > 0 ? [caption, siteTable(listed)] : []);
  };
  const body = [
    element("header", {}, header.filter(Boolean).join("\n")),
    figureSection(content.shares),
    // On paper the map cannot be split, so the table that can be fills the first page.
    siteSection("The new sites", true),
    content.detail && figureSection(content.detail),
    section(
      "What is proven, and under which rules",
      rules.length > 0 ? [element("dl", {}, rules.join("\n"))] : [],
    ),
    section(
      "What was assumed and left out in reading",
      items.length > 0 ? [element("ul", {}, items.join("\n"))] : [],
    ),
    section("To repeat it", lines ? [element("pre", {}, lines)] : []),
    siteSection("The sites that stand today", false),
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
