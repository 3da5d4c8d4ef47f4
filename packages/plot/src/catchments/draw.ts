import type { Choice } from "@tree/voting";
import type { Frame } from "../frame.js";
import { swatch, type LegendItem } from "../legend.js";
import { element, pixels } from "../svg.js";
import type { Theme } from "../theme.js";
import { shadesOf, type Area, type Areas, type Side } from "./areas.js";
import { hatchingOf, outlinesOf } from "./outlines.js";
import { groundOf, renumbered, smoothed, type Raster } from "./raster.js";
import { shadedGround, shareKey } from "./shading.js";

/**
 * There are more sites than colours that can be told apart. So the hue tells only the side, and
 * lightness, outlines and hatching tell the rest, as they do in grey print too.
 */
const NEW_TINTS = [0.32, 0.22, 0.44];
const OLD_TINT = 0.09;
const UNDECIDED_TINT = 0.22;
/** Over the grey of the undecided whom a new site shares. */
const SHARED_TINT = "0.14";

type Kind = Pick<Area, "party" | "isNew">;

function tintOf({ party, isNew }: Kind, shade = 0): string {
  return String(isNew ? NEW_TINTS[shade] : party === "undecided" ? UNDECIDED_TINT : OLD_TINT);
}

const hatchStyle = (theme: Theme): Record<string, string | number> => ({
  stroke: theme.follower,
  "stroke-width": 0.7,
  opacity: "0.3",
});

/** The ground of each area, to lie under the network, and each site's border, to lie over it. */
export function drawCatchments(
  frame: Frame,
  catchments: Areas,
  theme: Theme,
): { ground: string; borders: string } {
  const { areas, areaOf, shareOf } = catchments;
  const nodes = groundOf(frame, areaOf.length);
  const raster = smoothed(renumbered(nodes, (node) => areaOf[node]));
  // A site's catchment takes in the undecided whom it shares, so the two sides' may overlap.
  const borders = (side: Side): string[] => {
    const outlines = outlinesOf(renumbered(raster, (area) => areas[area].sites[side]));
    return [false, true].map((isNew) => {
      const d = Array.from(outlines, ([site, line]) =>
        areas[site].isNew === isNew ? line : "",
      ).join("");
      return (
        d && element("path", { d, stroke: theme[side], "stroke-width": isNew ? 2.2 : undefined })
      );
    });
  };
  const [theirs, yours] = [borders("follower"), borders("leader")];
  const shareAt = (node: number): number => (areaOf[node] < 0 ? NaN : (shareOf?.(node) ?? NaN));
  return {
    ground: shareOf
      ? shadedGround(nodes, shareAt, theme)
      : tintedGround(frame, raster, catchments, theme),
    borders: element(
      "g",
      { class: "catchments", fill: "none", "stroke-width": 1.2, "stroke-linejoin": "round" },
      theirs[0] + yours[0] + theirs[1] + yours[1],
    ),
  };
}

function tintedGround(frame: Frame, raster: Raster, catchments: Areas, theme: Theme): string {
  const { areas } = catchments;
  const shades = shadesOf(frame.network, catchments, NEW_TINTS.length);
  const grounds = Array.from(outlinesOf(raster), ([index, d]) => {
    const area = areas[index];
    const fill = (party: Choice, opacity: string): string =>
      element("path", { d, fill: theme[party], "fill-opacity": opacity });
    const sharer = (["leader", "follower"] as const).find(
      (side) =>
        area.party === "undecided" && area.sites[side] >= 0 && areas[area.sites[side]].isNew,
    );
    return (
      fill(area.party, tintOf(area, shades[index])) + (sharer ? fill(sharer, SHARED_TINT) : "")
    );
  });
  const hatching = hatchingOf(raster, (area) => areas[area].party === "follower");
  return grounds.join("") + (hatching && element("path", { d: hatching, ...hatchStyle(theme) }));
}

const KINDS: readonly (Kind & { readonly text: string })[] = [
  { party: "leader", isNew: true, text: "to your new sites" },
  { party: "leader", isNew: false, text: "to your old sites" },
  { party: "follower", isNew: true, text: "to the rival's new sites" },
  { party: "follower", isNew: false, text: "to the rival's old sites" },
  { party: "undecided", isNew: false, text: "undecided" },
];

/** The legend for the kinds of area that some node is in. */
export function areaKeys({ areas, areaOf, shareOf }: Areas, theme: Theme): LegendItem[] {
  const used = new Set(areaOf);
  const keys = shareOf
    ? shareKey(theme)
    : KINDS.filter(({ party, isNew }) =>
        areas.some(
          (area, index) => used.has(index) && area.party === party && area.isNew === isNew,
        ),
      ).map((kind) => areaKey(kind, kind.text, theme));
  const unreached = { text: "unreached", symbol: swatch(theme.unreached, 3) };
  return used.has(-1) ? [...keys, unreached] : keys;
}

export function areaKey(area: Kind, text: string, theme: Theme): LegendItem {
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
