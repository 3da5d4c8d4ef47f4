import { writeAllocationCsv, writeGeoJson, type SiteLists } from "@tree/formats";
import type { DistanceTable, NodePoint, Point, WeightedNetwork } from "@tree/graph";
import type { Plan, PlanOptions } from "@tree/network";
import { planProgress, planWords, wordsFor, type PlanWordOptions } from "@tree/plot/words";
import type { PlanAnswer } from "../answer.js";
import { optionError, refuseTogether } from "../check-options.js";
import type { FindingOf } from "../finding.js";
import { checkMonotonous, gainOf } from "../gains.js";
import { bothWays, usersIn, type Input } from "../input/input.js";
import { settle } from "../input/setting.js";
import { once } from "../once.js";
import type { PlanQuestion } from "../options.js";
import { startClock, type Limits } from "../searches/limits.js";
import { withRounding, type Notes } from "../searches/rounding.js";
import { choiceLines } from "../telling/map.js";
import { repliesIn } from "./problem.js";
import type { Question } from "./question.js";

interface PlanProblem {
  readonly input: Input;
  readonly noted: Notes;
  /** What the users travel on. */
  readonly source: WeightedNetwork | DistanceTable;
  readonly rules: SiteLists<string[]> & Omit<PlanOptions, keyof SiteLists<never>>;
  /** The new sites, where they are given and not searched for. */
  readonly leader: NodePoint[] | undefined;
  readonly follower: NodePoint[] | undefined;
  readonly wording: PlanWordOptions;
  readonly limits: Limits;
  readonly solver: typeof import("@tree/network");
}

export const plan: Question<FindingOf<"plan">, PlanProblem> = {
  name: "plan",

  async pose(readings, options) {
    refuseContradictions(options);
    const gain = gainOf(options.gain ?? "stackelberg");
    const directions = !options.bothWays;
    const setting = await settle(readings, options, { directions, onNodes: true });
    const { input, notes } = setting;
    checkMonotonous(gain, usersIn(input));
    const { alpha, reach, sites, rivalSites = repliesIn(options) ? undefined : 0 } = options;
    const { candidates, rivalCandidates } = setting.sites;
    const [leader, follower] = [setting.leader, setting.follower].map(asNodes);
    const rules = { ...setting.sites, gain, alpha, reach, sites, rivalSites };
    const solver = await import("@tree/network");
    const limits = startClock(options);
    const source = input.table ?? (directions ? input.network : bothWays(input.network));
    const units = input.table
      ? undefined
      : solver.networkUnits(source as WeightedNetwork, {
          ...rules,
          leader,
          follower,
          directions: true,
        });
    return {
      ...{ input, source, rules, leader, follower, limits, solver },
      noted: withRounding({ ...input, notes }, units, rules),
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

  tell({ input, noted, source, rules, wording, solver }, { result }) {
    const assessment = solver.assessPlan(source, result);
    const { allocation, sites } = assessment;
    const words = planWords(source, result, assessment, wording);
    const { labels, credit } = input;
    const extras: Pick<PlanAnswer, "assessment" | "words"> = {
      assessment: () => Promise.resolve(assessment),
      words: () => Promise.resolve(words),
    };
    const telling = {
      ...{ input, result, noted, extras, warnings: words.remarks },
      account: () => ({ headline: words.headline, facts: words.facts }),
      lines: () => words.lines,
      allocation: () => writeAllocationCsv(source, allocation, { sites, labels, credit }),
    };
    const phrases = once(() => wordsFor(usersIn(input), wording));
    return {
      ...telling,
      svg: (plots, look) => plots.plotPlan(source, result, assessment, { ...wording, ...look }),
      report: (plots, content) =>
        plots.planReport(source, result, assessment, { ...wording, ...content }),
      ...(!input.table && {
        map: {
          ...{ input, sites: rules, words: phrases },
          linesAt: (node) => [
            ...words.sites.flatMap(({ id, title, served }) =>
              id === input.network.ids.idOf(node) ? `${title} serves ${served}` : [],
            ),
            ...choiceLines(phrases(), allocation, node),
          ],
        },
        geojson(geometry) {
          const placed = sites.map((site, at) => ({
            ...site,
            place: words.sites[at].place.streets,
          }));
          const { score, bound } = result;
          return writeGeoJson(input.network, geometry, {
            score,
            bound,
            sites: placed,
            allocation,
            labels,
            credit,
          });
        },
      }),
    };
  },
};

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
