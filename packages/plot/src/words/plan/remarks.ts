import type { Wording } from "@tree/graph";
import { listed } from "../numbers.js";
import { warningsFor } from "../warnings.js";
import { wasStopped, type PlanCase } from "./case.js";
import { doorRemark } from "./door.js";

/** What a reader must know before acting on a plan. */
export function remarksOn(planCase: PlanCase): Wording[] {
  const { noDemand } = warningsFor(planCase.speaker);
  if (noDemand) return [noDemand];
  const remarks = [stopRemark, thinningRemark, doorRemark, leadRemark];
  return remarks.map((remarkOn) => remarkOn(planCase)).filter((remark) => remark !== undefined);
}

function stopRemark(planCase: PlanCase): Wording | undefined {
  if (!wasStopped(planCase)) return undefined;
  const { replyGuessed, replyProven = true, optimum } = planCase.plan;
  const stop = replyGuessed
    ? "The search was stopped before it looked for any reply. The figures are those before the rival builds, so your share may be far lower."
    : !replyProven
      ? "The search was stopped before even the rival's best reply was proven, so your share may be lower than is shown."
      : optimum
        ? "The search for the best plan was stopped early. The figures of your own plan are exact."
        : "The search was stopped early, so there may be better sites.";
  return [
    `${stop} To search longer, raise `,
    { option: "timeLimit" },
    ". Fewer candidates or fewer sites make a proof much quicker.",
  ];
}

function thinningRemark({ plan: { thinned } }: PlanCase): Wording | undefined {
  if (!thinned) return undefined;
  const [yours, theirs] = [thinned.leader, thinned.follower].map(
    ({ searched, of }) => searched < of,
  );
  return [
    "The candidates are too many for a search by gravity, so only a sample was searched, and a better site may be among the rest. For a proof, list the places where a site can be built with ",
    ...(yours ? [{ option: "candidates" }] : []),
    yours && theirs ? " and " : "",
    ...(theirs ? [{ option: "rivalCandidates" }] : []),
    ".",
  ];
}

function leadRemark({ plan, measure, isSought }: PlanCase): Wording | undefined {
  if (measure !== "lead" || !(isSought || plan.optimum)) return undefined;
  return [
    "Some users reach neither side, so plans are judged by your lead over the rival, and the best need not have the largest share. For that, use ",
    { option: "goal", value: "market" },
    ".",
  ];
}

/** What casts doubt on the model, and not on the search. */
export function doubtsOn({ speaker, plan, replySites }: PlanCase): Wording[] {
  if (replySites === 0 || plan.replyGiven) return [];
  const taken = new Set(plan.follower.map(({ node }) => node));
  const shared = plan.leader.filter(({ node }) => taken.has(node));
  if (shared.length === 0) return [];
  const names = shared.length > 4 ? "" : `: ${listed(shared.map(speaker.nameOf))}`;
  const which = plan.leader.length === 1 ? "your new site" : `${shared.length} of your new sites`;
  return [
    [
      `The rival's reply builds on ${which}${names}. If a lot holds only one store, use `,
      { option: "exclusive", value: true },
      ".",
    ],
  ];
}
