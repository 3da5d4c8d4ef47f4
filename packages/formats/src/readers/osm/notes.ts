import type { Wording } from "@tree/graph";
import type { ReadOptions } from "../../options.js";
import { option, say } from "../../remedies.js";
import { counted, quote } from "../../words.js";
import type { StreetLines } from "./street-lines.js";
import type { TravelChoice } from "./travel-options.js";
import type { Ways } from "./ways.js";

const KINDS_LISTED = 4;

/** Says which ways were read, and what their lengths are. */
export function travelNote(
  name: string,
  ways: Ways,
  { profile, speeds }: TravelChoice,
  options: ReadOptions,
): Wording {
  const others = options.travel === undefined ? say` (the default of ${option("travel")})` : "";
  const read = say`${name} has ${counted(ways.count, "way")} for ${profile.words.activity}${others}.`;
  if (options.unitLengths) return read;
  if (options.measure)
    return say`${read} Lengths are metres${speeds.size > 0 ? say`, so ${option("speed")} has no effect` : ""}.`;
  const sources = [
    speeds.size > 0 && Array.from(speeds, ([kind, speed]) => `${speed} km/h on ${kind}`).join(", "),
    ways.signposted > 0 && `the maxspeed of ${counted(ways.signposted, "way")}`,
    ways.timed > 0 && `the duration of ${counted(ways.timed, "ferry route")}`,
  ].filter(Boolean);
  const usual = sources.length > 0 ? `${sources.join(", ")}, and else the` : "the";
  return say`${read} Lengths are minutes, at ${usual} usual speed for each kind of way. ${option("speed")} sets others, and ${option("measure", true)} gives metres.`;
}

/** Counts the streets and ferries that the profile does not use. It is empty if there are none. */
export function unusedWays({ leftOut, otherKinds }: Ways, { profile }: TravelChoice): string {
  const kinds = Array.from(otherKinds).sort(
    ([a, many], [b, more]) => more - many || (a < b ? -1 : 1),
  );
  const listed = kinds.slice(0, KINDS_LISTED).map(([kind, count]) => `${count} ${quote(kind)}`);
  const rest = kinds.length > KINDS_LISTED ? " and others" : "";
  return [
    leftOut.kind > 0 &&
      `${counted(leftOut.kind, "way")} of a kind that is not for ${profile.words.activity} (${listed.join(", ")}${rest})`,
    leftOut.closed > 0 && `${counted(leftOut.closed, "way")} closed to ${profile.words.travellers}`,
    leftOut.ferry > 0 &&
      `${leftOut.ferry} ${leftOut.ferry === 1 ? "ferry" : "ferries"} with no tag that allows ${profile.words.travellers}`,
    leftOut.area > 0 && counted(leftOut.area, "area"),
  ]
    .filter(Boolean)
    .join("; ");
}

/** Counts the places where streets are cut: at barriers, and where an extract ends. */
export function gapNotes(
  name: string,
  { incomplete, lost, sides: { parting: barriers } }: StreetLines,
  { profile }: TravelChoice,
): string[] {
  return [
    barriers > 0 &&
      `The streets of ${name} have ${counted(barriers, "barrier")} that ${profile.words.travellers} cannot pass.`,
    incomplete > 0 &&
      `${name} lacks some nodes of ${counted(incomplete, "way")}, as an extract does at its border. Only the segments that it has were kept.`,
    lost > 0 && `Left out of ${name}: ${counted(lost, "way")} without a whole segment.`,
  ].filter((note) => note !== false);
}
