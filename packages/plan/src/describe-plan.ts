import { stackelberg, type Gain } from "@tree/voting";
import type { PlanSpace, Selection } from "./allowed/plan-space.js";
import { Room } from "./allowed/room.js";
import type { Plan, PlanMoves, PlanVariant } from "./result.js";
import { refusal } from "./rules/errors.js";
import type { PlanRules } from "./rules/plan-rules.js";
import { filter, join, pick, planSitesOf, type SiteList } from "./rules/site-list.js";
import type { Incumbent } from "./search/incumbents.js";
import type { Allocation, Objective, Search, SearchProblem } from "./search/objective.js";

export interface Stage {
  readonly problem: SearchProblem;
  readonly search: Search;
}

/** The searches for the best plan, for the reply to a given one, and for that to doing nothing. */
export interface Searches {
  readonly best: Stage;
  readonly judged: Stage | undefined;
  baseline: Stage | undefined;
}

type Outcome = PlanMoves & Pick<Allocation, "score" | "demand">;
type Told = PlanVariant & Pick<Plan, "demand" | "replyGuessed">;

/** Puts searches in the caller's terms, at any moment. Scores are counted anew from the sites. */
export class Describer {
  private readonly rules: PlanRules;
  private readonly objective: Objective;
  /** Those of the last description, so that each is counted once however often it is reported. */
  private known = new Map<string, Outcome>();
  private used = new Map<string, Outcome>();

  constructor(rules: PlanRules, objective: Objective) {
    this.rules = rules;
    this.objective = objective;
  }

  describe({ best, judged, baseline }: Searches): Plan {
    const { slack } = this.objective;
    [this.known, this.used] = [this.used, new Map<string, Outcome>()];
    const found = this.tell(best, "best");
    const own = judged ? this.tell(judged, "judged") : found;
    const { score, replyProven, replyGuessed, ...sites } = own;
    const isOptimum = isSettled(best) && found.replyProven !== false;
    // A given plan may be better than any among the candidates.
    const proven = isOptimum && (!judged || (isSettled(judged) && score <= found.score + slack));
    const nothing = baseline && this.tell(baseline, "baseline");
    const others = best.search.best.kept.slice(1).map((kept) => this.tell(best, "best", kept));
    return {
      score,
      bound: Math.min(this.boundOf(best, found), judged ? Infinity : score),
      proven,
      ...(replyProven === false && { replyProven }),
      ...(replyGuessed && { replyGuessed }),
      ...sites,
      ...(this.rules.problem.alternatives > 0 && {
        alternatives: others.filter((other) => this.hasScore(other)).map(variantOf),
      }),
      ...(judged && !found.replyGuessed && { optimum: { ...variantOf(found), proven: isOptimum } }),
      ...(nothing && !nothing.replyGuessed && { unchanged: variantOf(nothing) }),
      ...(best.search.thinned && { thinned: best.search.thinned }),
      ...this.setting(),
    };
  }

  /** The same at the end, where a plan must have a way for every user. */
  conclude(searches: Searches): Plan {
    const plan = this.describe(searches);
    if (this.hasScore(plan)) return plan;
    const { judged, best } = searches;
    const which = judged ? "This plan" : isSettled(best) ? "Every plan" : "Each plan so far";
    throw refusal(
      `${which} leaves some users with no way to any of your sites, so the travel has no sum. Count a trip as no longer than `,
      { option: "reach" },
      ", or add sites that those users can get to.",
    );
  }

  private hasScore({ score }: PlanVariant): boolean {
    return score < Infinity || this.rules.model.goal !== "distance";
  }

  private boundOf(stage: Stage, { score }: Told): number {
    const { search, problem } = stage;
    const { best, thinned } = search;
    if (thinned && thinned.leader.searched < thinned.leader.of) return search.leastScore(Infinity);
    // No reply scores more than the best one.
    if (problem.leader.count === 0)
      return Math.max(score - this.objective.slack, Math.min(score, 0));
    if (best.isSettled && this.objective.slack === 0) return score;
    return search.leastScore(Math.max(best.value, best.ceiling));
  }

  private tell({ problem, search }: Stage, name: string, kept = search.best.first): Told {
    const { leader, follower, exclusive } = problem;
    const guess: Partial<Incumbent> | undefined = kept ?? search.best.guess;
    const plan = filledUp(new Room(leader), guess?.selection);
    const banned = exclusive ? leader.newNodes(plan) : undefined;
    const reply = filledUp(new Room(follower, banned), guess?.reply);
    const key = `${name} ${plan.join()} ${reply.join()}`;
    const outcome = this.known.get(key) ?? this.outcomeOf(problem, plan, reply);
    this.used.set(key, outcome);
    const { searched = 0, of = 0 } = search.thinned?.follower ?? {};
    if (follower.count === 0 || (kept && searched === of)) return outcome;
    return { ...outcome, replyProven: false, ...(!guess?.reply && { replyGuessed: true }) };
  }

  private outcomeOf(
    { leader, follower }: SearchProblem,
    plan: Selection,
    reply: Selection,
  ): Outcome {
    const { source } = this.rules.model;
    const { score, demand } = this.objective.allocate(
      leader.sitesOf(plan),
      follower.sitesOf(reply),
    );
    const built = (space: PlanSpace, selection: Selection): SiteList =>
      join(
        space.fixed,
        pick(
          space.members,
          selection.filter((each) => each < space.firstStaying),
        ),
      );
    const { members, firstStaying, size } = leader;
    const stays = new Set(plan);
    const closed =
      firstStaying < size && filter(members, (each) => each >= firstStaying && !stays.has(each));
    return {
      score,
      leader: planSitesOf(source, built(leader, plan)),
      ...(closed && { closed: planSitesOf(source, closed) }),
      follower: planSitesOf(source, built(follower, reply)),
      demand,
    };
  }

  /** The rules that the result holds for. With them it can be assessed on its own. */
  private setting(): Partial<Plan> & Pick<Plan, "alpha"> {
    const { model, problem, judged, given } = this.rules;
    const { source, yours, theirs, gravity, goal, gain = stackelberg } = model;
    const { alpha = 0, reach = Infinity, budget } = given;
    const { fixed } = judged ?? problem.leader;
    const existing = { yours: planSitesOf(source, yours), theirs: planSitesOf(source, theirs) };
    const hasDetails = [yours, theirs].some(({ details }) => details.some(Boolean));
    return {
      // JSON cannot hold an infinite α, and all that exceed every distance are the same.
      alpha: alpha < Infinity ? alpha : source.lengthUnit.fromUnits(model.tolerance),
      ...(reach < Infinity && { reach }),
      ...(yours.nodes.length > 0 && { yours: existing.yours.map(({ node }) => node) }),
      ...(theirs.nodes.length > 0 && { theirs: existing.theirs.map(({ node }) => node) }),
      ...(hasDetails && { existing }),
      ...(fixed.nodes.length > 0 && { open: planSitesOf(source, fixed) }),
      ...(problem.follower.fixed.nodes.length > 0 && { replyGiven: true }),
      ...(!isDefault(gain) && { gainName: gain.name || "custom" }),
      ...(gravity && { gravity }),
      ...(goal && { goal }),
      ...(budget !== undefined && { budget }),
      ...(problem.exclusive && { exclusive: true }),
    };
  }
}

/** A copy of the default gain is that gain, and another of the same name is not. */
function isDefault(gain: Gain): boolean {
  const parts = ["evaluate", "leaderWeight", "followerWeight"] as const;
  return typeof gain === "object" && parts.every((part) => gain[part] === stackelberg[part]);
}

function isSettled({ problem, search }: Stage): boolean {
  const hasChoice = problem.leader.count + problem.follower.count > 0;
  return !search.thinned && (search.best.isSettled || !hasChoice);
}

/** Where a search has not come to a whole plan, the rest is spread over the candidates. */
function filledUp(room: Room, selection: Selection | undefined): Selection {
  return selection ? room.filledFrom(selection).completed() : room.spreadOut();
}

function variantOf({ score, leader, closed, follower, replyProven }: Told): PlanVariant {
  return {
    score,
    leader,
    ...(closed && { closed }),
    follower,
    ...(replyProven === false && { replyProven }),
  };
}
