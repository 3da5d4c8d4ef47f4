import type { Plan, PlanAssessment } from "@tree/plan";
import { areaKeys } from "./catchments/draw.js";
import { sharesBlock, sitesBlock } from "./charts.js";
import { notesBlock, stack, titleBlock } from "./legend.js";
import { drawMap, type MapPictureOptions } from "./map.js";
import { markerSymbol } from "./marks.js";
import { planMapOf, type PlanMap, type PlanMapOptions } from "./plan-map.js";
import { listName, siteList, siteLook, sitePins } from "./site-marks.js";
import { svgDocument } from "./svg.js";
import { DEFAULT_WIDTH, themeOf } from "./theme.js";
import type { PlanSource } from "./words/kinds.js";
import { counted } from "./words/numbers.js";
import type { PlanWordOptions } from "./words/options.js";
import { planCaseOf, type PlanCase } from "./words/plan/case.js";
import { wordsOf, type PlanWords } from "./words/plan/plan-words.js";
import { toleranceNote } from "./words/score.js";

/**
 * How to draw a plan. The reading and the plan's options can be spread into this.
 *
 * @category Draw
 */
export interface PlanPlotOptions extends MapPictureOptions, PlanMapOptions, PlanWordOptions {
  /** `false` keeps the list of the new sites out of the legend, for a page with a table of its own. */
  readonly listSites?: boolean | undefined;
}

/** With more nodes than this, their names would only hide the sites'. */
const FEW_NODES = 40;
/** The order in which the sites get room for their names. */
const NAMED_FIRST = ["closed", "new", "yours", "reply", "theirs"];

/**
 * An SVG of a plan: all sites, and the catchment of each after the reply. Under gravity the ground is
 * shaded by the leader's share. A distance table without `places` has no map, and gets bars of the
 * shares and of each site's demand. O(users + edges).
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
  const planCase = planCaseOf(source, plan, assessment, options);
  const words = wordsOf(planCase);
  const map = planMapOf(source, plan, assessment, options);
  const notes = [
    words.status?.isProven === false ? `${words.status.text}.` : [],
    planCase.hasRival && !plan.gravity ? toleranceNote(options, plan.alpha) : [],
  ].flat();
  if (map) return drawPlan(map, planCase, { words, notes }, options);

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

function drawPlan(
  { graph, catchments, nodeOf, look, unplacedUsers }: PlanMap,
  { speaker, plan, assessment }: PlanCase,
  { words, notes }: { words: PlanWords; notes: string[] },
  options: PlanPlotOptions,
): string {
  const { width = DEFAULT_WIDTH, listSites = true, candidates = [] } = options;
  const theme = themeOf(options);
  const all = words.sites.map((row, index) => ({
    ...row,
    site: assessment.sites[index],
    node: nodeOf(row.id),
    look: siteLook(row, theme),
  }));
  const sites = all.flatMap(({ node, ...site }) => (node === undefined ? [] : { ...site, node }));
  const nodesOf = (role: string): string[] =>
    sites.filter(({ look }) => look.role === role).map(({ node }) => node);
  const existing = sitePins(
    {
      ...{ yours: nodesOf("yours"), closed: nodesOf("closed"), theirs: nodesOf("theirs") },
      candidates: candidates.flatMap((id) => nodeOf(String(id)) ?? []),
    },
    theme,
  );
  const added = sites.filter(({ isNew }) => isNew);
  const badgeKeys = (["leader", "follower"] as const).flatMap((side) => {
    const rows = added.filter((row) => row.side === side);
    const text = `${side === "leader" ? "your" : "the rival's"} new sites: ${rows.length}`;
    return rows
      .slice(0, 1)
      .map(({ look }) => ({ text, symbol: markerSymbol(look, theme), width: 19 }));
  });
  const siteNames = new Map<string, string>();
  for (const role of NAMED_FIRST) {
    for (const { site, node } of sites.filter(({ look }) => look.role === role)) {
      const name = site.name || speaker.ownName(site.node);
      if (name && !siteNames.has(node)) siteNames.set(node, name);
    }
  }
  const colourOf = (node: number): string => {
    const area = catchments.areaOf.at(node) ?? -1;
    if (area < 0) return theme.unreached;
    return catchments.shareOf ? theme.faintInk : theme[catchments.areas[area].party];
  };
  const list = added.map(({ site, look, served }) => ({
    look,
    name: listName(speaker, site, site.name),
    figure: served,
  }));
  const unplaced = [
    unplacedUsers > 0 ? counted(unplacedUsers, "user") : [],
    all.length > sites.length ? counted(all.length - sites.length, "site") : [],
  ].flat();
  return drawMap(
    graph,
    { ...options, ...look },
    {
      ...{ catchments, siteNames, headline: words.headline },
      nodeColour: colourOf,
      pins: existing.pins,
      markers: added.map(({ node, look }) => ({ ...look, point: { node } })),
      legend: [[...badgeKeys, ...existing.legend], areaKeys(catchments, theme)],
      list: listSites ? siteList(list, width, theme) : [],
      names: graph.ids.count > FEW_NODES ? "sites" : "all",
      notes: [
        listSites && added.length > 0 ? "The list gives the demand that each new site serves." : [],
        plan.gravity ? "Each outline is where one site has the greatest pull." : [],
        assessment.replied.demand.undecided > 0
          ? "A site's outline takes in the undecided whom it shares, and a new site tints them."
          : [],
        unplaced.length > 0 ? `Not shown, for lack of coordinates: ${unplaced.join(" and ")}.` : [],
        notes,
      ].flat(),
    },
  );
}
