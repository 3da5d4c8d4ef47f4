import type { Market, PlanMoves, PlanSite, PlanVariant } from "@tree/plan";
import type { Fact } from "../facts.js";
import { counted, DEMAND_DIGITS, listed, rounded } from "../numbers.js";
import { scoreText } from "../score.js";
import { beatsCandidates, type PlanCase } from "./case.js";
import { figures, words, type PlanTable } from "./table.js";

/** A plan with its market after the reply. */
type Judged = PlanVariant & { readonly market: Market };

/** How plans are compared: by what the search made best. */
interface Scale {
  readonly name: string;
  readonly valueOf: (plan: Judged) => string;
  /** By how much one plan falls short of a better one. */
  readonly lossOf: (worse: Judged, better: Judged) => string;
}

function scaleOf({ speaker, plan, assessment, measure, hasRival }: PlanCase): Scale {
  const total = assessment.total.leader;
  if (measure === "distance") {
    return {
      name: plan.reach === undefined ? "Mean trip" : "Score",
      valueOf: ({ score }) => (Number.isFinite(score) ? speaker.trip(score / total) : "no way"),
      lossOf: (worse, better) =>
        Number.isFinite(worse.score)
          ? speaker.trip((worse.score - better.score) / total)
          : "some have no way",
    };
  }
  if (measure === "score") {
    const text = (score: number): string => scoreText(speaker, rounded(score, DEMAND_DIGITS));
    return {
      name: "Score",
      valueOf: ({ score }) => text(score),
      lossOf: (worse, better) => text(worse.score - better.score),
    };
  }
  const isLead = measure === "lead";
  const worthOf = ({ market }: Judged): number => market.leader - (isLead ? market.follower : 0);
  return {
    name: isLead ? "Lead over the rival" : hasRival ? "Your market" : "Reached",
    valueOf: (judged) =>
      isLead ? speaker.demand(worthOf(judged)) : speaker.share(worthOf(judged), "leader"),
    lossOf: (worse, better) => speaker.gap(worthOf(worse), worthOf(better)),
  };
}

/** Two formats on one lot are two sites. */
const keyOf = ({ node, name, size, cost }: PlanSite): string =>
  JSON.stringify([node, name, size, cost]);

function without(sites: readonly PlanSite[] = [], others: readonly PlanSite[] = []): PlanSite[] {
  const keys = new Set(others.map(keyOf));
  return sites.filter((site) => !keys.has(keyOf(site)));
}

/** "opens Lot 5 in place of Lot 60". */
function differenceText({ speaker }: PlanCase, plan: PlanMoves, other: PlanMoves): string {
  const clauses = (["closed", "leader"] as const).map((list) => {
    const [own, others] = [without(plan[list], other[list]), without(other[list], plan[list])];
    const verb = list === "closed" ? "closes" : "opens";
    if (own.length === 0)
      return others.length > 0 && `leaves out ${listed(others.map(speaker.nameOf))}`;
    // On one lot the names may be the same, and the sizes tell the formats apart.
    const nameOf = (site: PlanSite): string =>
      site.size !== undefined &&
      [own, others].every((all) => all.some(({ node }) => node === site.node))
        ? `${speaker.nameOf(site)} (size ${site.size})`
        : speaker.nameOf(site);
    const [added, dropped] = [own, others].map((sites) => listed(sites.map(nameOf)));
    return dropped ? `${verb} ${added} in place of ${dropped}` : `also ${verb} ${added}`;
  });
  return clauses.filter(Boolean).join("; ") || "the same sites";
}

const ownOf = ({ plan, assessment }: PlanCase): Judged => ({ ...plan, market: assessment.replied });

/** The best plan beside a given one, if their scores can be compared. */
function optimumOf({
  plan,
  assessment,
}: PlanCase): (Judged & { title: string; proven: boolean }) | undefined {
  const { optimum, replyProven = true } = plan;
  if (!optimum || !assessment.optimum || !replyProven || optimum.replyProven === false)
    return undefined;
  const title = optimum.proven ? "The best plan" : "The best plan found";
  return { ...optimum, market: assessment.optimum, title };
}

/** What the headline says of a given plan against the best. */
export function gapSentence(planCase: PlanCase): string | undefined {
  const { plan } = planCase;
  const optimum = optimumOf(planCase);
  if (!optimum) return undefined;
  const size = `of ${counted(plan.leader.length, "site")}`;
  if (optimum.proven && beatsCandidates(planCase))
    return `That beats every plan ${size} among your candidates, which do not include all of these.`;
  if (plan.proven) return `No plan ${size} is better.`;
  if (optimum.score >= plan.score) return `No better plan ${size} was found, but there may be one.`;
  return `${optimum.title} ${size} is better by ${scaleOf(planCase).lossOf(ownOf(planCase), optimum)}.`;
}

export function comparisonTable(planCase: PlanCase): PlanTable | undefined {
  const [own, optimum] = [ownOf(planCase), optimumOf(planCase)];
  if (!optimum || planCase.plan.proven || optimum.score >= own.score) return undefined;
  const { name, valueOf, lossOf } = scaleOf(planCase);
  return {
    kind: "comparison",
    title: "Your plan against the best",
    caption: planCase.replySites > 0 && !planCase.plan.replyGiven ? EACH_REPLY : undefined,
    columns: [words("Plan"), ...figures(name, "Gap"), words("How it differs")],
    rows: [
      ["Your plan", valueOf(own), lossOf(own, optimum), ""],
      [optimum.title, valueOf(optimum), "", differenceText(planCase, optimum, own)],
    ],
  };
}

const EACH_REPLY = "Each plan meets its own best reply.";

export function alternativesTable(planCase: PlanCase): PlanTable | undefined {
  const { plan, assessment, replySites } = planCase;
  const markets = assessment.alternatives;
  if (!plan.alternatives?.length || !markets || plan.replyGuessed) return undefined;
  const { name, valueOf, lossOf } = scaleOf(planCase);
  // Beside a given plan, the alternatives are those to the optimum.
  const best = plan.optimum ? optimumOf(planCase) : ownOf(planCase);
  if (!best) return undefined;
  const caption = [
    replySites > 0 && EACH_REPLY,
    !(plan.optimum ?? plan).proven &&
      "These are the best that were found, and others may lie between them.",
  ];
  return {
    kind: "alternatives",
    title: "The next best plans",
    caption: caption.filter(Boolean).join(" ") || undefined,
    columns: [words("Plan"), ...figures(name, "Loss against the best"), words("How it differs")],
    rows: plan.alternatives.map((variant, index) => {
      const judged = { ...variant, market: markets[index] };
      const caveat = variant.replyProven === false ? " (reply not proven)" : "";
      return [
        `Alternative ${index + 1}${caveat}`,
        valueOf(judged),
        lossOf(judged, best),
        differenceText(planCase, judged, best),
      ];
    }),
  };
}

/** What the best plan and all its alternatives agree on. */
export function commonFact({ speaker, plan }: PlanCase): Fact | undefined {
  const { alternatives } = plan;
  if (!alternatives || plan.replyGuessed) return undefined;
  const best = plan.optimum ?? plan;
  if (alternatives.length === 0)
    return ["Alternatives", best.proven ? "there is no other plan" : "none was found"];
  const clauses = (["closed", "leader"] as const).map((list) => {
    const shared = alternatives.reduce(
      (sites, other) => without(sites, without(sites, other[list])),
      best[list] ?? [],
    );
    const verb = list === "closed" ? "close" : "open";
    return shared.length > 0 && `${verb} ${listed(shared.map(speaker.nameOf))}`;
  });
  const agreed = clauses.filter(Boolean).join(", and ") || "agree on no site";
  return [
    "In common",
    `${plan.optimum ? "the best" : "these"} ${alternatives.length + 1} plans ${clauses.some(Boolean) ? "all " : ""}${agreed}`,
  ];
}
