import type { Gravity } from "@tree/plan";
import { alphaFact, type Fact } from "../facts.js";
import { withUnit } from "../numbers.js";
import { PARTY_NAMES } from "../phrases.js";
import type { PlanCase } from "./case.js";
import { present } from "./claims.js";

/** How users choose, and what a market is. */
export function rulesOf({ speaker, plan, assessment, hasRival }: PlanCase): Fact[] {
  const { alpha, reach, gravity } = plan;
  const unit = speaker.units?.length;
  const [own, rival] = (["leader", "follower"] as const).map(
    (side) => assessment.sites.filter((site) => site.side === side && !site.isNew).length,
  );
  const undecided = plan.replyGuessed ? 0 : assessment.replied.demand.undecided;
  const split = speaker.hasShares ? "by each user's own share" : "in half";
  const standing = hasRival
    ? `${own} ${PARTY_NAMES.leader}, ${rival} ${PARTY_NAMES.follower}`
    : String(own);
  return present([
    ["Sites today", own + rival > 0 && standing],
    ["Gravity", gravity && gravityText(gravity, unit)],
    hasRival && !gravity ? alphaFact(speaker, alpha) : ["", false],
    [
      "Undecided",
      undecided > 0 &&
        `${speaker.share(undecided, "undecided")} in the end, split between the two markets ${split}`,
    ],
    [
      "Reach",
      reach !== undefined && `${withUnit(reach, unit)}${speaker.byWay} (users go no farther)`,
    ],
    [
      "Weights",
      speaker.hasTwoWeights &&
        "each side counts the users by what they are worth to it, so the shares need not sum to 100%",
    ],
  ]);
}

/** "users share their demand by each site's pull, which is size ÷ distance^2". */
export function gravityText(gravity: Gravity, unit: string | undefined): string {
  const { power, halving = 0, minDistance, sizePower = 1 } = gravity;
  const size = sizePower === 1 ? "its size" : `its size to the power ${sizePower}`;
  const pull =
    power === undefined
      ? `${size}, halved with each ${withUnit(halving, unit)} of the way`
      : `${size} over the distance to the power ${power}`;
  const floor = minDistance ? ` (nearer than ${withUnit(minDistance, unit)} counts as that)` : "";
  return `users share their demand by each site's pull, which is ${pull}${floor}`;
}
