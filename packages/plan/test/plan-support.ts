import { gains } from "#oracle";
import { distanceTable, networkFromEdges } from "@tree/plan";
import { linearGain, nash, security, simpson, stackelberg } from "@tree/voting";

const cautious = linearGain("cautious", { follower: 2, leader: 3 });
const known = { ...gains, simpson, security, stackelberg, nash, cautious };

/** A problem as the arguments of `planSites`. */
export function preparePlan({ network, table, gain, rules }, more = {}) {
  const input = table ? distanceTable(table) : networkFromEdges(network);
  return [input, { ...rules, gain: known[gain], ...more }];
}

export const idsOf = (points) => points.map(({ node }) => node);
