import type { Plan, PlanAssessment } from "@tree/plan";
import { plotShares, plotSites } from "../charts.js";
import { hasMap } from "../plan-map.js";
import { plotPlan } from "../plot-plan.js";
import type { PlanSource } from "../words/kinds.js";
import { planCaseOf, wasStopped } from "../words/plan/case.js";
import { wordsOf } from "../words/plan/plan-words.js";
import { originOf, whenServed } from "../words/plan/site-tables.js";
import { areStagesTelling } from "../words/plan/stages.js";
import type { PlanTable } from "../words/plan/table.js";
import { figureOptions, givenContent, type ReportOptions } from "./options.js";
import { reportPage, type Figure } from "./page.js";

/** The tables before the map and after it. The new sites and the standing ones have richer lists. */
const TABLES: readonly (readonly PlanTable["kind"][])[] = [
  ["closed", "trips", "comparison"],
  ["changes", "brands", "alternatives"],
];

/**
 * A plan as one HTML page, which needs no network, prints well and suits a phone: the decision, the
 * shares, the map, the sites, what is proven and what was assumed. O(users + edges).
 *
 * @example
 * ```ts
 * planReport(network, plan, assessPlan(network, plan), { ...reading, ...rules, name: "town.csv" });
 * ```
 * @category Draw
 */
export function planReport(
  source: PlanSource,
  plan: Plan,
  assessment: PlanAssessment,
  options: ReportOptions = {},
): string {
  const planCase = planCaseOf(source, plan, assessment, options);
  const { decision, outcome, status, stages, sites, tables, facts } = wordsOf(planCase);
  const when = whenServed(planCase).replace(/[()]/g, "");
  const shares: Figure = {
    heading: `${planCase.hasRival ? "The shares" : "Who is reached"}${stages.length > 1 ? " before and after" : ""}`,
    caption: !planCase.hasRival
      ? "The demand that has one of your sites in reach."
      : plan.gravity
        ? "A side's market is the sum of its shares of all users."
        : "A side's market is the demand that prefers it, and its part of the undecided.",
    draw: (width) => plotShares(stages, { width }),
  };
  const detail: Figure = hasMap(source, options)
    ? {
        heading: "Who goes where",
        caption: `${plan.gravity ? "The shade is your share of the demand" : "Each outline is the catchment of one site"}${when}.`,
        draw: (width) =>
          plotPlan(source, plan, assessment, {
            ...figureOptions(options, width),
            listSites: false,
          }),
      }
    : {
        heading: "The sites side by side",
        caption: "A table of distances has a map only if its users and sites have coordinates.",
        draw: (width) => plotSites(sites, assessment.sites, width),
      };
  const origin = originOf(planCase);
  const isStill = !planCase.moves && planCase.replySites === 0;
  return reportPage({
    ...givenContent("Site plan", options),
    ...{ decision, outcome, status, facts },
    sites: sites.map((site) => ({
      ...site,
      ...(isStill && { today: undefined, change: undefined }),
      remark: site.isClosed ? "closes" : origin(site),
    })),
    tables: TABLES.map((kinds) =>
      kinds.flatMap((kind) => tables.filter((table) => table.kind === kind)),
    ),
    wasStopped: wasStopped(planCase) || plan.thinned !== undefined,
    shares: areStagesTelling(planCase) ? shares : undefined,
    detail: sites.length > 0 ? detail : undefined,
    sitesCaption: `The demand that each site serves${when}.`,
  });
}
