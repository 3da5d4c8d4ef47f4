import type { Wording } from "@tree/graph";
import { alphaFact, type Fact } from "../facts.js";
import { counted, DEMAND_DIGITS, rounded, withUnit } from "../numbers.js";
import { PARTY_NAMES } from "../phrases.js";
import { meaningOf, scoreText } from "../score.js";
import { warningsFor } from "../warnings.js";
import { hasRival, isGuaranteed, type PlanCase } from "./case.js";
import { marginText, yardstickOf, type Yardstick } from "./margin.js";

const FEATS: Record<Yardstick, string> = {
  market: "give you a larger market",
  cover: "reach more demand",
  lead: "give you a better lead over the rival",
  score: "have a lower score",
};

/** What can be relied on: the worst case, the proof, and the score where it is not the market. */
export function claimsOf(planCase: PlanCase): Fact[] {
  const { speaker, plan, assessment } = planCase;
  const yardstick = yardstickOf(speaker, plan, assessment.built.demand.unreached);
  const isSearch = plan.leader.length + plan.follower.length > 0;
  return present([
    ["Worst case", plan.follower.length > 0 && worstCase(planCase)],
    ["Proven", isSearch && proof(planCase, yardstick)],
    ["Score", yardstick === "score" && score(planCase)],
  ]);
}

function present(facts: readonly (readonly [string, string | false])[]): Fact[] {
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}

function worstCase(planCase: PlanCase): string {
  const { speaker, plan, assessment } = planCase;
  if (isGuaranteed(planCase)) {
    const { rivalChoices, share } = speaker;
    const where =
      rivalChoices === undefined
        ? "on any nodes of the network"
        : `among its ${counted(rivalChoices, "candidate")}`;
    return `${share(assessment.replied.leader, "leader")} is guaranteed, as long as the rival adds at most ${counted(plan.follower.length, "site")}, ${where}`;
  }
  const reason =
    plan.replyProven === false
      ? "not all replies were tried"
      : speaker.scoresMarket
        ? "some users are out of reach, so the rival's best reply need not be the worst for you"
        : "this reply has the highest score, which is not the rival's market";
  return `another reply may leave you less: ${reason}`;
}

function proof({ speaker, plan }: PlanCase, yardstick: Yardstick): string | false {
  const { leader, follower, proven, replyProven = true } = plan;
  const margin = marginText(speaker, plan, yardstick);
  if (leader.length === 0 || !speaker.best) {
    if (follower.length === 0) return false;
    return replyProven ? "the rival has no better sites" : "no: the rival may have better sites";
  }
  if (!replyProven) return `neither your sites nor the reply; ${margin}`;
  if (!proven) return `${follower.length > 0 ? "the reply, but not your sites" : "no"}; ${margin}`;
  const among = speaker.candidates ? " among your candidates" : "";
  const after = follower.length > 0 ? ", once the rival has made its best reply" : "";
  return `yes: no other choice of ${counted(leader.length, "site")}${among} would ${FEATS[yardstick]}${after}`;
}

function score({ speaker, plan }: PlanCase): string {
  const meaning = speaker.scoresMarket
    ? "the rival's market, with its share of the users out of reach"
    : meaningOf(speaker.gain, "what your own rule gives the rival");
  return `${scoreText(speaker, rounded(plan.score, DEMAND_DIGITS))} (${meaning}; lower is safer)`;
}

/** How users choose, and what a market is. */
export function rulesOf({ speaker, plan, assessment }: PlanCase): Fact[] {
  const { yours = [], theirs = [], alpha, reach } = plan;
  const [own, rival] = [yours, theirs].map((sites) => new Set(sites).size);
  const { undecided } = assessment.replied.demand;
  const split = speaker.hasShares ? "by each user's own share" : "in half";
  return present([
    [
      "Sites today",
      own + rival > 0 && `${own} ${PARTY_NAMES.leader}, ${rival} ${PARTY_NAMES.follower}`,
    ],
    hasRival(plan) ? alphaFact(speaker, alpha) : ["", false],
    [
      "Undecided",
      undecided > 0 &&
        `${speaker.share(undecided, "undecided")} in the end, split between the two markets ${split}`,
    ],
    [
      "Reach",
      reach !== undefined && `${withUnit(reach, speaker.units?.length)} (users go no farther)`,
    ],
    [
      "Weights",
      speaker.hasTwoWeights &&
        "each side counts the users by what they are worth to it, so the shares need not sum to 100%",
    ],
  ]);
}

export function remarksOn({ speaker, plan }: PlanCase): Wording[] {
  const { noDemand } = warningsFor(speaker);
  if (noDemand) return [noDemand];
  if (plan.proven) return [];
  const stop =
    plan.replyProven === false
      ? "The search was stopped before even the rival's best reply was proven, so your share may be lower than is shown."
      : "The search was stopped early, so there may be better sites.";
  return [
    [
      `${stop} To search longer, raise `,
      { option: "timeLimit" },
      ". Fewer candidates or fewer sites make a proof much quicker.",
    ],
  ];
}
