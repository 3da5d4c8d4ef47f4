import { branchWeight, type Branch, type Contest } from "@tree/voting";
import { NOTHING } from "../terminal-tree/follower-list.js";
import { RootPath } from "./root-path.js";

/** A leader on a place, and the best reply of a follower who must also stand on one. */
export interface DiscreteReply {
  readonly leader: number;
  /** The follower's place, or -1 if it gains no more than the floor. */
  readonly follower: number;
  readonly score: number;
  /** The follower's party, and all that is not the leader's. Absent at the floor. */
  readonly branches?: { readonly won: Branch; readonly entered: Branch };
}

/**
 * A follower who must stand on a place. Only the first places beyond α need trying. Each wins its
 * subtree, and the leader keeps those who join the path between the two less than (distance - α) / 2
 * from the leader.
 */
export class DiscreteFollower {
  private readonly contest: Contest;
  private readonly toLeader: RootPath;
  private readonly toFollower: RootPath;
  private best: DiscreteReply = { leader: 0, follower: -1, score: 0 };
  /** What the leader keeps at least against a follower in the branch that is being searched. */
  private leastKept = 0;
  /** No subtree of this weight or less beats `best`, while the leader keeps `outdoneAt` or more. */
  private outdone = NOTHING;
  private outdoneAt = 0;

  constructor(contest: Contest) {
    this.contest = contest;
    this.toLeader = new RootPath(contest.tree.places);
    this.toFollower = new RootPath(contest.tree.places);
  }

  /** The first best reply, looking below the leader and then up toward the root. O(n log n). */
  replyTo(leader: number): DiscreteReply {
    const { tree, weights, tolerance, floor } = this.contest;
    const { parent, end, depth } = tree.places;
    this.best = { leader, follower: -1, score: floor };
    this.outdone = NOTHING;
    for (let child = leader + 1; child < end[leader]; child = end[child]) {
      this.enterBranch(weights.leader.total - weights.leader.ofSubtree[child]);
      this.tryBelow(leader, child, end[child]);
    }

    this.enterBranch(weights.leader.ofSubtree[leader]);
    for (let child = leader; child > 0; child = parent[child]) {
      const fork = parent[child];
      if (depth[leader] - depth[fork] > tolerance) {
        this.tryPlace(fork, fork, { edge: child, upward: true });
        break;
      }
      if (fork + 1 < child) this.tryBelow(fork, fork + 1, child);
      if (end[child] < end[fork]) this.tryBelow(fork, end[child], end[fork]);
    }
    return this.best;
  }

  private enterBranch(leastKept: number): void {
    this.leastKept = leastKept;
    if (leastKept < this.outdoneAt) this.outdone = NOTHING;
  }

  /** Tries the places from `start` up to `stop`, whose way to the leader turns at `fork`. */
  private tryBelow(fork: number, start: number, stop: number): void {
    const { tree, weights, tolerance } = this.contest;
    const { end, depth } = tree.places;
    const weight = weights.follower.ofSubtree;
    const depthLimit = tolerance + 2 * depth[fork] - depth[this.best.leader];
    for (let place = start, { outdone } = this; place < stop;) {
      if (weight[place] <= outdone) {
        place = end[place];
      } else if (depth[place] <= depthLimit) {
        place++;
      } else {
        this.tryPlace(fork, place, { edge: place, upward: false });
        ({ outdone } = this);
        place = end[place];
      }
    }
  }

  private tryPlace(fork: number, follower: number, won: Branch): void {
    const { gain, weights } = this.contest;
    const { leader } = this.best;
    const weight = branchWeight(weights.follower, won);
    // This is the offer of a follower who may stand anywhere, and none on a place gains more.
    const most = gain(weight, this.leastKept);
    if (most > this.best.score) {
      const lost = this.lostBranch(fork, follower);
      const score = gain(weight, weights.leader.total - branchWeight(weights.leader, lost));
      if (score > this.best.score)
        this.best = { leader, follower, score, branches: { won, entered: lost } };
      if (most > this.best.score) return;
    }
    this.outdone = weight;
    this.outdoneAt = this.leastKept;
  }

  private lostBranch(fork: number, follower: number): Branch {
    const { toLeader, toFollower } = this;
    const { depth } = this.contest.tree.places;
    const { leader } = this.best;
    const toFork = depth[leader] - depth[fork];
    const reach = (toFork + depth[follower] - depth[fork] - this.contest.tolerance) / 2;
    if (reach <= toFork) {
      toLeader.visit(leader);
      const step = toLeader.firstAtDepth(Math.floor(depth[leader] - reach) + 1);
      return { edge: toLeader.at[step], upward: true };
    }
    toFollower.visit(follower);
    const step = toFollower.firstAtDepth(depth[fork] + reach - toFork);
    return { edge: toFollower.at[step], upward: false };
  }
}
