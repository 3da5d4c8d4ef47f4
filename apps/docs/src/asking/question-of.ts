// What a work asks of its network. A rule that makes no sense at the moment is neither on offer nor in
// force, but it stays in the state.
import type { Loaded, Question } from "../messages.js";
import { VIEWS, type Values, type View, type Work } from "../state/state.js";
import { fieldsOf, parse, type Fault } from "./options.js";

/** Against one site, the rival's best reply is often to share it, which makes a dull first picture. */
const FIRST_SITES = "2";
/** A ranking takes a search from each node, so of a larger network with cycles only the best are ranked. */
const MOST_RANKED_IN_FULL = 1000;
const BEST_RANKED = 100;
const METHODS = {
  plan: "plan",
  site: "solve",
  ranking: "rank",
  sweep: "sweep",
  steps: "steps",
} as const;

/** The aims of a plan that are no gains. */
export const GOALS = ["market", "distance"];
/** The two ways in which a pull can fall with distance. Choice is by gravity while either has a field. */
export const DECAYS = ["gravity", "halving"];

export interface Asked {
  readonly view: View;
  /** The views that this network has. */
  readonly views: readonly View[];
  /** With their defaults. `aim` is a plan's goal or gain, and `gain` that of the other views. */
  readonly rules: Values;
  /** The names of the rules on offer. */
  readonly offered: readonly string[];
  /** The goal or the gain. */
  readonly aim: string;
  /** The option that makes choice go by gravity, if one is in force. */
  readonly decay?: string;
  readonly hasYours: boolean;
  readonly question: Question;
  readonly faults: readonly Fault[];
}

/** @param loaded - Is missing until the network has been read. */
export function questionOf(work: Work, loaded?: Loaded): Asked {
  const { hand } = work;
  const [hasYours, hasTheirs] = (["yours", "theirs"] as const).map(
    (side) => loaded?.sites[side] !== undefined || Boolean(hand[side]?.length),
  );
  /** Whether the linear solver takes it. */
  const isPlainTree = Boolean(loaded?.isTree) && !hasYours && !hasTheirs;
  const candidates = loaded?.sites.candidates;
  const views = VIEWS.filter((view) =>
    view === "steps"
      ? !loaded || (isPlainTree && !candidates)
      : view === "plan" || !loaded?.isTable,
  );
  const view = views.find((view) => view === work.view) ?? (isPlainTree ? "site" : "plan");
  const isPlan = view === "plan";

  const rules: Values = {
    ...{ sites: candidates?.length === 1 ? "1" : FIRST_SITES, rivalSites: "1" },
    ...{ aim: "market", gain: "simpson", alpha: "0", timeLimit: "60" },
    ...work.rules,
  };
  const isTravel = isPlan && rules.aim === "distance";
  const decay = isPlan && !isTravel ? DECAYS.find((name) => name in rules) : undefined;
  const aim = decay ? "market" : String(isPlan ? rules.aim : rules.gain);
  const isOwn = hand.leader !== undefined;
  const makesSense: Partial<Record<string, boolean>> = {
    ...{ sites: !isOwn, alternatives: !isOwn },
    ...{ rivalSites: !isTravel, exclusive: !isTravel, alpha: !isTravel && !decay },
    ...{ gravity: decay === "gravity", halving: decay === "halving" },
    ...{ minDistance: !!decay, sizePower: !!decay, newSize: !!decay },
    close: hasYours,
    bothWays: loaded?.hasDirections === true,
    timeLimit: isPlan || !isPlainTree,
    ...{ apart: isPlainTree, all: isPlainTree },
    noReply: !isPlan && hasTheirs,
  };

  const method = view === "site" && hand.site?.length ? "score" : METHODS[view];
  const fields = fieldsOf(method).filter(({ name }) => makesSense[name] ?? true);
  const required = ["rivalSites", ...DECAYS, ...(rules.budget ? [] : ["sites"])];
  const { options, faults } = parse(fields, rules, required);
  options[GOALS.includes(aim) ? "goal" : "gain"] = aim;
  const ranked = candidates?.length ?? loaded?.nodes ?? 0;
  if (method === "rank" && ranked > MOST_RANKED_IN_FULL && !isPlainTree) options.top = BEST_RANKED;
  const offered = fields.map(({ name }) => name);
  return {
    view,
    views,
    rules,
    offered,
    aim,
    decay,
    hasYours,
    question: { method, options },
    faults,
  };
}
