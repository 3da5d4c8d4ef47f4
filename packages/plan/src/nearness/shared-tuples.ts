import { inParallel, type Work } from "@tree/graph/internal";
import type { BestReplies } from "./best-replies.js";
import type { ReplyBounds } from "./reply-bounds.js";
import type { OpenTuples } from "./tuple-search.js";
import { named, tuplesContext, tuplesJob, tuplesState } from "./tuples-job.js";
import type { NamedTuple, TuplesContext, TuplesState } from "./tuples-job.js";

/** These two do not depend on the number of threads, and so neither does the course of the search. */
const MOST_JOBS = 32;
const STEPS_A_JOB = 2e7;

/** The search on tuples, in batches of jobs that threads can share. */
export class SharedTuples {
  private turns = 0;
  private open: readonly NamedTuple[];
  private readonly context: () => TuplesContext;
  private readonly state: TuplesState;
  private readonly stepsAJob: number;

  constructor(replies: BestReplies, open: OpenTuples, stepsAJob = STEPS_A_JOB) {
    this.stepsAJob = stepsAJob;
    this.open = named(replies.leader, open);
    this.context = () => tuplesContext(replies);
    this.state = tuplesState(replies);
  }

  /** Searches for about so much effort, and lowers the incumbents' ceiling. */
  *run({ best, pool, mixed }: ReplyBounds, steps: number): Work<void> {
    const { context, state, stepsAJob } = this;
    const turn = ++this.turns;
    for (let left = steps; left > 0 && !best.isSettled;) {
      // Each job gets tuples of all widths, and starts with its narrowest, so that few stay open.
      const open = this.open
        .filter(({ bound }) => best.isHopeful(bound))
        .sort((a, b) => b.width - a.width);
      const jobs = Math.min(MOST_JOBS, open.length, Math.ceil(left / stepsAJob));
      const shared = {
        steps: stepsAJob,
        kept: best.kept.slice(),
        alternatives: best.alternatives,
        pool: pool.contents,
        mixed: mixed && { constant: mixed.constant, worths: mixed.worths },
        turn,
      };
      const inputs = Array.from({ length: jobs }, (_, job) => ({
        ...shared,
        open: open.filter((_, index) => index % jobs === job),
      }));
      const outputs = yield* inParallel({ job: tuplesJob, context, inputs, state });
      this.open = inputs.flatMap((input, job) => (outputs[job] ?? input).open);
      for (const output of outputs) {
        best.merge(output?.kept ?? []);
        for (const reply of output?.replies ?? []) pool.add(reply);
      }
      best.cap(this.open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
      state.replies.leader.tools.effort.spend(0);
      left -= jobs * stepsAJob;
    }
  }
}
