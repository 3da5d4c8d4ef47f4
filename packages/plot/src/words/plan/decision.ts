import type { NodePoint } from "@tree/graph";
import { counted, percent } from "../numbers.js";
import type { Speaker } from "../phrases.js";
import { streetsPhrase } from "../places.js";
import { hasRival, isGuaranteed, type PlanCase } from "./case.js";

/** A longer list of places would bury the sentence. The table has them all. */
const LONGEST_LIST = 90;

/** "Best plan: open 2 sites, at Mill and on High Street." */
export function decisionOf({ speaker, plan }: PlanCase): string {
  const { leader, follower, proven, replyProven = true } = plan;
  if (leader.length > 0) {
    const title = !speaker.best ? "Your plan" : proven ? "Best plan" : "Best plan so far";
    return `${title}: open ${sitesText(speaker, leader)}.`;
  }
  if (follower.length === 0) return "The market today.";
  return `The rival's best attack${replyProven ? "" : " so far"}: ${sitesText(speaker, follower)}.`;
}

function sitesText(speaker: Speaker, sites: readonly NodePoint[]): string {
  const many = counted(sites.length, "site");
  if (sites.length > 4) return many;
  const places = sites.map((site) => {
    const [name, streets] = [speaker.ownName(site.node), speaker.streetsOf(site)];
    return name ? `at ${name}` : streets && streetsPhrase(streets);
  });
  const list = [places.slice(0, -1).join(", "), places.at(-1)].filter(Boolean).join(" and ");
  return places.every(Boolean) && list.length <= LONGEST_LIST ? `${many}, ${list}` : many;
}

/** "Whichever 2 sites the rival adds, you keep at least 59% of the market, up from 40% today." */
export function outcomeOf(planCase: PlanCase): string {
  const { speaker, plan, assessment } = planCase;
  const { total, today, replied } = assessment;
  const [sites, rivalSites] = [plan.leader.length, plan.follower.length];
  if (total.leader === 0) return "There is no demand to win.";
  const [before, after] = [today, replied].map(({ leader }) => percent(leader, total.leader));
  if (sites + rivalSites === 0)
    return `You have ${after} of it, and the rival ${percent(replied.follower, total.follower)}.`;

  const trend = replied.leader > today.leader ? "up" : "down";
  const change = before === after ? ", as you do today" : `, ${trend} from ${before} today`;
  const share = `${after} of the market${plan.yours?.length ? change : ""}`;
  if (!hasRival(plan)) return `You then reach ${share}.`;
  if (rivalSites === 0) return `If the rival adds no site, you then have ${share}.`;
  if (isGuaranteed(planCase)) {
    const many = rivalSites === 1 ? "" : `${rivalSites} `;
    const choice =
      speaker.rivalChoices === undefined
        ? `${many}site${rivalSites === 1 ? "" : "s"} the rival adds`
        : `${many}of its candidates the rival takes`;
    return `Whichever ${choice}, you keep at least ${share}.`;
  }
  if (sites === 0) return `It leaves you ${share}.`;
  const reply = plan.replyProven === false ? "best reply found so far" : "rival's best reply";
  return `After the ${reply}, with ${counted(rivalSites, "site")}, you have ${share}.`;
}
