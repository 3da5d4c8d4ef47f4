import type { Choice } from "@tree/voting";
import type { Frame } from "../frame.js";
import { swatch, type LegendItem } from "../legend.js";
import { element, pixels } from "../svg.js";
import type { Theme } from "../theme.js";
import { shadesOf, type Area, type Areas } from "./areas.js";
import { hatchingOf, outlinesOf } from "./outlines.js";
import { rasterOf } from "./raster.js";

/**
 * There are more sites than colours that can be told apart. So the hue tells only the side, and
 * lightness, outlines and hatching tell the rest, as they do in grey print too.
 */
const NEW_TINTS = [0.32, 0.22, 0.44];
const OLD_TINT = 0.09;
const UNDECIDED_TINT = 0.22;

function tintOf({ party, isNew }: Area, shade = 0): string {
  return String(isNew ? NEW_TINTS[shade] : party === "undecided" ? UNDECIDED_TINT : OLD_TINT);
}

const hatchStyle = (theme: Theme): Record<string, string | number> => ({
  stroke: theme.follower,
  "stroke-width": 0.7,
  opacity: "0.3",
});

/** The ground of each area, to lie under the network, and its border, to lie over it. */
export function drawCatchments(
  frame: Frame,
  catchments: Areas,
  theme: Theme,
): { ground: string; borders: string } {
  const { areas, areaOf } = catchments;
  const meanEdge = (frame.totalSpan * frame.scale) / frame.spans.length || 0;
  const margin = Math.min(Math.max(5 * frame.zoom, 0.4 * meanEdge), 16 * frame.zoom);
  const raster = rasterOf(frame, areaOf, 2.8 * margin, margin);
  const outlines = Array.from(outlinesOf(raster));
  const shades = shadesOf(frame.network, catchments, NEW_TINTS.length);
  const grounds = outlines.map(([area, d]) =>
    element("path", {
      d,
      fill: theme[areas[area].party],
      "fill-opacity": tintOf(areas[area], shades[area]),
    }),
  );
  const hatching = hatchingOf(raster, (area) => areas[area].party === "follower");
  const borders = (party: Choice): string => {
    const d = outlines.map(([area, line]) => (areas[area].party === party ? line : "")).join("");
    return d && element("path", { d, stroke: theme[party] });
  };
  return {
    ground: grounds.join("") + (hatching && element("path", { d: hatching, ...hatchStyle(theme) })),
    borders: element(
      "g",
      { class: "catchments", fill: "none", "stroke-width": 1.3, "stroke-linejoin": "round" },
      borders("undecided") + borders("follower") + borders("leader"),
    ),
  };
}

const KINDS: readonly (Area & { readonly text: string })[] = [
  { party: "leader", isNew: true, text: "to your new sites" },
  { party: "leader", isNew: false, text: "to your old sites" },
  { party: "follower", isNew: true, text: "to the rival's new sites" },
  { party: "follower", isNew: false, text: "to the rival's old sites" },
  { party: "undecided", isNew: false, text: "undecided" },
];

/** The legend for the kinds of area that some node is in. */
export function areaKeys({ areas, areaOf }: Areas, theme: Theme): LegendItem[] {
  const used = new Set(areaOf);
  const keys = KINDS.filter(({ party, isNew }) =>
    areas.some((area, index) => used.has(index) && area.party === party && area.isNew === isNew),
  ).map((kind) => areaKey(kind, kind.text, theme));
  const unreached = { text: "unreached", symbol: swatch(theme.unreached, 3) };
  return used.has(-1) ? [...keys, unreached] : keys;
}

export function areaKey(area: Area, text: string, theme: Theme): LegendItem {
  const colour = theme[area.party];
  const look = { fill: colour, "fill-opacity": tintOf(area), stroke: colour };
  const symbol: LegendItem["symbol"] = (x, y) => {
    const d = `M${pixels(x)} ${pixels(y + 1)}l8 -8m-6 14l14 -14m-6 14l6 -6`;
    return (
      element("rect", { x, y: y - 7, width: 16, height: 14, ...look }) +
      (area.party === "follower" ? element("path", { d, stroke: colour }) : "")
    );
  };
  return { text, symbol };
}
