import type { Tree, WeightedNetwork } from "@tree/graph";
import type { Plan, PlanAssessment } from "@tree/network";
import { areasOf } from "./catchments/areas.js";
import { areaKeys } from "./catchments/draw.js";
import { sharesBlock, sitesBlock } from "./charts.js";
import { notesBlock, stack, titleBlock } from "./legend.js";
import { drawMap, type MapPictureOptions } from "./map.js";
import { markerSymbol } from "./marks.js";
import { listName, siteList, siteLook, sitePins } from "./site-marks.js";
import { svgDocument } from "./svg.js";
import { DEFAULT_WIDTH, themeOf } from "./theme.js";
import { isTable, type PlanSource } from "./words/kinds.js";
import type { PlanWordOptions } from "./words/options.js";
import { placesFor } from "./words/places.js";
import { planWords, type PlanWords } from "./words/plan/plan-words.js";
import { toleranceNote } from "./words/score.js";

/**
 * How to draw a plan. The reading and the plan's options can be spread into this.
 *
 * @category Draw
 */
export interface PlanPlotOptions extends MapPictureOptions, PlanWordOptions {
  /** `false` keeps the list of the new sites out of the legend, for a page with a table of its own. */
  readonly listSites?: boolean | undefined;
}

/** With more nodes than this, their names would only hide the sites'. */
const FEW_NODES = 40;

/**
 * An SVG of a plan: all sites, and the catchment of each after the reply. A distance table has no
 * map, and gets bars of the shares and of each site's demand. O(users + edges).
 *
 * @example
 * ```ts
 * const plan = planSites(network, rules);
 * plotPlan(network, plan, assessPlan(network, plan), { ...reading, ...rules });
 * ```
 * @category Draw
 */
export function plotPlan(
  source: PlanSource,
  plan: Plan,
  assessment: PlanAssessment,
  options: PlanPlotOptions = {},
): string {
  const words = planWords(source, plan, assessment, options);
  const notes = [
    plan.proven ? [] : "The search was stopped early, so this is not proven.",
    plan.follower.length + (plan.theirs?.length ?? 0) > 0 ? toleranceNote(options, plan.alpha) : [],
  ].flat();
  if (!isTable(source)) return planMap(source, { plan, assessment, words, notes }, options);

  const { title = words.headline, width = DEFAULT_WIDTH } = options;
  const theme = themeOf(options);
  const page = stack([
    titleBlock(title, width),
    sharesBlock(words.stages, width, theme),
    sitesBlock(words.sites, assessment.sites, width, theme),
    notesBlock(notes, width, options),
  ]);
  return svgDocument({ width, height: page.height }, title || words.headline, options, [page.svg]);
}

function planMap(
  graph: Tree | WeightedNetwork,
  about: { plan: Plan; assessment: PlanAssessment; words: PlanWords; notes: string[] },
  options: PlanPlotOptions,
): string {
  const { plan, assessment, words, notes } = about;
  const { width = DEFAULT_WIDTH, listSites = true, candidates } = options;
  const theme = themeOf(options);
  const places = placesFor(graph, options);
  const catchments = areasOf(graph.ids.count, assessment.sites, assessment.allocation);
  const added = words.sites
    .filter(({ isNew }) => isNew)
    .map((row) => ({
      ...row,
      look: siteLook(row, theme),
      name: listName(places, { node: row.id }),
      figure: row.served,
    }));
  const existing = sitePins({ ...plan, candidates }, theme);
  const badgeKeys = (["leader", "follower"] as const).flatMap((side) => {
    const rows = added.filter((row) => row.side === side);
    const text = `${side === "leader" ? "your" : "the rival's"} new sites: ${rows.length}`;
    return rows
      .slice(0, 1)
      .map(({ look }) => ({ text, symbol: markerSymbol(look, theme), width: 19 }));
  });
  const colourOf = (node: number): string => {
    const area = catchments.areaOf[node];
    return theme[area < 0 ? "unreached" : catchments.areas[area].party];
  };
  return drawMap(graph, options, {
    headline: words.headline,
    catchments,
    nodeColour: colourOf,
    pins: existing.pins,
    markers: added.map(({ id, look }) => ({ ...look, point: { node: id } })),
    legend: [[...badgeKeys, ...existing.legend], areaKeys(catchments, theme)],
    list: listSites ? siteList(added, width, theme) : [],
    names: graph.ids.count > FEW_NODES ? "sites" : "all",
    notes:
      listSites && added.length > 0
        ? ["The list gives the demand that each new site serves.", ...notes]
        : notes,
  });
}
