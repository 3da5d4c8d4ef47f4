import { counted, percent, withUnit } from "../numbers.js";
import { ofRivalSize, type PlanCase } from "./case.js";
import { gapSentence } from "./variants.js";

/** "Whichever 2 sites the rival adds, you keep at least 59% of the market, against 31% if you do nothing." */
export function outcomeOf(planCase: PlanCase): string {
  const { plan, assessment, measure, hasRival } = planCase;
  if (assessment.total.leader === 0) return "There is no demand to win.";
  if (plan.replyGuessed)
    return "The search stopped before it looked for the rival's sites, so your share is not known.";
  const outcome =
    hasRival && measure !== "distance" ? marketOutcome(planCase) : reachOutcome(planCase);
  return [outcome, gapSentence(planCase)].filter(Boolean).join(" ");
}

/** ", up from 40% today". */
function sinceToday([before, after]: readonly number[], text: (value: number) => string): string {
  if (text(before) === text(after)) return ", as today";
  return `, ${after > before ? "up" : "down"} from ${text(before)} today`;
}

function marketOutcome(planCase: PlanCase): string {
  const { speaker, plan, assessment, guarantee, moves, replySites } = planCase;
  const { total, today, unchanged, replied } = assessment;
  const part = (amount: number): string => percent(amount, total.leader);
  if (!moves && replySites === 0)
    return `You have ${part(replied.leader)} of it, and the rival ${percent(replied.follower, total.follower)}.`;

  // The rival builds whatever you do, so a plan is to be held against that, and not against today.
  const comparison = !plan.yours?.length
    ? ""
    : moves && unchanged
      ? `, against ${plan.unchanged?.replyProven === false ? "about " : ""}${part(unchanged.leader)} if you do nothing`
      : sinceToday([today.leader, replied.leader], part);
  const share = `${part(replied.leader)} of the market${comparison}`;
  if (replySites === 0 && plan.exclusive && plan.unchanged?.follower.length)
    return `That leaves the rival no place to build, and you then have ${share}.`;
  if (replySites === 0) return `If the rival adds no site, you then have ${share}.`;
  if (guarantee === "holds") {
    const many = replySites === 1 ? "" : `${replySites} `;
    const choice =
      speaker.rivalChoices === undefined || ofRivalSize(planCase)
        ? `${many}site${replySites === 1 ? "" : "s"}${ofRivalSize(planCase)} the rival adds`
        : `${many}of its candidates the rival takes`;
    return `Whichever ${choice}, you keep at least ${share}.`;
  }
  if (!moves) return `It leaves you ${share}.`;
  const reply = plan.replyGiven
    ? "given reply"
    : guarantee === "reply-unproven"
      ? "best reply found so far"
      : "rival's best reply";
  return `After the ${reply}, with ${counted(replySites, "site")}, you have ${share}.`;
}

/** With no rival, or for the least travel, what counts is who is reached, and how far they go. */
function reachOutcome({ speaker, plan, assessment, measure, moves }: PlanCase): string {
  const { total, today, built, trips } = assessment;
  const { trip, byWay, units } = speaker;
  const compares = moves && Boolean(plan.yours?.length);
  const then = moves ? " then" : "";
  const within =
    plan.reach === undefined
      ? ""
      : ` within ${units?.length ? "" : "a distance of "}${withUnit(plan.reach, units?.length)}${byWay}`;
  const counts = [trips?.today.reached ?? today.leader, trips?.built.reached ?? built.leader];
  const gain = compares ? sinceToday(counts, (amount) => percent(amount, total.leader)) : "";
  const reached = `You${then} reach ${speaker.share(counts[1], "leader")}${within}${gain}.`;
  // The mean over more people may well be longer, which is no loss.
  if (!trips || counts[1] === 0 || (compares && within && measure !== "distance")) return reached;

  const { mean, longest } = trips.built;
  const saving = compares && counts[0] > 0 ? sinceToday([trips.today.mean, mean], trip) : "";
  const travel = `mean trip is${then} ${trip(mean)}${within ? "" : byWay}${saving}, and the longest ${trip(longest)}.`;
  return measure === "distance" && !within ? `The ${travel}` : `${reached} Their ${travel}`;
}
