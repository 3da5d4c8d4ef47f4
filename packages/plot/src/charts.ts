import type { SiteMarket } from "@tree/plan";
import { BOLD, legendBlock, stack, swatch, type Block } from "./legend.js";
import { markerSymbol } from "./marks.js";
import { siteLook } from "./site-marks.js";
import { element, shorten, svgDocument, text, textWidth } from "./svg.js";
import { DEFAULT_WIDTH, MARGIN, themeOf, type PictureOptions, type Theme } from "./theme.js";
import { percent } from "./words/numbers.js";
import type { SiteRow } from "./words/plan/site-rows.js";
import type { Stage, StagePart } from "./words/plan/stages.js";

const BAR = 26;
const SITES_TITLE = "The demand that each site serves";
const MOST_BARS = 60;
/** Each side grows from its own end, so that both can be compared from stage to stage. */
const ORDER: readonly StagePart["party"][] = ["leader", "undecided", "unreached", "follower"];

/**
 * An SVG of the shares, with a bar for each stage. O(stages).
 *
 * @param stages - The `stages` of `planWords`.
 * @category Draw
 */
export function plotShares(stages: readonly Stage[], options: PictureOptions = {}): string {
  const { width = DEFAULT_WIDTH } = options;
  const { svg, height } = sharesBlock(stages, width, themeOf(options));
  const description = stages.map(
    ({ title, parts }) =>
      `${title}: ${parts.map(({ name, text }) => `${text} ${name}`).join(", ")}.`,
  );
  return svgDocument({ width, height }, description.join(" "), options, [svg]);
}

export function sharesBlock(stages: readonly Stage[], width: number, theme: Theme): Block {
  const ordered = stages.map(({ parts }) =>
    parts.toSorted((a, b) => ORDER.indexOf(a.party) - ORDER.indexOf(b.party)),
  );
  // With two weights the parts are of different wholes, and each gets a bar of its own.
  const areOneWhole = ordered.every(
    (parts) => percent(parts.reduce((sum, { fraction }) => sum + fraction, 0) / 2, 1) === "50%",
  );
  const blocks = stages.flatMap(({ title }, index): Block[] => [
    { svg: text(title, MARGIN, 24, { "font-weight": "bold" }), height: 31 },
    ...(areOneWhole ? [ordered[index]] : ordered[index].map((part) => [part])).map((parts) =>
      bar(parts, width, theme),
    ),
  ]);
  const present = (ordered.at(0) ?? []).filter((_, i) =>
    ordered.some((parts) => parts[i].fraction > 0),
  );
  const keys = present.map(({ party, name }) => ({
    text: name,
    symbol: swatch(colourOf(party, theme), 12),
  }));
  return stack([...blocks, legendBlock([keys], width)]);
}

/** No stage has both kinds of users that are nobody's, so one pale grey does for them. */
function colourOf(party: StagePart["party"], theme: Theme): string {
  return theme[party === "undecided" ? "unreached" : party];
}

function bar(parts: readonly StagePart[], width: number, theme: Theme): Block {
  const room = width - 2 * MARGIN;
  const [shapes, labels]: string[][] = [[], []];
  let x = MARGIN;
  let hasLineBelow = false;
  for (const { party, name, fraction, text: figure } of parts.filter((part) => part.fraction > 0)) {
    const size = fraction * room;
    const edge = { stroke: theme.paper };
    shapes.push(
      element("rect", { x, y: 0, width: size, height: BAR, fill: colourOf(party, theme), ...edge }),
    );
    const isSide = party === "leader" || party === "follower";
    const short = percent(fraction, 1);
    const label = [`${name}: ${figure}`, figure, short].find(
      (option) => BOLD * textWidth(option) + 10 < size,
    );
    const look = isSide ? { fill: theme.paper, "font-weight": "bold" } : {};
    if (label) labels.push(text(label, x + size / 2, 17.5, { "text-anchor": "middle", ...look }));
    else if (isSide) {
      const isLeft = x + size / 2 < width / 2 && (party === "leader" || parts.length === 1);
      const anchor = { "text-anchor": isLeft ? "start" : "end" };
      labels.push(text(`${name}: ${figure}`, isLeft ? x : x + size, BAR + 14, anchor));
      hasLineBelow = true;
    }
    x += size;
  }
  const track = element("rect", {
    x: MARGIN,
    y: 0.5,
    width: room,
    height: BAR - 1,
    fill: "none",
    stroke: theme.rule,
  });
  return { svg: track + shapes.join("") + labels.join(""), height: BAR + (hasLineBelow ? 16 : 2) };
}

/** The bars of {@link sitesBlock} as a picture of their own. */
export function plotSites(
  rows: readonly SiteRow[],
  markets: readonly SiteMarket[],
  width: number,
): string {
  const { svg, height } = sitesBlock(rows, markets, width, themeOf({}));
  return svgDocument({ width, height }, SITES_TITLE, {}, [svg]);
}

/** A bar for the demand of each site. The pale part of a new one was yours already. */
export function sitesBlock(
  siteRows: readonly SiteRow[],
  markets: readonly SiteMarket[],
  width: number,
  theme: Theme,
): Block {
  const sites = siteRows.map((row, index) => ({ ...row, market: markets[index] }));
  const shown = sites.toSorted((a, b) => Number(b.isNew) - Number(a.isNew)).slice(0, MOST_BARS);
  const most = shown.reduce((value, { market }) => Math.max(value, market.served), 0) || 1;
  const left = MARGIN + 30;
  const room = width - MARGIN - left;
  const rows = shown.map((site): Block => {
    const { served } = site.market;
    const fromOwnSites = site.fromOwnSites ? site.market.fromOwnSites : 0;
    const look = siteLook(site, theme);
    const part = (start: number, amount: number, opacity: string): string =>
      element("rect", {
        ...{ x: left + (room * start) / most, y: 20, width: (room * amount) / most, height: 10 },
        ...{ fill: look.colour, opacity },
      });
    const name = `${site.place.name}${site.isNew ? "" : site.isClosed ? " (closes)" : " (stands today)"}`;
    const parts = [
      markerSymbol(look, theme)(MARGIN + 3, 18),
      text(shorten(name, room - textWidth(`: ${site.served}`)) + `: ${site.served}`, left, 14),
      part(0, served - fromOwnSites, "1") + part(served - fromOwnSites, fromOwnSites, "0.35"),
    ];
    return { svg: parts.join(""), height: 38 };
  });
  const isTaken = shown.some(({ side, market }) => side === "leader" && market.fromOwnSites > 0);
  const remarks = [
    isTaken ? "The pale part is taken from your old sites." : [],
    shown.length < sites.length ? `${sites.length - shown.length} more sites are not shown.` : [],
  ].flat();
  const faint = { "font-size": 12, fill: theme.faintInk };
  return stack([
    {
      svg: text(SITES_TITLE, MARGIN, 26, { "font-weight": "bold" }),
      height: 36,
    },
    ...rows,
    ...remarks.map((remark) => ({ svg: text(remark, MARGIN, 14, faint), height: 16 })),
  ]);
}
