import type { Effort } from "../effort.js";
import { entriesOf, type Offer } from "./opposition.js";
import { raiseTo } from "./prices.js";

/** A cover against one field, with a price for each user. Each user has two different amounts at most. */
export interface Cover {
  readonly offers: Offer[];
  readonly prices: Float64Array;
}

/**
 * What is left of a cover once some sites are taken, and what those add. Users whom all offers treat
 * alike become one, so the problem shrinks with every offer that is dropped.
 */
export function reduced(
  { offers, prices }: Cover,
  taken: readonly Offer[],
): Cover & { added: number } {
  const floor = new Float64Array(prices.length);
  for (const offer of taken) raiseTo(floor, offer);
  const top = floor.slice();
  for (const offer of offers) raiseTo(top, offer);
  const { groupOf, groups, entries } = groupUsers(offers, floor, top);

  const groupPrices = new Float64Array(groups);
  let added = 0;
  for (let user = 0; user < floor.length; user++) {
    added += floor[user];
    if (groupOf[user] >= 0)
      groupPrices[groupOf[user]] += Math.max(0, Math.min(prices[user], top[user]) - floor[user]);
  }

  const allUsers = new Int32Array(entries);
  const allAmounts = new Float64Array(entries);
  const entryOf = new Int32Array(groups).fill(-1);
  let end = 0;
  const merged = offers.map(({ region, users, amounts }) => {
    const start = end;
    for (let entry = 0; entry < users.length; entry++) {
      const amount = amounts[entry] - floor[users[entry]];
      if (amount <= 0) continue;
      const group = groupOf[users[entry]];
      if (entryOf[group] < start) allUsers[(entryOf[group] = end++)] = group;
      allAmounts[entryOf[group]] += amount;
    }
    return {
      region,
      users: allUsers.subarray(start, end),
      amounts: allAmounts.subarray(start, end),
      worth: 0,
      picks: 0,
    };
  });
  return { offers: merged, prices: groupPrices, added };
}

/** Each offer splits every group into those to whom it gives nothing, something, and the most. */
function groupUsers(
  offers: readonly Offer[],
  floor: Float64Array,
  top: Float64Array,
): { groupOf: Int32Array; groups: number; entries: number } {
  const groupOf = new Int32Array(floor.length);
  const successor = new Int32Array(2 * (entriesOf(offers) + 1));
  let count = 1;
  let entries = 0;
  for (const { users, amounts } of offers) {
    const firstNew = count;
    for (let entry = 0; entry < users.length; entry++) {
      const user = users[entry];
      if (amounts[entry] <= floor[user]) continue;
      const slot = 2 * groupOf[user] + Number(amounts[entry] === top[user]);
      if (successor[slot] < firstNew) successor[slot] = count++;
      groupOf[user] = successor[slot];
      entries++;
    }
  }
  // The groups that still have users are numbered anew. Group 0 gets nothing from any offer.
  const number = successor.fill(-1, 0, count);
  let groups = 0;
  for (let user = 0; user < groupOf.length; user++) {
    const group = groupOf[user];
    if (group > 0 && number[group] < 0) number[group] = groups++;
    groupOf[user] = number[group];
  }
  return { groupOf, groups, entries };
}

/** Drops each offer that gives no user more than another does. The worths must be up to date. */
export function undominated(offers: readonly Offer[], userCount: number, effort: Effort): Offer[] {
  const level = new Float64Array(userCount);
  // An offer that holds another is worth as much, and has as many users.
  const rest = offers.toSorted((a, b) => b.worth - a.worth || b.users.length - a.users.length);
  for (let first = 0; first < rest.length; first++) {
    if (first % 64 === 0) effort.spend(64 * (rest.length - first));
    raiseTo(level, rest[first]);
    let kept = first + 1;
    for (let other = kept; other < rest.length; other++)
      if (exceeds(rest[other], level)) rest[kept++] = rest[other];
    if (kept < rest.length) rest.length = kept;
    const { users } = rest[first];
    for (let entry = 0; entry < users.length; entry++) level[users[entry]] = 0;
  }
  return rest;
}

function exceeds({ users, amounts }: Offer, level: Float64Array): boolean {
  for (let entry = 0; entry < users.length; entry++)
    if (amounts[entry] > level[users[entry]]) return true;
  return false;
}
