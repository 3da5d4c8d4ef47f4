import { inFinestUnit, TreeError } from "@tree/graph";
import { createScoring, stackelberg } from "@tree/voting";
import { PlanSpace, type SpaceParts } from "../allowed/plan-space.js";
import type { StudyPlanOptions } from "../options.js";
import type { SearchProblem } from "../search/objective.js";
import { checkOptions } from "./check-options.js";
import { closuresOf } from "./closures.js";
import { counted, refusal } from "./errors.js";
import { modelOf, type Listed, type Model, type PlanInput } from "./model.js";
import { candidatesOf, givenSites, lotCount } from "./new-sites.js";
import { filter, nameOf, NO_SITES, siteError, type SiteList } from "./site-list.js";

/** The checked options of a plan. */
export interface PlanRules {
  readonly model: Model;
  /** The search for the best plan. */
  readonly problem: SearchProblem;
  /** The leader's space where its new sites are given, to be judged. */
  readonly judged: PlanSpace | undefined;
  /** Whether the reply to doing nothing is asked for, and is not that to the plan. */
  readonly needsBaseline: boolean;
  /** What the result repeats as it was given. */
  readonly given: Pick<StudyPlanOptions, "alpha" | "reach" | "budget">;
}

export function rulesOf(input: PlanInput, options: StudyPlanOptions): PlanRules {
  checkOptions(options);
  const { candidates, rivalCandidates, open, keep, leader, follower, close = 0 } = options;
  const named = [candidates, rivalCandidates, open, keep, leader, follower];
  const { exclusive = false, alternatives = 0 } = options;
  const builds = options.sites !== 0 || leader !== undefined;
  const rivalBuilds = options.rivalSites !== 0 && options.goal !== "distance";
  const buildsAnywhere = (builds && !candidates) || (rivalBuilds && !rivalCandidates);
  const everyNode = buildsAnywhere && (options.gravity !== undefined || alternatives > 0);
  const onlyNamed = !buildsAnywhere;
  const model = modelOf(input, { ...options, everyNode, onlyNamed }, named, close > 0);
  const rival = followerSpace(model, options);
  const closures = closuresOf(model, options);

  const all = candidatesOf(model, candidates, "candidates");
  const fixed = givenSites(model, open, "open", all);
  const given = leader && givenSites(model, leader, "leader", all);
  if (given) checkGiven(model, given, fixed, exclusive ? rival.fixed : NO_SITES);
  const closed = new Set(exclusive ? [...fixed.nodes, ...rival.fixed.nodes] : fixed.nodes);
  const free = closed.size > 0 ? filter(all, (place) => !closed.has(all.nodes[place])) : all;
  // Given sites need not be candidates, so there may be fewer of those.
  const count = given
    ? Math.min(given.nodes.length - fixed.nodes.length, lotCount(free))
    : countOf(options, fixed.nodes.length, free);
  const money = budgetOf(model, options.budget, fixed, "open", free);
  const space = new PlanSpace({ ...closures, ...money, fixed, candidates: free, count });
  if (given) budgetOf(model, options.budget, given, "leader", NO_SITES);
  else if (space.count > 0 && rival.count + rival.standing.nodes.length === 0)
    checkWithoutRival(model);
  const acts = close + space.count + (given ?? fixed).nodes.length > 0;
  return {
    model,
    given: { alpha: options.alpha, reach: options.reach, budget: options.budget },
    needsBaseline: Boolean(options.baseline) && acts && rival.count + rival.fixed.nodes.length > 0,
    problem: { leader: space, follower: rival, exclusive, alternatives },
    judged: given && new PlanSpace({ ...closures, fixed: given }),
  };
}

function followerSpace(model: Model, options: StudyPlanOptions): PlanSpace {
  const { rivalCandidates, follower, rivalSites = model.goal === "distance" ? 0 : 1 } = options;
  const kept = model.theirs;
  // A list of all nodes is made only where it is needed.
  if (!rivalCandidates && (follower || rivalSites === 0))
    return new PlanSpace({ kept, fixed: givenSites(model, follower, "follower", NO_SITES) });
  const candidates = candidatesOf(model, rivalCandidates, "rivalCandidates");
  if (follower)
    return new PlanSpace({ kept, fixed: givenSites(model, follower, "follower", candidates) });
  checkRoom("rivalSites", rivalSites, lotCount(candidates), rivalCandidates, "rivalCandidates");
  return new PlanSpace({ kept, candidates, count: rivalSites });
}

/** How many sites the leader chooses, besides the fixed ones. */
function countOf(options: StudyPlanOptions, fixed: number, free: SiteList): number {
  const { budget, close, candidates } = options;
  const { sites = budget === undefined ? fixed || (close ? 0 : 1) : Infinity } = options;
  if (sites < fixed) {
    throw refusal(
      { option: "sites" },
      ` is ${sites}, but `,
      { option: "open" },
      ` lists ${counted(fixed, "site")}, and those count toward it. Ask for ${fixed} or more.`,
    );
  }
  if (budget === undefined)
    checkRoom("sites", sites, fixed + lotCount(free), candidates, "candidates");
  return sites - fixed;
}

function checkRoom(
  option: string,
  count: number,
  lots: number,
  list: Listed,
  listOption: string,
): void {
  if (count <= lots) return;
  throw new TreeError("out-of-range", [
    { option },
    ` is ${count}, but there ${lots === 1 ? "is only 1 place" : `are only ${lots} places`} to build on, and each new site needs its own. Ask for ${lots} at most`,
    ...(list === undefined ? [] : [", or list more in ", { option: listOption }]),
    ".",
  ]);
}

/** The candidates' costs, and what some fixed sites leave of the budget, in whole units. */
function budgetOf(
  { source }: Model,
  budget: number | undefined,
  fixed: SiteList,
  fixedOption: string,
  candidates: SiteList,
): Pick<SpaceParts, "costs" | "budget"> {
  if (budget === undefined) return {};
  const costsOf = (sites: SiteList, option: string): Float64Array =>
    Float64Array.from(sites.nodes, (_, place) => {
      const cost = sites.details[place]?.cost;
      if (cost !== undefined) return cost;
      throw refusal(
        { option: "budget" },
        ` needs the cost of each new site, but ${nameOf(source, sites, place)} has none. List the sites in `,
        { option },
        ", each with its ",
        { option: "cost" },
        ".",
      );
    });
  const [spent, costs] = [costsOf(fixed, fixedOption), costsOf(candidates, "candidates")];
  const { unit } = inFinestUnit(budget, "costs", (each) => ({
    unit: each,
    extent: each.toUnits(budget),
  }));
  const whole = unit.toUnits(budget);
  // All that exceed the budget are alike, and so the sums stay exact.
  const inUnits = (cost: number): number => (cost > budget ? whole + 1 : unit.toUnits(cost));
  const left = spent.reduce((rest, cost) => rest - inUnits(cost), whole);
  if (left >= 0) return { costs: costs.map(inUnits), budget: left };
  const needed = Number(spent.reduce((a, b) => a + b, 0).toPrecision(15));
  throw refusal(
    { option: "budget" },
    ` is ${budget}, but the sites of `,
    { option: fixedOption },
    ` alone cost ${needed}. Raise it to ${needed} or more, or take a site out.`,
  );
}

function checkGiven({ source }: Model, given: SiteList, fixed: SiteList, banned: SiteList): void {
  const missing = fixed.nodes.findIndex((node) => !given.nodes.includes(node));
  if (missing >= 0) {
    const fault = `the site ${nameOf(source, fixed, missing)}, but the plan that is to be judged has not`;
    throw siteError("open", fault, "Add it to that plan, or take it out here");
  }
  const shared = given.nodes.findIndex((node) => banned.nodes.includes(node));
  if (shared < 0) return;
  throw refusal(
    `Both sides are to build on ${nameOf(source, given, shared)}, but with `,
    { option: "exclusive", value: true },
    " a lot holds one store. Move one, or drop that option.",
  );
}

/** Without a rival, plans differ only in whom they reach, and in how far those travel. */
function checkWithoutRival({ source, reach, goal, gain = stackelberg }: Model): void {
  if (goal === "distance") return;
  const addRival = [
    "let the rival build with ",
    { option: "rivalSites", value: 1 },
    ", or list its sites in ",
    { option: "theirs" },
    ".",
  ];
  if (reach === Infinity) {
    throw refusal(
      "There is no rival, and users go any distance, so every plan wins them all. Say how far they go with ",
      { option: "reach" },
      ", ask for the least travel with ",
      { option: "goal", value: "distance" },
      ", ",
      ...addRival,
    );
  }
  const scoring = createScoring(source.users, gain);
  const { total } = scoring.weights.leader;
  if (total > 0 && scoring.gain(0, 0) === scoring.gain(0, total)) {
    throw refusal(
      "There is no rival, and this score counts only the rival's users, so every plan scores the same. Count yours with ",
      { option: "gain", value: "stackelberg" },
      ", ",
      ...addRival,
    );
  }
}
