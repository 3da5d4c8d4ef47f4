import type { Wording } from "@tree/graph";
import type { Plan, PlanAssessment } from "@tree/network";
import type { Fact } from "../facts.js";
import type { PlanSource } from "../kinds.js";
import { capitalised } from "../numbers.js";
import type { PlanWordOptions } from "../options.js";
import { planSpeaker, type PlanCase } from "./case.js";
import { claimsOf, remarksOn, rulesOf } from "./claims.js";
import { decisionOf, outcomeOf } from "./decision.js";
import { servingSites, siteRows, type SiteRow } from "./site-rows.js";
import { stagesOf, type Stage } from "./stages.js";

/**
 * A plan in a planner's terms. All is plain text: escape it before it goes into HTML.
 *
 * @category Draw
 */
export interface PlanWords {
  /** "Best plan: open 2 sites, at Mill and on High Street." */
  readonly decision: string;
  /** "Whichever site the rival adds, you keep at least 59% of the market, up from 40% today." */
  readonly outcome: string;
  /** The decision and the outcome together. */
  readonly headline: string;
  /** The market today, with the new sites, and after the reply. A side that adds none has no stage. */
  readonly stages: readonly Stage[];
  /** All sites, in the order of the assessment's. */
  readonly sites: readonly SiteRow[];
  /** The worst case, what is proven, and the rules. */
  readonly facts: readonly Fact[];
  /** All of the above, laid out for a terminal. */
  readonly lines: readonly string[];
  /** What a reader must know besides, such as how to search longer. */
  readonly remarks: readonly Wording[];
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
  const planCase = { speaker: planSpeaker(source, options), plan, assessment };
  const [decision, outcome] = [decisionOf(planCase), outcomeOf(planCase)];
  const stages = stagesOf(planCase);
  const sites = siteRows(planCase.speaker, servingSites(assessment.sites));
  const facts = claimsOf(planCase).concat(rulesOf(planCase));
  const paragraphs = [
    [decision, outcome],
    columns([
      ["Market", ...stages[0].parts.map(({ name }) => capitalised(name))],
      ...stages.map(({ title, parts }) => [title, ...parts.map(({ text }) => text)]),
    ]),
    siteLines(planCase, sites),
    facts.map(([label, text]) => `${`${label}:`.padEnd(15)}${text}`),
  ];
  return {
    ...{ decision, outcome, stages, sites, facts },
    headline: `${decision} ${outcome}`,
    lines: paragraphs.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1),
    remarks: remarksOn(planCase),
  };
}

/** A line for each new site. Where there is none, the existing sites are what was asked about. */
function siteLines({ speaker, plan }: PlanCase, sites: readonly SiteRow[]): string[] {
  const added = sites.filter(({ isNew }) => isNew);
  const shown = added.length > 0 ? added : sites;
  if (shown.length === 0) return [];
  const taken = shown.some(({ fromOwnSites }) => fromOwnSites !== undefined);
  const serves =
    plan.leader.length > 0 && plan.follower.length > 0 ? "Serves in the end" : "Serves";
  return columns([
    ["Site", serves, ...(taken ? ["From your old sites"] : []), "Where"],
    ...shown.map(({ title, served, fromOwnSites = "", id }) => [
      title,
      served,
      ...(taken ? [fromOwnSites] : []),
      speaker.located({ node: id }),
    ]),
  ]);
}

function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i].length), 0),
  );
  return rows.map((row) =>
    row.map((cell, i) => (i < row.length - 1 ? cell.padEnd(widths[i]) : cell)).join("   "),
  );
}
