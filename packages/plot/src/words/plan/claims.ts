import type { Guarantee, Measure } from "@tree/plan";
import type { Fact } from "../facts.js";
import { counted, DEMAND_DIGITS, listed, rounded } from "../numbers.js";
import { meaningOf, scoreText } from "../score.js";
import { ofRivalSize, type PlanCase } from "./case.js";
import { marginText } from "./margin.js";
import { commonFact } from "./variants.js";

const FEATS: Record<Measure, string> = {
  market: "give you a larger market",
  cover: "reach more demand",
  lead: "give you a better lead over the rival",
  distance: "make the mean trip shorter",
  score: "have a lower score",
};

const DOUBTS: Partial<Record<Guarantee, string>> = {
  "reply-given": "the rival's sites were given, and not searched for",
  "reply-unproven": "not all replies were tried",
  "other-score": "this reply has the highest score, which is not the rival's market",
  "users-unreached":
    "some users are out of reach, so the rival's best reply need not be the worst for you",
};

/** The facts that have a text. */
export function present(facts: readonly (readonly [string, string | false | undefined])[]): Fact[] {
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}

/** What can be relied on: the plan's worth and cost, the worst case and the proof. */
export function claimsOf(planCase: PlanCase): Fact[] {
  const { plan, measure, replySites } = planCase;
  return present([
    ["Worth", worth(planCase)],
    ["Cost", cost(planCase)],
    commonFact(planCase) ?? ["", false],
    ["Worst case", replySites > 0 && worstCase(planCase)],
    ["Searched", searched(planCase)],
    ["Proven", proof(planCase)],
    ["Score", measure === "distance" && cappedMean(planCase)],
    ["Score", measure === "score" && !plan.replyGuessed && score(planCase)],
  ]);
}

/** What the plan gains over doing nothing against the same threat. */
function worth({
  speaker,
  plan,
  assessment,
  moves,
  replySites,
  hasRival,
}: PlanCase): string | false {
  const { today, unchanged, replied } = assessment;
  const idle = unchanged ?? (replySites > 0 ? undefined : today);
  const isKnown = plan.replyProven !== false && plan.unchanged?.replyProven !== false;
  if (!moves || !hasRival || !idle || !isKnown || plan.replyGuessed || !plan.yours?.length)
    return false;
  const [before, after] = [idle.leader, replied.leader];
  if (before === after) return "no more than if you do nothing";
  const change =
    after > before ? `${speaker.gap(before, after)} more` : `${speaker.gap(after, before)} less`;
  return `${change} than if you do nothing`;
}

function cost({ plan, assessment }: PlanCase): string | false {
  if (!assessment.cost) return false;
  const { spent, left } = assessment.cost;
  if (left === undefined) return plan.leader.length > 0 && String(spent);
  return `${spent} of a budget of ${plan.budget ?? spent + left}, which leaves ${left}`;
}

function worstCase(planCase: PlanCase): string {
  const { speaker, plan, assessment, guarantee, replySites } = planCase;
  if (guarantee !== "holds") return `another reply may leave you less: ${DOUBTS[guarantee] ?? ""}`;
  const { rivalChoices, share } = speaker;
  // On streets, nobody builds on a motorway or in a tunnel.
  const anywhere = speaker.byWay
    ? "on any nodes where one can stop"
    : "on any nodes of the network";
  const where =
    rivalChoices === undefined ? anywhere : `among its ${counted(rivalChoices, "candidate")}`;
  const spared = plan.exclusive && plan.leader.length > 0 ? ", and not on your new sites" : "";
  return `${share(assessment.replied.leader, "leader")} is guaranteed, as long as the rival adds at most ${counted(replySites, "site")}${ofRivalSize(planCase)}, ${where}${spared}`;
}

function searched({ plan: { thinned } }: PlanCase): string | false {
  if (!thinned) return false;
  const parts = (["leader", "follower"] as const).flatMap((side) => {
    const { searched, of } = thinned[side];
    return searched < of
      ? `${searched} of ${side === "leader" ? "your" : "the rival's"} ${of} candidates`
      : [];
  });
  return `only ${listed(parts)}, as a sample from all over`;
}

function proof(planCase: PlanCase): string | false {
  const { speaker, plan, measure, hasRival, isSought, replySites } = planCase;
  const { leader, closed = [], open = [], optimum, proven, replyProven = true } = plan;
  const isReplySought = replySites > 0 && !plan.replyGiven;
  if (plan.replyGuessed) return "nothing yet";
  if (plan.thinned) return "no: a candidate that was not searched may be better";
  if (!isSought && !(optimum && proven)) {
    const reply =
      isReplySought &&
      (replyProven ? "the rival has no better sites" : "no: the rival may have better sites");
    const best =
      optimum &&
      (optimum.proven
        ? "yours is held against the proven best plan"
        : "the best plan may not have been found");
    return [reply, replyProven && best].filter(Boolean).join("; ");
  }
  if (!replyProven) return `neither your sites nor the reply; ${marginText(planCase)}`;
  if (!proven)
    return `${isReplySought ? "the reply, but not your sites" : "no"}; ${marginText(planCase)}`;

  const given = optimum ? 0 : open.length;
  const among = speaker.candidates ? " among your candidates" : "";
  const openings =
    plan.budget !== undefined
      ? `new sites${among} within the budget`
      : leader.length > given && counted(leader.length - given, "site") + among;
  const choice = [closed.length > 0 && counted(closed.length, "closure"), openings];
  const beside = given > 0 ? `, beside the ${given} given,` : "";
  const isCapped = measure === "distance" && plan.reach !== undefined;
  const feat = FEATS[isCapped ? "score" : measure === "market" && !hasRival ? "cover" : measure];
  const after = isReplySought ? ", once the rival has made its best reply" : "";
  const slack = plan.gravity ? " (by more than a millionth of the demand)" : "";
  return `yes: no other choice of ${choice.filter(Boolean).join(" and of ")}${beside} would ${feat}${slack}${after}`;
}

/** With a reach, the search does not make least the mean of the headline, which leaves out the unreached. */
function cappedMean({ speaker, plan, assessment }: PlanCase): string | false {
  if (plan.reach === undefined) return false;
  return `${speaker.trip(plan.score / assessment.total.leader)} (the mean trip of all users, if one who is out of reach counts as at the reach)`;
}

function score({ speaker, plan }: PlanCase): string {
  const name = speaker.hasOtherGain ? speaker.gain : plan.gainName;
  const meaning =
    name === undefined
      ? "the rival's market, with its share of the users out of reach"
      : meaningOf(name === "stackelberg" ? "" : name, "what your own rule gives the rival");
  const rules = { ...speaker, gain: name ?? speaker.gain };
  return `${scoreText(rules, rounded(plan.score, DEMAND_DIGITS))} (${meaning}; lower is safer)`;
}
