import { usersOf } from "@tree/graph";
import type { PlanSite } from "@tree/plan";
import { stackelberg, type Choice } from "@tree/voting";
import { isTable, type PlanSource } from "../kinds.js";
import { isCountable, percent, roundedLength, withUnit } from "../numbers.js";
import type { PlanWordOptions } from "../options.js";
import { speakerFor, type Speaker } from "../phrases.js";
import { placesFor, streetsPhrase } from "../places.js";

/** The phrases of a plan. */
export interface PlanSpeaker extends Speaker, Pick<PlanWordOptions, "planName"> {
  /** Whether the options name another gain than the default. */
  readonly hasOtherGain: boolean;
  /** How many sites the rival could choose from, unless that was every node. */
  readonly rivalChoices: number | undefined;
  /** Whether the rival has a list of candidates, which may give them sizes. */
  readonly hasRivalList: boolean;
  /** " by car", or nothing. */
  readonly byWay: string;
  /** One user's demand, as the follower counts it. */
  readonly demandOf: (user: number) => number;
  /** "4.24 min". */
  readonly trip: (length: number) => string;
  /** "+210 homes". */
  readonly change: (before: number, after: number, side: Choice) => string;
  /** "2100 people (4.5 points)": by how much the leader's second amount, as it is shown, exceeds the first. */
  readonly gap: (less: number, more: number) => string;
  /** The name in a site's own row, or else that of its place. */
  readonly nameOf: (site: PlanSite) => string;
  /** "at Lot 7, on High Street (lon 3.03, lat 2.01)". */
  readonly whereIs: (site: PlanSite) => string;
}

const NO_EDGES = { from: [], to: [], length: [] };
const WAYS = { drive: " by car", walk: " on foot", bike: " by bike" };
/** From this much demand on, its fractions tell a reader nothing. */
const MANY = 1000;
/** Below that, amounts have as many digits as this, counted on the whole. */
const DIGITS = 5;

export function planSpeaker(source: PlanSource, options: PlanWordOptions): PlanSpeaker {
  const { gain = stackelberg, best = true, rivalCandidates, siteLabels, units } = options;
  // A custom gain may have any name, that of a built-in one too.
  const isDefault =
    gain === stackelberg.name ||
    (typeof gain === "object" && "evaluate" in gain && gain.evaluate === stackelberg.evaluate);
  const isNamesake = !isDefault && typeof gain !== "string" && gain.name === stackelberg.name;
  const rules = { ...options, gain: isNamesake ? "custom" : gain, best };
  const graph = isTable(source) ? { ...source, ...NO_EDGES } : source;
  const speaker = isTable(source)
    ? speakerFor(
        graph,
        rules,
        placesFor({ ids: source.siteIds, ...NO_EDGES }, { labels: siteLabels }),
      )
    : speakerFor(graph, rules);
  const listed = rivalCandidates && new Set(rivalCandidates.map(String)).size;
  const { unit, follower } = usersOf(graph).demand;

  const isWhole = speaker.total >= MANY || isCountable(units?.demand);
  const figure = (value: number, side: Choice): number => {
    // Half a person goes to the rival, so that the two sides still sum to the whole.
    if (isWhole) return side === "follower" ? Math.round(value) : -Math.round(-value);
    const decimals = DIGITS - Math.ceil(Math.log10(speaker.totalFor(side) || 1));
    return Number(value.toFixed(Math.min(100, Math.max(0, decimals))));
  };
  const demand = (value: number, side: Choice = "leader"): string =>
    withUnit(figure(value, side), units?.demand);
  return {
    ...speaker,
    hasOtherGain: !isDefault,
    rivalChoices: listed ?? (isTable(source) ? source.siteIds.count : undefined),
    hasRivalList: listed !== undefined,
    planName: options.planName,
    byWay: options.travel ? WAYS[options.travel] : "",
    demand,
    demandOf: (user) => unit.fromUnits(follower.ofNode[user]),
    trip: (length) => withUnit(roundedLength(length, units?.length), units?.length),
    share(value, side) {
      const whole = speaker.totalFor(side);
      return demand(value, side) + (whole === 0 ? "" : ` (${percent(value, whole)})`);
    },
    change(before, after, side) {
      const difference = figure(figure(after, side) - figure(before, side), side);
      return difference === 0 ? "none" : (difference > 0 ? "+" : "") + demand(difference, side);
    },
    gap(less, more) {
      if (less === more) return "none";
      const part = percent(more - less, speaker.totalFor("leader"));
      const points = part.replace(/^1%$/, "1 point").replace("%", " points");
      return `${demand(figure(more, "leader") - figure(less, "leader"))} (${points})`;
    },
    nameOf: (site) => site.name || speaker.place(site).name,
    whereIs(site) {
      const { name, node } = site;
      if (!name) return speaker.located(site);
      const streets = speaker.streetsOf(site);
      const id = !speaker.fromMap && node !== name && node;
      const details = [id, speaker.place(site).coordinates].filter(Boolean).join("; ");
      return `at ${name}${streets ? `, ${streetsPhrase(streets)}` : ""}${details && ` (${details})`}`;
    },
  };
}
