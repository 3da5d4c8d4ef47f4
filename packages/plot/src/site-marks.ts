import type { Point } from "@tree/graph";
import type { LegendItem } from "./legend.js";
import { markerSymbol, type Look, type Pins } from "./marks.js";
import { shorten, textWidth } from "./svg.js";
import { MARGIN, type Theme } from "./theme.js";
import type { Places } from "./words/places.js";
import type { SiteRow } from "./words/plan/site-rows.js";

type Ids = readonly (string | number)[] | undefined;

/** More candidates than this get a small ring. */
const FEW_CANDIDATES = 12;

/** The look of a site in a plan. Shape and colour both tell the side. */
export function siteLook(
  site: Pick<SiteRow, "side" | "isNew" | "mark" | "isClosed">,
  theme: Theme,
): Look {
  const { side, isNew, mark } = site;
  const colour = theme[side];
  if (site.isClosed) return { colour, shape: "cross", role: "closed" };
  if (side === "leader")
    return isNew
      ? { colour, mark, shape: "disc", role: "new" }
      : { colour, shape: "square", role: "yours" };
  return isNew
    ? { colour, mark, shape: "lozenge", role: "reply" }
    : { colour, shape: "triangle", role: "theirs" };
}

/** The pins of the candidates and of the sites that stand already, with their legend. */
export function sitePins(
  {
    candidates = [],
    yours = [],
    closed = [],
    theirs = [],
  }: Partial<Record<"candidates" | "yours" | "closed" | "theirs", Ids>>,
  theme: Theme,
): { pins: Pins[]; legend: LegendItem[] } {
  const standing = (side: SiteRow["side"], isClosed?: true): Look =>
    siteLook({ side, isNew: false, mark: "", isClosed }, theme);
  const ring = candidates.length > FEW_CANDIDATES ? "ringlet" : "ring";
  const kinds: (Pins & { text: string })[] = [
    { text: "your sites that close", nodes: closed, ...standing("leader", true) },
    {
      text: `your sites ${closed.length > 0 ? "that stay" : "today"}`,
      nodes: yours,
      ...standing("leader"),
    },
    { text: "the rival's sites today", nodes: theirs, ...standing("follower") },
    {
      text: "candidates",
      nodes: candidates,
      shape: ring,
      colour: ring === "ring" ? theme.ink : theme.faintInk,
      role: "candidate",
    },
  ];
  const pins = kinds.filter(({ nodes }) => nodes.length > 0);
  const legend = pins.map((kind) => ({
    text: `${kind.text}: ${new Set(kind.nodes).size}`,
    symbol: markerSymbol(kind, theme),
  }));
  return { pins, legend };
}

/** A site's name where room is short, or nothing if it has only ids that reading made up. */
export function calloutName({ place, ownName }: Places, point: Point): string {
  const { name, streets } = place(point);
  if (name === streets) return name.replace(/^corner of /, "");
  return ("node" in point ? [point.node] : [point.from, point.to]).every(ownName) ? name : "";
}

/** The same for a list, with the streets after a name, and the coordinates where there is neither. */
export function listName(places: Places, site: Point, ownName = ""): string {
  const { name, streets, coordinates = name } = places.place(site);
  const own = ownName || (name === streets ? "" : calloutName(places, site));
  if (!own) return calloutName(places, site) || coordinates;
  return streets ? `${own}, ${streets}` : own;
}

/** Sites with a figure each, as legend items in as many columns as fit. */
export function siteList(
  rows: readonly { readonly look: Look; readonly name: string; readonly figure: string }[],
  width: number,
  theme: Theme,
): LegendItem[] {
  const [room, indent, gap] = [width - 2 * MARGIN, 30, 14];
  const widest = rows.reduce(
    (most, { name, figure }) => Math.max(most, textWidth(`${name}: ${figure}`)),
    0,
  );
  const columns = Math.max(1, Math.floor(room / Math.min(400, indent + widest + gap)));
  const cell = Math.floor(room / columns);
  return rows.map(({ look, name, figure }) => {
    const roomForName = cell - indent - textWidth(`: ${figure}`) - (columns > 1 ? gap : 0);
    const text = `${columns > 1 ? shorten(name, roomForName) : name}: ${figure}`;
    return { text, symbol: markerSymbol(look, theme), width: 19, cell };
  });
}
