import { nearestId } from "@tree/graph/internal";
import { stackelberg } from "@tree/voting";
import type { PlanOptions } from "../options.js";
import type { Gravity, PlanModel } from "../plan-model.js";
import { invalid, refusal } from "./errors.js";

const OPTIONS = Object.keys({
  ...{ yours: 0, theirs: 0, alpha: 0, reach: 0, gravity: 0, goal: 0, gain: 0 },
  ...{ sites: 0, rivalSites: 0, candidates: 0, rivalCandidates: 0, exclusive: 0 },
  ...{ budget: 0, open: 0, close: 0, keep: 0, alternatives: 0 },
  ...{ timeLimit: 0, shouldStop: 0, cacheBytes: 0, onProgress: 0 },
} satisfies Record<keyof PlanOptions, 0>);
/** Fields of a result that are near an option's name. A result may be spread into the options. */
const RESULT_FIELDS = ["closed", "gainName"];

const GRAVITY_OPTIONS = Object.keys({
  ...{ power: 0, halving: 0, minDistance: 0, sizePower: 0, newSize: 0 },
} satisfies Record<keyof Gravity, 0>);

/** Refuses what is wrong whatever the network is. */
export function checkOptions(options: PlanOptions): void {
  refuseMisspelt(options, OPTIONS);
  refuseOneSiteOptions(options);
  checkModel(options);
  const { gain, goal, gravity, exclusive, budget } = options;
  for (const option of ["sites", "rivalSites", "close", "alternatives"] as const) {
    const count = options[option];
    if (count !== undefined && !(Number.isInteger(count) && count >= 0))
      throw invalid(option, count, "Give a whole number, 0 or more.");
  }
  if (typeof (exclusive ?? false) !== "boolean")
    throw invalid("exclusive", exclusive, "Give true or false.");
  if (budget !== undefined && !(Number.isFinite(budget) && budget >= 0))
    throw invalid("budget", budget, "Give an amount, 0 or more.");
  if (gain !== undefined && gravity) throw besideGravity("gain");
  if (gain !== undefined && goal && !(goal === "market" && gain === stackelberg)) {
    const remedy = " says how plans are scored, and so does ";
    throw refusal({ option: "goal", value: goal }, remedy, { option: "gain" }, ". Drop one.");
  }
  if (goal === "distance" && options.rivalSites)
    throw besideDistance("rivalSites", "there is no rival");
}

export function checkModel({ alpha = 0, reach = 0, goal, gravity }: PlanModel): void {
  for (const [option, value] of Object.entries<unknown>({ alpha, reach })) {
    if (!(typeof value === "number" && value >= 0))
      throw invalid(option, value, "Give a distance, 0 or more.");
  }
  if (![undefined, "market", "distance"].includes(goal))
    throw invalid("goal", goal, 'Give "market" or "distance".');
  if (goal === "distance" && alpha > 0) throw besideDistance("alpha", "nobody is undecided");
  if (gravity === undefined) return;
  if (goal === "distance") throw besideDistance("gravity", "all go to the nearest site");
  if (alpha > 0) throw besideGravity("alpha");
  checkGravity(gravity);
}

function checkGravity(gravity: Gravity): void {
  if (typeof gravity !== "object" || (gravity as unknown) === null)
    throw invalid("gravity", gravity, "Give { power } or { halving }, such as { power: 2 }.");
  refuseMisspelt(gravity, GRAVITY_OPTIONS);
  if ((gravity.power === undefined) === (gravity.halving === undefined)) {
    throw refusal(
      { option: "gravity" },
      " needs one decay with the distance. Give either a power, such as 2, or ",
      { option: "halving" },
      ".",
    );
  }
  for (const option of GRAVITY_OPTIONS) {
    const value = gravity[option as keyof Gravity];
    const mustExceed = option === "halving";
    if (value === undefined || (Number.isFinite(value) && (mustExceed ? value > 0 : value >= 0)))
      continue;
    const remedy = mustExceed ? "Give a distance above 0." : "Give a number, 0 or more.";
    throw invalid(option === "power" ? "gravity" : option, value, remedy);
  }
}

function besideGravity(option: string): Error {
  return refusal(
    { option },
    " is for choice by nearness. With ",
    { option: "gravity" },
    " each user divides its demand among all sites, and the score is the market that you do not get. Drop one.",
  );
}

function besideDistance(option: string, cause: string): Error {
  const goal = { option: "goal", value: "distance" };
  return refusal("With ", goal, ` ${cause}, so `, { option }, " has no meaning. Drop one.");
}

/** Other names are ignored, since callers may keep data of their own beside the options. */
function refuseMisspelt(options: object, names: readonly string[]): void {
  const known = { count: names.length, idOf: (at: number) => names[at], indexOf: () => -1 };
  for (const [given, value] of Object.entries(options)) {
    if (value === undefined || names.includes(given) || RESULT_FIELDS.includes(given)) continue;
    const plain = given.replace(/[-_]/g, "");
    const meant = nearestId(known, plain, plain.length < 8 ? 1 : 2);
    if (meant) throw refusal(`There is no option \`${given}\`. Did you mean \`${meant}\`?`);
  }
}

/** To ignore these would be to answer another question in silence. */
function refuseOneSiteOptions(options: object): void {
  const { apart, reply } = options as { apart?: unknown; reply?: unknown };
  if (apart)
    throw invalid("apart", apart, "A plan lets the rival build anywhere. Drop that option.");
  if (reply !== false) return;
  throw refusal(
    { option: "reply", value: false },
    " is for one site. For a plan, give ",
    { option: "rivalSites", value: 0 },
    ".",
  );
}
