import type { Wording } from "@tree/graph";
import type { Plan, PlanAssessment } from "@tree/plan";
import type { Fact } from "../facts.js";
import type { PlanSource } from "../kinds.js";
import { capitalised } from "../numbers.js";
import type { PlanWordOptions } from "../options.js";
import { planCaseOf, type PlanCase } from "./case.js";
import { claimsOf } from "./claims.js";
import { decisionOf, statusOf, type PlanStatus } from "./decision.js";
import { outcomeOf } from "./outcome.js";
import { doubtsOn, remarksOn } from "./remarks.js";
import { rulesOf } from "./rules.js";
import { servingSites, siteRows, type SiteRow } from "./site-rows.js";
import { brandsTable, siteTables, tripsTable } from "./site-tables.js";
import { areStagesTelling, stagesOf, type Stage } from "./stages.js";
import { figures, tableLines, words, type PlanTable } from "./table.js";
import { alternativesTable, comparisonTable } from "./variants.js";

/**
 * A plan in a planner's terms. All is plain text: escape it before it goes into HTML.
 *
 * @category Draw
 */
export interface PlanWords {
  /** "Best plan: open 2 sites, at Mill and on High Street." */
  readonly decision: string;
  /** "Whichever site the rival adds, you keep at least 59% of the market, against 31% if you do nothing." */
  readonly outcome: string;
  /** The decision and the outcome together. */
  readonly headline: string;
  /** What is proven, as a badge. A plan that was given is called the best only if it is. */
  readonly status?: PlanStatus | undefined;
  /** The market today, if you do nothing, with the plan, and after the reply. A side that adds none has no stage. */
  readonly stages: readonly Stage[];
  /** All sites, in the order of the assessment's. */
  readonly sites: readonly SiteRow[];
  /** The tables that apply, in the order in which to read them. */
  readonly tables: readonly PlanTable[];
  /** The worst case, what is proven, and the rules. */
  readonly facts: readonly Fact[];
  /** All of the above, laid out for a terminal. */
  readonly lines: readonly string[];
  /** What a reader must know besides, such as how to search longer. */
  readonly remarks: readonly Wording[];
  /** Where the result suggests that a rule is missing, such as `exclusive`. */
  readonly doubts: readonly Wording[];
}

/**
 * The words for a plan on a network or a distance table. O(users), and O(edges) with streets.
 *
 * @example
 * ```ts
 * const plan = planSites(network, rules);
 * planWords(network, plan, assessPlan(network, plan), rules).headline;
 * ```
 * @category Draw
 */
export function planWords(
  source: PlanSource,
  plan: Plan,
  assessment: PlanAssessment,
  options: PlanWordOptions = {},
): PlanWords {
  return wordsOf(planCaseOf(source, plan, assessment, options));
}

export function wordsOf(planCase: PlanCase): PlanWords {
  const [decision, outcome] = [decisionOf(planCase), outcomeOf(planCase)];
  const stages = stagesOf(planCase);
  const { sites: markets, today } = planCase.assessment;
  // Where you have everybody today, all that a new site serves is from your old ones.
  const hasAll = !planCase.hasRival && today.demand.unreached === 0;
  const sites = siteRows(planCase.speaker, servingSites(markets)).map((row) =>
    hasAll ? { ...row, fromOwnSites: undefined } : row,
  );
  const tables = [
    tripsTable(planCase),
    comparisonTable(planCase),
    ...siteTables(planCase, sites),
    brandsTable(planCase),
    alternativesTable(planCase),
  ].filter((table) => table !== undefined);
  const facts = claimsOf(planCase).concat(rulesOf(planCase));
  const paragraphs = [
    [decision, outcome],
    areStagesTelling(planCase) ? stageLines(stages, planCase.hasRival) : [],
    ...tables.map((table) => [`${table.title}:`].concat(tableLines(table), table.caption ?? [])),
    facts.map(([label, text]) => `${`${label}:`.padEnd(15)}${text}`),
  ];
  return {
    ...{ decision, outcome, stages, sites, tables, facts },
    headline: `${decision} ${outcome}`,
    status: statusOf(planCase),
    lines: paragraphs.flatMap((lines) => (lines.length > 0 ? [""].concat(lines) : [])).slice(1),
    remarks: remarksOn(planCase),
    doubts: doubtsOn(planCase),
  };
}

function stageLines(stages: readonly Stage[], isMarket: boolean): string[] {
  const parties = stages[0].parts.map(({ name }) => capitalised(name));
  return tableLines({
    columns: [words(isMarket ? "Market" : "Demand"), ...figures(...parties)],
    rows: stages.map(({ title, parts }) => [title, ...parts.map(({ text }) => text)]),
  });
}
