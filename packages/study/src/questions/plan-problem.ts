import type { SiteLists } from "@tree/formats";
import type { DistanceTable, WeightedNetwork } from "@tree/graph";
import type { Gravity, SiteInput, SiteMarket } from "@tree/plan";
import type { PreparedPlan, StudyPlanOptions } from "@tree/plan/internal";
import type { PlanWordOptions } from "@tree/plot/words";
import { checkMonotonous, gainOf } from "../gains.js";
import { onBuildable } from "../input/buildable.js";
import { bothWays, usersIn, type Input } from "../input/input.js";
import type { Readings } from "../input/readings.js";
import { withSites, type SitedInput } from "../input/sited-input.js";
import type { SiteEntries, SiteEntry } from "../sites/entries.js";
import { tableLikeness } from "../input/table-likeness.js";
import type { PlanQuestion } from "../options.js";
import { checkConflicts, optionError } from "../options/check.js";
import { optionsOf } from "../options/table.js";
import { startClock, type Limits } from "../searches/limits.js";
import { withRounding, type Notes } from "../searches/rounding.js";
import { resolveSites } from "../sites/named-sites.js";
import { Remarks } from "../sites/remarks.js";
import { checkSites } from "../sites/site-doubts.js";
import { repliesIn } from "./problem.js";

/** A network or a table, the rules for several sites a side, and the means to search and to tell. */
export interface PlanProblem {
  readonly input: Input;
  readonly noted: Notes;
  /** What the users travel on. */
  readonly source: WeightedNetwork | DistanceTable;
  /** The question's sites as they were given. */
  readonly sited: SitedInput;
  /** Their ids. A side without candidates of its own has the nodes where one can build. */
  readonly rules: SiteLists<string[]>;
  /** What the search is given. */
  readonly planOptions: StudyPlanOptions;
  /** It serves the search and the assessment. */
  readonly prepared: PreparedPlan;
  /** The cells of a site's own row, if it is from a table or a layer. */
  readonly siteColumns: (site: SiteMarket) => SiteEntry["columns"];
  readonly wording: PlanWordOptions;
  readonly limits: Limits;
}

export async function posePlan(readings: Readings, options: PlanQuestion): Promise<PlanProblem> {
  refuseIdleReply(options);
  const directions = !options.bothWays;
  const sited = await withSites(readings, options, { directions, onNodes: true });
  const { input } = sited;
  const remarks = new Remarks(sited);
  const source = sourceOf(input, directions, remarks);
  // The files that a study was opened with serve many questions, and not all of those close sites.
  const given = { ...sited.entries, ...(options.close === undefined && { keep: undefined }) };
  const entries = resolveSites(given, input, remarks);
  if (entries.leader) checkConflicts(optionsOf("plan"), { leader: true, sites: options.sites });

  const { alpha, reach, goal, exclusive, budget, close, alternatives, sites } = options;
  const { rivalSites = repliesIn(options) ? undefined : 0 } = options;
  const gravity = gravityOf(options, input, remarks);
  const gain = gainOf(options.gain ?? "stackelberg");
  checkMonotonous(gain, usersIn(input));
  const isSet =
    sites === undefined && budget === undefined && (close ?? entries.open) !== undefined;
  const use = {
    ...{ gravity, budget, hasShares: goal !== "distance" },
    leaderChooses: entries.leader !== undefined || (sites !== 0 && !isSet),
    followerChooses: rivalSites !== 0 && !entries.follower && goal !== "distance",
  };
  checkSites(entries, input, use, remarks);
  if (goal === "distance" && sited.sites.theirs) {
    const aim = { option: "goal", value: goal };
    remarks.note([
      "With ",
      aim,
      " only the ways to your own sites count, so the rival's do not change the plan.",
    ]);
  }

  const rules = onBuildable(sited, use.followerChooses);
  const planOptions: StudyPlanOptions = {
    ...{ sites, rivalSites, reach, goal, gravity, exclusive, budget, close, alternatives },
    ...(!gravity && { alpha, gain: goal ? undefined : gain }),
    candidates: entries.candidates?.map(asInput) ?? rules.candidates,
    rivalCandidates: entries.rivalCandidates?.map(asInput) ?? rules.rivalCandidates,
    yours: rules.yours && entries.yours?.map(asInput),
    theirs: rules.theirs && entries.theirs?.map(asInput),
    open: entries.open?.map(asInput),
    keep: entries.keep?.map(asInput),
    leader: entries.leader?.map(asInput),
    follower: entries.follower?.map(asInput),
    baseline: true,
  };
  const { preparePlan } = await import("@tree/plan/internal");
  const limits = startClock(options);
  const prepared = preparePlan(source, { ...planOptions, cacheBytes: options.cacheBytes });
  const { candidates, rivalCandidates } = sited.sites;
  return {
    ...{ input, source, sited, rules, planOptions, prepared, limits },
    siteColumns: (site) => entryOf(site, entries)?.columns,
    noted: withRounding(remarks, prepared.units, { alpha, reach }),
    wording: { ...input, gain, candidates, rivalCandidates, best: !entries.leader },
  };
}

function refuseIdleReply(options: PlanQuestion): void {
  if (repliesIn(options) || !(options.rivalSites || options.follower?.length)) return;
  throw optionError([
    { option: "reply", value: false },
    " lets the rival add no site, but ",
    { option: options.follower ? "follower" : "rivalSites" },
    " adds some. Drop one.",
  ]);
}

/** What the users travel on. */
function sourceOf(input: Input, directions: boolean, remarks: Remarks): PlanProblem["source"] {
  if (input.table) {
    if (directions) return input.table;
    throw optionError([
      { option: "bothWays" },
      " is for a network: a distance table has no edges. Drop it.",
    ]);
  }
  const network = directions ? input.network : bothWays(input.network);
  if (network !== input.network) {
    remarks.note([
      "The network has directions. With ",
      { option: "bothWays", value: true },
      " they are ignored, so every edge counts both ways.",
    ]);
  }
  const likeness = tableLikeness(input);
  if (likeness) remarks.warn(likeness);
  return network;
}

/** The model of gravity, from its own options and those in the object `gravity`. */
function gravityOf(options: PlanQuestion, input: Input, remarks: Remarks): Gravity | undefined {
  if ((options.gravity ?? options.halving) === undefined) return undefined;
  const inner = typeof options.gravity === "number" ? { power: options.gravity } : options.gravity;
  const [halving, nearest, sizePower, newSize] = (
    ["halving", "minDistance", "sizePower", "newSize"] as const
  ).map((option) => {
    if (options[option] === undefined || inner?.[option] === undefined)
      return options[option] ?? inner?.[option];
    throw optionError([{ option }, " is also given inside ", { option: "gravity" }, ". Drop one."]);
  });
  if (inner?.power !== undefined && halving !== undefined) {
    throw optionError([
      ...[{ option: "gravity" }, " cannot be used with ", { option: "halving" }],
      ", since each says how the pull falls with the distance. Drop one.",
    ]);
  }
  const isInMinutes = input.travel !== undefined && input.units?.length === "min";
  if (nearest === undefined && isInMinutes) {
    const rule =
      "A site that is less than 1 min away pulls as if it were that far. Change that with ";
    remarks.note([rule, { option: "minDistance" }, "."]);
  }
  const minDistance = nearest ?? (isInMinutes ? 1 : undefined);
  return { power: inner?.power, halving, minDistance, sizePower, newSize };
}

function asInput({ id, name, size, cost, brand }: SiteEntry): SiteInput {
  return (name ?? size ?? cost ?? brand) === undefined ? id : { id, name, size, cost, brand };
}

function entryOf(site: SiteMarket, entries: SiteEntries): SiteEntry | undefined {
  const kinds = {
    leader: site.isNew ? (["leader", "open", "candidates"] as const) : (["yours"] as const),
    follower: site.isNew ? (["follower", "rivalCandidates"] as const) : (["theirs"] as const),
  }[site.side];
  const fits = (entry: SiteEntry): boolean =>
    entry.id === site.node &&
    entry.name === site.name &&
    (["size", "cost", "brand"] as const).every((key) => (entry[key] ?? site[key]) === site[key]);
  return kinds.map((kind) => entries[kind]?.find(fits)).find((entry) => entry !== undefined);
}
