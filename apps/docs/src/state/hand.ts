// How clicks and buttons change the sites that the user has placed by hand.
import type { Hand, HandSite, List } from "./state.js";

/** The lists that a site can be put on or taken off. */
export type Target = Exclude<List, "site" | "notYours" | "notTheirs">;

const TAKEN_FROM_FILES: Partial<Record<Target, List>> = { yours: "notYours", theirs: "notTheirs" };
/** A site cannot be on both of these. */
const OPPOSITES: Partial<Record<Target, List>> = { keep: "closed", closed: "keep" };

export function isSame(one: HandSite, other: HandSite): boolean {
  const keyOf = ({ row, point, x, y }: HandSite): string => row ?? JSON.stringify([point, x, y]);
  return keyOf(one) === keyOf(other);
}

export function isOn(hand: Hand, target: Target, site: HandSite): boolean {
  const taken = site.row === undefined ? undefined : TAKEN_FROM_FILES[target];
  const isListed = hand[taken ?? target]?.some((other) => isSame(other, site)) ?? false;
  return taken ? !isListed : isListed;
}

/** Puts a site on a list, or takes it off. One of a file's existing sites is on until it is taken off. */
export function withSite(hand: Hand, target: Target, site: HandSite, isWanted: boolean): Hand {
  const without = (list: List): HandSite[] =>
    (hand[list] ?? []).filter((other) => !isSame(other, site));
  const taken = site.row === undefined ? undefined : TAKEN_FROM_FILES[target];
  const list = taken ?? target;
  const opposite = isWanted && OPPOSITES[target];
  return {
    ...hand,
    ...(opposite && { [opposite]: without(opposite) }),
    ...(target === "yours" && !isWanted && { keep: without("keep"), closed: without("closed") }),
    [list]: isWanted === !taken ? [...without(list), site] : without(list),
  };
}

/** Gives a site that no file has its size, on whichever lists it is. */
export function withSize(hand: Hand, site: HandSite, size: string): Hand {
  const lists = Object.entries(hand).map(([list, sites]) => [
    list,
    (sites as Hand[List])?.map((other) => (isSame(other, site) ? { ...other, size } : other)),
  ]);
  return Object.fromEntries(lists) as Hand;
}

/** Whether a plan differs from what the files and the rules alone would give. */
export function editsPlan(hand: Hand): boolean {
  const edits = Object.entries({ ...hand, site: undefined });
  return hand.leader !== undefined || edits.some(([, sites]) => sites?.length);
}
