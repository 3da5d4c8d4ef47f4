import type { GainDefinition, User } from "./gain.js";
import { withSlopes } from "./linear-gain.js";

/**
 * The weight of the follower's party: the votes against the leader. O(1) a call.
 *
 * @category Gains
 */
export const simpson: GainDefinition = /* @__PURE__ */ Object.freeze<GainDefinition>({
  name: "simpson",
  evaluate: /* @__PURE__ */ withSlopes(1, 0, (follower) => follower),
  scalesWithDemand: true,
});

/**
 * The follower's party less the leader's: the margin of the vote. O(1) a call.
 *
 * @category Gains
 */
export const security: GainDefinition = /* @__PURE__ */ Object.freeze<GainDefinition>({
  name: "security",
  evaluate: /* @__PURE__ */ withSlopes(1, 1, (follower, leader) => follower - leader),
  scalesWithDemand: true,
});

// Section 3 of the report. With all undecided the follower has its shares. It wins the rest of a
// user who prefers it, and loses the share of one who prefers the leader.
const wonByFollower = (user: User): number => (1 - user.followerShare) * user.demand;
const lostByFollower = (user: User): number => user.followerShare * user.demand;

/**
 * The follower's market: its party, and its share of the undecided (half, or each node's
 * `followerShare`). O(1) a call, after O(n) for the weights.
 *
 * @category Gains
 */
export const stackelberg: GainDefinition = /* @__PURE__ */ Object.freeze<GainDefinition>({
  name: "stackelberg",
  evaluate: /* @__PURE__ */ withSlopes(
    1,
    1,
    (follower, leader, totals) => totals.leader + follower - leader,
  ),
  followerWeight: wonByFollower,
  leaderWeight: lostByFollower,
  scalesWithDemand: true,
  needsOneDemand: true,
});

/**
 * What the follower adds to its {@link stackelberg} market by leaving the leader's site. The report
 * names this gain without defining it; the definition is ours. O(1) a call, after O(n).
 *
 * @category Gains
 */
export const nash: GainDefinition = /* @__PURE__ */ Object.freeze<GainDefinition>({
  name: "nash",
  evaluate: /* @__PURE__ */ withSlopes(1, 1, (follower, leader) => follower - leader),
  followerWeight: wonByFollower,
  leaderWeight: lostByFollower,
  scalesWithDemand: true,
  needsOneDemand: true,
});
