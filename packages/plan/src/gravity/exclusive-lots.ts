import type { Selection } from "../allowed/plan-space.js";
import type { Competitor } from "./competitor.js";
import type { Vector } from "./kernels/kernels.js";
import type { Portions } from "./mixture.js";
import type { BranchEstimate } from "./other-side.js";

/** Where a lot holds one store, a site of the leader's is also one that the follower does not get. */
export class ExclusiveLots {
  private readonly leader: Competitor;
  private readonly follower: Competitor;
  /** The follower's lot that each member of the leader's takes, or -1. */
  private readonly lotOf: Int32Array;
  /** For each of the follower's lots, how likely the leader is to take it, and its member in a reply or -1. */
  private readonly risks: Float64Array;
  private readonly inReply: Int32Array;
  private risky: number[] = [];
  private readonly safe: Vector;

  constructor(leader: Competitor, follower: Competitor) {
    const { members, lots, size } = follower.space;
    const onNode = new Map(follower.members.map((member) => [members.nodes[member], lots[member]]));
    this.leader = leader;
    this.follower = follower;
    this.lotOf = new Int32Array(leader.space.size).fill(-1);
    for (const member of leader.members) {
      if (member < leader.space.firstStaying)
        this.lotOf[member] = onNode.get(leader.space.members.nodes[member]) ?? -1;
    }
    this.risks = new Float64Array(size);
    this.inReply = new Int32Array(size).fill(-1);
    this.safe = follower.scratch("safe");
  }

  /** Tells how likely each member of the follower's is to be left, until the next call. */
  chancesAfter(taken: Selection, likely?: Portions): (member: number) => number {
    const { risks, lotOf } = this;
    const { lots } = this.follower.space;
    for (const lot of this.risky) risks[lot] = 0;
    this.risky = [];
    const add = (member: number, risk: number): void => {
      if (lotOf[member] < 0) return;
      risks[lotOf[member]] = Math.min(1, risks[lotOf[member]] + risk);
      this.risky.push(lotOf[member]);
    };
    for (const member of taken) add(member, 1);
    likely?.members.forEach((member, at) => {
      add(member, likely.portions[at]);
    });
    return (member) => 1 - risks[lots[member]];
  }

  /**
   * Adds to each free member's worth what it gains by taking a lot out of a reply. The follower loses
   * the more by a site the fewer others it has, so only those that are safe are counted on.
   */
  addDenials({ free, taken }: BranchEstimate, reply: Selection, worths: Float64Array): void {
    const { leader, follower, lotOf, inReply } = this;
    const { lots } = follower.space;
    const items: number[] = [];
    const lost: number[] = [];
    for (const member of reply) inReply[lots[member]] = member;
    for (let item = 0; item < free.length; item++) {
      const lot = lotOf[free[item]];
      if (lot < 0 || inReply[lot] < 0) continue;
      items.push(item);
      lost.push(inReply[lot]);
    }
    for (const member of reply) inReply[lots[member]] = -1;
    if (items.length === 0) return;
    const safe = follower.sum(
      this.safe,
      reply.filter((member) => !lost.includes(member)),
    );
    items.forEach((item, at) => {
      worths[item] += leader.kernels.denial(
        taken,
        leader.pulls[free[item]],
        safe,
        follower.pulls[lost[at]],
      );
    });
  }
}
