import { spellOut, type NodePoint, type Point, type WeightedNetwork } from "@tree/graph";
import type { Plan } from "@tree/network";
import { planProgress } from "@tree/plot/words";
import { optionError, refuseTogether } from "../check-options.js";
import type { FindingOf } from "../finding.js";
import { checkMonotonous, gainOf } from "../gains.js";
import { bothWays, usersIn, type Input } from "../input/input.js";
import { onBuildable } from "../input/buildable.js";
import { settle } from "../input/setting.js";
import { tableLikeness } from "../input/table-likeness.js";
import { once } from "../once.js";
import type { PlanQuestion } from "../options.js";
import { startClock } from "../searches/limits.js";
import { withRounding } from "../searches/rounding.js";
import { tellPlan, type PlanProblem } from "./plan-answer.js";
import { repliesIn } from "./problem.js";
import type { Question } from "./question.js";

const IGNORED = [
  "The network has directions. With ",
  { option: "bothWays", value: true },
  " they are ignored, so every edge counts both ways.",
];

export const plan: Question<FindingOf<"plan">, PlanProblem> = {
  name: "plan",

  async pose(readings, options) {
    refuseContradictions(options);
    const gain = gainOf(options.gain ?? "stackelberg");
    const directions = !options.bothWays;
    const setting = await settle(readings, options, { directions, onNodes: true });
    const { input } = setting;
    checkMonotonous(gain, usersIn(input));
    const { alpha, reach, sites, rivalSites = repliesIn(options) ? undefined : 0 } = options;
    const { candidates, rivalCandidates } = setting.sites;
    const [leader, follower] = [setting.leader, setting.follower].map(asNodes);
    const rules = { ...onBuildable(setting), gain, alpha, reach, sites, rivalSites };
    const solver = await import("@tree/network");
    const limits = startClock(options);
    const { network, source, remarks, doubts } = groundOf(input, directions);
    const units =
      network && solver.networkUnits(network, { ...rules, leader, follower, directions: true });
    const notes = setting.notes.concat(remarks, doubts);
    return {
      ...{ input, source, rules, leader, follower, limits, solver },
      noted: withRounding({ notes, warnings: setting.warnings.concat(doubts) }, units, rules),
      wording: { ...input, gain, candidates, rivalCandidates, best: !leader },
    };
  },

  search({ source, rules, leader, follower, wording, limits, solver }, _, watch) {
    // Given sites are searched as if they stood already, and then told as new again.
    const standing = {
      ...(leader && { sites: 0, yours: together(rules.yours, leader) }),
      ...(follower && { rivalSites: 0, theirs: together(rules.theirs, follower) }),
    };
    const asAsked = ({ yours, theirs, ...found }: Plan): Plan => ({
      ...{ ...found, leader: leader ?? found.leader, follower: follower ?? found.follower },
      ...(rules.yours && { yours: leader ? rules.yours : yours }),
      ...(rules.theirs && { theirs: follower ? rules.theirs : theirs }),
    });
    const textOf = once(() => planProgress(source, wording));
    const found = solver.planSites(source, {
      ...{ ...rules, ...standing, ...limits() },
      onProgress:
        watch &&
        ((soFar) => {
          watch(asAsked(soFar), textOf()(soFar));
        }),
    });
    return { result: leader ? asAsked(found) : found };
  },

  tell: tellPlan,
};

/** What the users travel on, and what there is to say of that. */
function groundOf(
  input: Input,
  directions: boolean,
): {
  source: PlanProblem["source"];
  network?: WeightedNetwork;
  remarks: string[];
  doubts: string[];
} {
  if (input.table) {
    if (directions) return { source: input.table, remarks: [], doubts: [] };
    throw optionError([
      { option: "bothWays" },
      " is for a network: a distance table has no edges. Drop it.",
    ]);
  }
  const network = directions ? input.network : bothWays(input.network);
  const [remarks, doubts] = [network !== input.network && IGNORED, tableLikeness(input)].map(
    (message) => (message ? [spellOut(message, input.spellRemedy)] : []),
  );
  return { source: network, network, remarks, doubts };
}

function refuseContradictions(options: PlanQuestion): void {
  refuseTogether(options, "leader", "sites");
  refuseTogether(options, "follower", "rivalSites");
  if (options.follower && !options.leader)
    throw optionError([
      { option: "follower" },
      " answers sites of your own choice. Give ",
      { option: "leader" },
      " too.",
    ]);
  if (!repliesIn(options) && (options.rivalSites || options.follower?.length)) {
    const other = { option: options.follower ? "follower" : "rivalSites" };
    throw optionError([
      { option: "reply", value: false },
      " lets the rival add no site, but ",
      other,
      " adds some. Drop one.",
    ]);
  }
}

function asNodes(points: readonly Point[] | undefined): NodePoint[] | undefined {
  const ids = points?.flatMap((point) => ("node" in point ? point.node : []));
  return ids && Array.from(new Set(ids), (node) => ({ node }));
}

function together(existing: readonly string[] = [], added: readonly NodePoint[]): string[] {
  return existing.concat(added.map(({ node }) => node));
}
