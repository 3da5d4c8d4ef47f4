import type { Plan, PlanAssessment } from "@tree/network";
import { plotShares, plotSites } from "../charts.js";
import { plotPlan } from "../plot-plan.js";
import { isTable, type PlanSource } from "../words/kinds.js";
import { planWords } from "../words/plan/plan-words.js";
import { figureOptions, givenContent, type ReportOptions } from "./options.js";
import { reportPage, type Figure, type ReportContent } from "./page.js";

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
  const { decision, outcome, stages, sites, facts } = planWords(source, plan, assessment, options);
  const when = plan.leader.length + plan.follower.length > 0 ? " once all sites stand" : "";
  const shares: Figure = {
    heading: stages.length > 1 ? "The shares before and after" : "The shares",
    caption: "A side's market is the demand that prefers it, and its part of the undecided.",
    draw: (width) => plotShares(stages, { width }),
  };
  const detail: Figure = isTable(source)
    ? {
        heading: "The sites side by side",
        caption: "A table of distances has no map.",
        draw: (width) => plotSites(sites, assessment.sites, width),
      }
    : {
        heading: "Who goes where",
        caption: `Each outline is the catchment of one site${when}.`,
        draw: (width) =>
          plotPlan(source, plan, assessment, {
            ...figureOptions(options, width),
            listSites: false,
          }),
      };
  return reportPage({
    ...givenContent("Site plan", options),
    ...{ decision, outcome, sites, facts },
    status: statusOf(plan, options.best ?? true),
    shares,
    detail: sites.length > 0 ? detail : undefined,
    sitesCaption: `The demand that each site serves${when}.`,
  });
}

function statusOf({ leader, follower, proven }: Plan, best: boolean): ReportContent["status"] {
  const isSought = best && leader.length > 0;
  if (!isSought && follower.length === 0) return undefined;
  if (!proven) return { text: "Not proven: the search was stopped early", isProven: false };
  return {
    text: isSought ? "Proven to be the best plan" : "Proven to be the rival's best",
    isProven: true,
  };
}
