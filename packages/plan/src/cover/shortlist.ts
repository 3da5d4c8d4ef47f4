import type { Region } from "@tree/distances/internal";
import type { Competitor } from "../competitor.js";
import type { Offer } from "./opposition.js";

const MOST_SITES = 400;
const MOST_ENTRIES = 1e6;
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** The offers of all candidates if they are few, and else of some from all over the list. */
export function shortlist<Kind extends Offer>(
  side: Competitor,
  offerOf: (region: Region) => Kind,
): Kind[] {
  const { length } = side.candidates;
  const listed = new Uint8Array(length);
  const offers: Kind[] = [];
  let entries = 0;
  const isShort = (): boolean =>
    offers.length < 2 * side.count || (offers.length < MOST_SITES && entries < MOST_ENTRIES);
  while (offers.length < length && isShort()) {
    let member = Math.floor(((offers.length * GOLDEN_SECTION) % 1) * length);
    while (listed[member]) member = (member + 1) % length;
    listed[member] = 1;
    entries += offers[offers.push(offerOf(side.alone(member))) - 1].users.length;
  }
  return offers;
}
