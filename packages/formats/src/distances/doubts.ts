import type { DistanceTable, NodeIds } from "@tree/graph";
import { GreatestValue } from "../columns/greatest-value.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { counted, quoteAll } from "../words.js";

/** Says how many pairs have no way and who reaches no site, and warns of numbers that may stand for no way. */
export function noteDistances(name: string, table: DistanceTable, report: Report): void {
  const { ids, siteIds, distances } = table;
  const [users, sites] = [ids, siteIds].map(({ count }) => ({
    ways: new Int32Array(count),
    zeros: new Int32Array(count),
  }));
  const greatest = new GreatestValue();
  for (let user = 0, cell = 0; user < ids.count; user++) {
    for (let site = 0; site < siteIds.count; site++) {
      const distance = distances[cell++];
      if (distance === Infinity) continue;
      users.ways[user]++;
      sites.ways[site]++;
      if (distance > 0) greatest.add(distance);
      else {
        users.zeros[user]++;
        sites.zeros[site]++;
      }
    }
  }
  const ways = sites.ways.reduce((sum, count) => sum + count, 0);
  if (ways === 0)
    throw report.fatal("empty", name, "no pair has a distance. Fill them in, as numbers.");
  if (greatest.count === 0 && ways > 1)
    throw report.fatal(
      "invalid-input",
      name,
      "every distance is 0. A routing server answers so if all points lie off its map, as when longitude and latitude are swapped. Check the points, and ask for the table again.",
    );
  if (ways < distances.length)
    report.note(
      `${name} has no distance for ${distances.length - ways} of the ${distances.length} pairs, so there is no way there.`,
    );
  noteStranded(name, table, users.ways, report);
  if (greatest.isSuspect)
    report.warn(
      say`The longest distance in ${name} is ${greatest.value}, for ${counted(greatest.count, "pair")}, and no other is above ${greatest.next}. If that stands for no way, leave those cells empty, or give a ${option("reach")} below it.`,
    );
  warnOfZeros(name, siteIds, sites, "site", report);
  warnOfZeros(name, ids, users, "user", report);
}

function noteStranded(name: string, table: DistanceTable, ways: Int32Array, report: Report): void {
  const demand = table.demand ?? table.followerDemand;
  const stranded = Array.from(ways.keys()).filter((user) => ways[user] === 0);
  if (stranded.length === 0) {
    report.note("Every user has a distance to some site.");
    return;
  }
  const held = Number(
    stranded.reduce((sum, user) => sum + (demand?.[user] ?? 1), 0).toPrecision(12),
  );
  report.warn(
    `${counted(stranded.length, "user")} with a demand of ${held} ${stranded.length === 1 ? "reaches" : "reach"} no site, since ${name} has no distance for them: ${quoteAll(stranded.map((user) => table.ids.idOf(user)))}. They are in nobody's market.`,
  );
}

/** One zero is a user at a site's door. Nothing but zeros is a point that the routing did not find. */
function warnOfZeros(
  name: string,
  ids: NodeIds,
  { ways, zeros }: Record<"ways" | "zeros", Int32Array>,
  noun: string,
  report: Report,
): void {
  const found = Array.from(ways.keys()).filter((i) => zeros[i] > 1 && zeros[i] === ways[i]);
  if (found.length === 0) return;
  report.warn(
    `${name} has ${counted(found.length, noun)} whose distances are all 0: ${quoteAll(found.map((i) => ids.idOf(i)))}. If 0 stands for no way, leave those cells empty.`,
  );
}
