import type { Tree, WeightedNetwork } from "@tree/graph";
import type { PartyDemand } from "@tree/voting";
import { areasOf } from "../catchments/areas.js";
import { plotShares } from "../charts.js";
import { drawOutcome, partiesFor } from "../plot-outcome.js";
import { isUnproven, type Answer } from "../words/answer.js";
import { factsOf } from "../words/facts.js";
import { headlineParts } from "../words/headline.js";
import { PARTIES, speakerFor } from "../words/phrases.js";
import { siteRows } from "../words/plan/site-rows.js";
import { planSpeaker } from "../words/plan/speaker.js";
import { stagePart, type Stage } from "../words/plan/stages.js";
import { followerTitle, leaderTitle } from "../words/sites.js";
import { figureOptions, givenContent, type OutcomeReportOptions } from "./options.js";
import { outcomeSites } from "./outcome-sites.js";
import { reportPage } from "./page.js";
import type { ListedSite } from "./site-table.js";

/**
 * The answer for one site as one HTML page, like that of `planReport`. O(nodes + edges).
 *
 * @example
 * ```ts
 * outcomeReport(tree, solve(tree), { gain: simpson, best: true, name: "valley.csv" });
 * ```
 * @throws `TreeError` if `parties` or `today` is needed and missing.
 * @category Draw
 */
export function outcomeReport(
  graph: Tree | WeightedNetwork,
  answer: Answer,
  options: OutcomeReportOptions = {},
): string {
  const speaker = speakerFor(graph, options);
  const parties = partiesFor(graph, answer, options);
  const { sites, choices } = outcomeSites(graph, answer, parties, options.today);
  const catchments = areasOf(graph.ids.count, sites, choices);

  const before = sites.some(({ isNew }) => !isNew) ? options.today?.today.demand : undefined;
  const stage = (title: string, demand: PartyDemand): Stage => ({
    title,
    parts: PARTIES.map((party) => stagePart(speaker, party, demand[party])),
  });
  const after = answer.follower ? "With your site and the rival's" : "With your site";
  const stages = [before ? stage("Today", before) : [], stage(after, answer.demand)].flat();
  const rows = siteRows(planSpeaker(graph, options), sites).map((row, index): ListedSite => {
    // Today's figures count the undecided, and those of one site's answer do not.
    if (!row.isNew) return { ...row, today: undefined, change: undefined };
    const { point } = sites[index];
    const along = "node" in point ? undefined : speaker.point(point);
    return row.side === "leader"
      ? { ...row, along, shape: "star", title: leaderTitle(speaker, answer) }
      : { ...row, along, shape: "diamond", title: followerTitle(answer) };
  });

  const [decision, outcome] = headlineParts(speaker, answer);
  const isProven = !isUnproven(answer);
  const proof = isProven
    ? "Proven to be the best site"
    : "Not proven: the search was stopped early";
  return reportPage({
    ...givenContent("Site choice", options),
    ...{ decision, outcome, wasStopped: !isProven },
    status: speaker.best || !isProven ? { text: proof, isProven } : undefined,
    detail: {
      heading: "Who goes where",
      caption: "Each outline is the catchment of one site once all sites stand.",
      draw: (width) =>
        drawOutcome(graph, answer, { ...figureOptions(options, width), parties }, catchments),
    },
    shares: {
      heading: before ? "The shares before and after" : "The shares",
      caption: `The demand that prefers each side.${before ? "" : " Today neither has a site."}`,
      draw: (width) => plotShares(stages, { width }),
    },
    sitesCaption: "The demand that prefers each site once all sites stand, without the undecided.",
    sites: rows,
    facts: factsOf(speaker, answer, { before }),
  });
}
