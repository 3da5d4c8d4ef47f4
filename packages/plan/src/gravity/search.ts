import type { Watch } from "@tree/distances/internal";
import type { Work } from "@tree/graph/internal";
import type { PlanSpace, Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import { Effort } from "../search/effort.js";
import { Incumbents } from "../search/incumbents.js";
import type { Search, SearchProblem } from "../search/objective.js";
import { findBestPlans } from "./best-plans.js";
import { fixedOpposition } from "./opposition.js";
import { ROUNDING, STEP, WHOLE } from "./precision.js";
import { Replies } from "./replies.js";
import { bySwaps, greedily } from "./swaps.js";
import { contendersOf, type Setting } from "./table.js";

export interface TableSizes {
  readonly most: number;
}
export const TABLE_SIZES: TableSizes = { most: 1e8 };

export class GravitySearch implements Search {
  readonly best: Incumbents;
  private readonly setting: Setting;
  private readonly problem: SearchProblem;
  private readonly watch: Watch;

  constructor(setting: Setting, problem: SearchProblem, watch: Watch, _sizes: TableSizes) {
    this.setting = setting;
    this.problem = problem;
    this.watch = watch;
    const onBetter = (): void => {
      watch.noteNews();
    };
    this.best = new Incumbents({ step: STEP, alternatives: problem.alternatives, onBetter });
  }

  leastScore(value: number): number {
    const { unit, leader } = this.setting.model.source.users.demand;
    return unit.fromUnits(leader.total) * Math.max(0, 1 - (value + STEP + 2 * ROUNDING) / WHOLE);
  }

  *run(): Work<void> {
    const { problem, best, watch } = this;
    const all = (space: PlanSpace) => ({
      space,
      members: new Int32Array(space.count > 0 ? space.size : 0).map((_, member) => member),
    });
    const searched = { leader: all(problem.leader), follower: all(problem.follower) };
    const { leader, follower } = contendersOf(this.setting, searched, watch, new Effort(watch));
    const replies =
      problem.follower.count > 0
        ? new Replies(leader, follower, problem.exclusive, best)
        : undefined;
    const opposition = replies ?? fixedOpposition(leader, follower.standing, best);
    const room = new Room(problem.leader);
    const climb = { side: leader, other: leader.kernels.spare(), among: leader.members };
    let reply: Selection = [];
    let plan: Selection | undefined;
    for (let turn = 0; turn < (replies ? 3 : 1); turn++) {
      follower.sum(climb.other, reply);
      plan = bySwaps(climb, room.filledFrom(plan ?? greedily(climb, room)));
      reply = replies?.guess(plan) ?? [];
      if (turn === 0) best.guess = { selection: plan, reply };
      opposition.judge(plan);
    }
    findBestPlans(leader, room, { opposition, least: follower.standing }, best);
  }
}
