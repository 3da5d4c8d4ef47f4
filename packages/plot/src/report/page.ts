import { element, escape } from "../svg.js";
import type { Fact } from "../words/facts.js";
import type { PlanTable } from "../words/plan/table.js";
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
  readonly title: string | undefined;
  readonly decision: string;
  readonly outcome: string;
  readonly status: { readonly text: string; readonly isProven: boolean } | undefined;
  readonly warnings: readonly string[];
  readonly shares: Figure | undefined;
  /** Those that come before the map, and those after it. */
  readonly tables?: readonly (readonly PlanTable[])[];
  /** The map, or what stands in for it. */
  readonly detail: Figure | undefined;
  /** What the demand of a site means. */
  readonly sitesCaption: string;
  readonly sites: readonly ListedSite[];
  readonly facts: readonly Fact[];
  readonly notes: readonly string[];
  readonly command: string | undefined;
  /** Whether the search was cut short, so that it may end elsewhere another time. */
  readonly wasStopped: boolean;
  readonly credit: string | undefined;
}

const section = (heading: string, parts: readonly string[]): string =>
  parts.length > 0 ? element("section", {}, [tag("h2", heading), ...parts].join("\n")) : "";

const MAY_DIFFER =
  "The search did not come to a proof, and how far it gets depends on the machine and its load. So this command may give another plan.";

/** One HTML page that loads nothing and runs nothing. */
export function reportPage(content: ReportContent): string {
  const { subject, title, decision, status, sites, facts, notes, command, credit } = content;
  const [early = [], late = []] = content.tables ?? [];
  const header = [
    tag("p", subject, "subject"),
    tag("h1", title || decision),
    title ? tag("p", decision, "decision") : "",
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
    content.shares && figureSection(content.shares),
    // On paper the map cannot be split, so the table that can be fills the first page.
    siteSection("The new sites", true),
    ...early.map(tableSection),
    content.detail && figureSection(content.detail),
    ...late.map(tableSection),
    section(
      "What is proven, and under which rules",
      rules.length > 0 ? [element("dl", {}, rules.join("\n"))] : [],
    ),
    section(
      "What was assumed and left out in reading",
      items.length > 0 ? [element("ul", {}, items.join("\n"))] : [],
    ),
    section(
      "To repeat it",
      lines
        ? [element("pre", {}, lines), content.wasStopped ? tag("p", MAY_DIFFER, "aside") : ""]
        : [],
    ),
    siteSection("The sites that stand today", false),
    tag("footer", `Made with treeloc.${credit ? ` Data: ${credit}` : ""}`),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${tag("title", `${title || subject}. ${decision}`)}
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

function tableSection({ title, caption, columns, rows }: PlanTable): string {
  const styleOf = (index: number): string | undefined =>
    index === 0 ? "where" : columns[index].isFigure ? "figure" : "words";
  const head = columns.map(({ name }, index) => tag("th", name, styleOf(index)));
  const body = rows.map((row) => {
    const cells = row.map((cell, index) =>
      element("td", { class: styleOf(index), "data-label": columns[index].name }, escape(cell)),
    );
    return element("tr", {}, cells.join(""));
  });
  const parts =
    element("thead", {}, element("tr", {}, head.join(""))) + element("tbody", {}, body.join("\n"));
  return section(title, [
    caption ? tag("p", caption, "aside") : "",
    element("table", { class: "plain" }, parts),
  ]);
}
