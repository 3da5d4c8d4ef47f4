import { FieldCache, fieldsOn, Watch, type FieldGround } from "@tree/distances/internal";
import type { Job } from "@tree/graph/internal";
import { PlanSpace, type Selection, type SpaceParts } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import { Effort } from "../search/effort.js";
import { Incumbents, type Incumbent } from "../search/incumbents.js";
import { BestReplies } from "./best-replies.js";
import { Competitor } from "./competitor.js";
import type { MemberWorths } from "./cover/member-worths.js";
import { linearPayoff, type Payoff } from "./payoff.js";
import { mixedBound, ReplyBounds, type MixedBound } from "./reply-bounds.js";
import { ReplyPool, type PoolContents } from "./reply-pool.js";
import type { SiteFields } from "./site-fields.js";
import { TupleSearch, type OpenTuples } from "./tuple-search.js";

/** Each further thread keeps fields in this part of the cache's size. */
const CACHE_PART = 1 / 8;
/** How many of its latest replies a job hands back. */
const RETURNED_REPLIES = 2;

/** An open tuple as plain data. */
export interface NamedTuple {
  readonly paths: readonly string[];
  readonly bound: number;
  /** About the logarithm of the number of plans inside it. */
  readonly width: number;
}

/** Both sides under a linear gain, as plain data. */
export interface TuplesContext {
  readonly ground: FieldGround;
  readonly tolerance: number;
  readonly cacheBytes: number;
  readonly exclusive: boolean;
  readonly sides: readonly (Pick<Competitor, "standing" | "limits"> & {
    readonly parts: SpaceParts;
    readonly payoff: Omit<Payoff, "value">;
  })[];
}

export interface TuplesState {
  readonly replies: BestReplies;
  readonly pool: ReplyPool;
  /** The last input's, since its sums for the regions serve the whole turn. */
  turn?: number;
  mixed?: MixedBound | undefined;
}

export interface TuplesInput {
  /** The last is searched first. */
  readonly open: readonly NamedTuple[];
  readonly steps: number;
  readonly kept: readonly Incumbent[];
  readonly alternatives: number;
  readonly pool: PoolContents;
  /** It is the same in all inputs of one turn. */
  readonly mixed: MemberWorths | undefined;
  readonly turn: number;
}

export interface TuplesOutput extends Pick<TuplesInput, "open" | "kept"> {
  readonly replies: readonly Selection[];
}

/** Searches some tuples for so much effort. What it finds depends on its input alone. */
export const tuplesJob: Job<TuplesContext, TuplesState, TuplesInput, TuplesOutput> = {
  name: "tuples",

  prepare({ ground, tolerance, cacheBytes, exclusive, sides }) {
    // A thread is stopped by being ended.
    const watch = new Watch({});
    const cache = new FieldCache(CACHE_PART * cacheBytes);
    const tools = {
      fields: fieldsOn(ground, watch),
      effort: new Effort(watch),
      tolerance,
      cacheBytes,
      cache,
    };
    const [leader, follower] = sides.map(
      ({ parts, standing, limits, payoff }) =>
        new Competitor(new PlanSpace(parts), standing, limits, linearPayoff(payoff), tools),
    );
    return tuplesState(new BestReplies(leader, follower, exclusive));
  },

  run(state, input) {
    const { replies, pool } = state;
    const { leader } = replies;
    const best = new Incumbents({ step: leader.payoff.step, alternatives: input.alternatives });
    best.merge(input.kept);
    pool.contents = input.pool;
    const bounds = new ReplyBounds(replies, pool, best);
    if (input.turn !== state.turn) state.mixed = input.mixed && mixedBound(leader, input.mixed);
    state.turn = input.turn;
    bounds.mixed = state.mixed;
    const open = input.open.map(({ paths, bound }) => ({
      tuple: paths.map((path) => leader.regionAt(path)),
      bound,
    }));
    const search = new TupleSearch(leader, bounds, best, new Room(leader.space), open);
    search.run(leader.tools.effort.allow(input.steps));
    return {
      open: named(leader, search.rest),
      kept: best.kept,
      replies: pool.latest(RETURNED_REPLIES),
    };
  },
};

export function tuplesState(replies: BestReplies): TuplesState {
  return { replies, pool: new ReplyPool(replies, false) };
}

export function tuplesContext({ leader, follower, exclusive }: BestReplies): TuplesContext {
  const { fields, tolerance, cacheBytes } = leader.tools;
  const sides = [leader, follower].map(({ space, standing, limits, payoff }) => {
    const { ofWon, ofHeld, step, offset } = payoff;
    return { parts: space.parts, standing, limits, payoff: { ofWon, ofHeld, step, offset } };
  });
  return { ground: fields.ground, tolerance, cacheBytes, exclusive, sides };
}

export function named(side: SiteFields, open: OpenTuples): NamedTuple[] {
  return open.map(({ tuple, bound }) => ({
    paths: tuple.map((region) => side.pathOf(region)),
    bound,
    width: tuple.reduce((sum, { members }) => sum + 32 - Math.clz32(members.length), 0),
  }));
}
