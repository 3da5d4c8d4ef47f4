import type { FieldSource } from "@tree/distances/internal";
import { TreeError } from "@tree/graph";
import { createScoring, stackelberg, type Scoring } from "@tree/voting";
import type { PlanOptions, PlanSites } from "./result.js";

/** What decides who goes where, besides the new sites. Distances are in whole units. */
export interface Setting {
  readonly source: FieldSource;
  readonly tolerance: number;
  readonly reach: number;
  readonly yours: readonly number[];
  readonly theirs: readonly number[];
}

/** How many sites a side adds, and where it may. */
export interface Allowance {
  readonly count: number;
  readonly candidates: Int32Array;
}

/** The checked options of a plan, with numbers for the sites. */
export interface Rules extends Setting {
  readonly scoring: Scoring;
  readonly leader: Allowance;
  readonly follower: Allowance;
}

export function settingOf(
  source: FieldSource,
  options: Omit<PlanSites, "leader" | "follower">,
): Setting {
  const { alpha = 0, reach = Infinity } = options;
  return {
    source,
    tolerance: source.inUnits(checkedDistance(alpha, "alpha")),
    reach: checkedDistance(reach, "reach") < Infinity ? source.inUnits(reach) : Infinity,
    yours: sitesIn(source, options.yours ?? [], "yours"),
    theirs: sitesIn(source, options.theirs ?? [], "theirs"),
  };
}

export function rulesOf(source: FieldSource, options: PlanOptions): Rules {
  refuseOneSiteOptions(options);
  const rules = {
    ...settingOf(source, options),
    scoring: createScoring(source.users, options.gain ?? stackelberg),
    leader: allowance(source, options, "sites", "candidates"),
    follower: allowance(source, options, "rivalSites", "rivalCandidates"),
  };
  if (rules.leader.count > 0 && rules.follower.count + rules.theirs.length === 0)
    checkWithoutRival(rules);
  return rules;
}

/** The sites with these ids, each once. */
export function sitesIn(
  source: FieldSource,
  ids: readonly (string | number)[],
  option: string,
): number[] {
  const isList: boolean = Array.isArray(ids);
  if (isList) return Array.from(new Set(ids.map((id) => source.findSite(id, option))));
  throw invalid(option, ids, "Give a list of ids.");
}

function allowance(
  source: FieldSource,
  options: PlanOptions,
  countOption: "sites" | "rivalSites",
  listOption: "candidates" | "rivalCandidates",
): Allowance {
  const { [countOption]: count = 1, [listOption]: ids } = options;
  if (!Number.isInteger(count) || count < 0)
    throw invalid(countOption, count, "Give a whole number, 0 or more.");
  const candidates =
    ids === undefined
      ? new Int32Array(source.siteIds.count).map((_, site) => site)
      : Int32Array.from(sitesIn(source, ids, listOption)).sort();
  const { length } = candidates;
  if (count <= length) return { count, candidates };
  throw new TreeError("out-of-range", [
    { option: countOption },
    ` is ${count}, but there ${length === 1 ? "is only 1 place" : `are only ${length} places`} to build on, and each new site needs its own. Ask for ${length} at most`,
    ...(ids === undefined ? [] : [", or list more in ", { option: listOption }]),
    ".",
  ]);
}

/** Without a rival, plans differ only in whom they reach. */
function checkWithoutRival({ reach, scoring }: Rules): void {
  const addRival = [
    "let the rival build with ",
    { option: "rivalSites", value: 1 },
    ", or list its sites in ",
    { option: "theirs" },
    ".",
  ];
  if (reach === Infinity) {
    throw new TreeError("invalid-option", [
      "There is no rival, and users go any distance, so every plan wins them all. Say how far they go with ",
      { option: "reach" },
      ", ",
      ...addRival,
    ]);
  }
  const { total } = scoring.weights.leader;
  if (total > 0 && scoring.gain(0, 0) === scoring.gain(0, total)) {
    throw new TreeError("invalid-option", [
      "There is no rival, and this score counts only the rival's users, so every plan scores the same. Count yours with ",
      { option: "gain", value: "stackelberg" },
      ", ",
      ...addRival,
    ]);
  }
}

/** To ignore these would be to answer another question in silence. */
function refuseOneSiteOptions(options: object): void {
  const { apart, reply } = options as { apart?: unknown; reply?: unknown };
  if (apart)
    throw invalid("apart", apart, "A plan lets the rival build anywhere. Drop that option.");
  if (reply !== false) return;
  throw new TreeError("invalid-option", [
    { option: "reply", value: false },
    " is for one site. For a plan, give ",
    { option: "rivalSites", value: 0 },
    ".",
  ]);
}

function checkedDistance(value: unknown, option: string): number {
  if (typeof value === "number" && value >= 0) return value;
  throw invalid(option, value, "Give a distance, 0 or more.");
}

function invalid(option: string, value: unknown, remedy: string): TreeError {
  const shown = typeof value === "number" ? value : JSON.stringify(value);
  return new TreeError("invalid-option", [{ option }, ` is ${shown}. ${remedy}`]);
}
