import { inParallel, type Work } from "@tree/graph/internal";
import type { LazyHierarchy } from "../hierarchy/lazy-hierarchy.js";
import type { NearSweep } from "../hierarchy/near-sweep.js";
import { UserDistances } from "../hierarchy/user-distances.js";
import {
  PrunedSearch,
  pruningFor,
  siteFieldsJob,
  type SparseField,
} from "../paths/pruned-search.js";
import type { Links } from "../units/directed-network.js";
import { LONGEST } from "../units/whole-numbers.js";
import type { Watch } from "../watch.js";
import { sparseOf } from "./field-source.js";

/** Before there is a hierarchy, a sweep is taken to cost this many of Dijkstra's steps for each user. */
const SWEEP_STEPS_A_USER = 0.5;
/** The cost of the fields to come is judged by this many of single sites. */
const SAMPLED_SITES = 8;
const SITES_IN_JOB = 16;
/** Where pruned searches have failed, one is tried again after this many sweeps. */
const SWEEPS_BETWEEN_TRIES = 32;

/** The sweeps of a hierarchy for these users and limits. */
interface Sweeps {
  readonly distances: UserDistances;
  readonly near: NearSweep | undefined;
}

/**
 * The fields of some users within their limits. Each comes from a pruned search or from a sweep of the
 * hierarchy, whichever has been less work for such fields so far. Within the limits the two agree.
 */
export class NetworkFields {
  private readonly network: Links;
  private readonly hierarchy: LazyHierarchy;
  private readonly users: Int32Array;
  private readonly limits: Float64Array;
  private expected: number;
  private readonly watch: Watch;
  private pruned: PrunedSearch | undefined;
  private sweeps: Sweeps | undefined;
  private scratch: Float64Array | undefined;
  private readonly precomputed = new Map<number, SparseField>();
  /** The searches from single sites, and the steps that sweeps would have saved them. */
  private readonly singles = { count: 0, steps: 0 };
  /** How many sweeps' worth pruned searches have saved lately, for each magnitude of the number of sites. */
  private readonly savings = new Float64Array(33);

  constructor(
    {
      network,
      hierarchy,
      users,
      watch,
    }: { network: Links; hierarchy: LazyHierarchy; users: Int32Array; watch: Watch },
    limits: Float64Array,
    expected: number,
  ) {
    this.network = network;
    this.hierarchy = hierarchy;
    this.users = users;
    this.watch = watch;
    this.limits = limits;
    this.expected = expected;
  }

  fill(field: Float64Array, sites: ArrayLike<number>): void {
    const found = this.find(sites, field);
    if (!found) return;
    const { users, distances } = found;
    field.fill(Infinity);
    for (let index = 0; index < users.length; index++) field[users[index]] = distances[index];
  }

  sparse(sites: ArrayLike<number>): SparseField {
    const field = (this.scratch ??= new Float64Array(this.users.length));
    return this.find(sites, field) ?? sparseOf(field, this.limits);
  }

  *precompute(sites: Int32Array): Work<void> {
    const { precomputed } = this;
    const missing = sites.filter((site) => !precomputed.has(site));
    this.expected = Math.max(this.expected, missing.length);
    // The first few tell whether a hierarchy is less work than all the searches.
    for (const site of missing.subarray(0, SAMPLED_SITES)) {
      if (this.watch.isOver() || (this.sweeps ??= this.sweepsIfWorthwhile())) return;
      precomputed.set(site, this.searchInFull([site]));
    }
    const inputs: Int32Array[] = [];
    for (let start = SAMPLED_SITES; start < missing.length; start += SITES_IN_JOB)
      inputs.push(missing.slice(start, start + SITES_IN_JOB));
    if (inputs.length === 0 || (this.sweeps ??= this.sweepsIfWorthwhile())) return;
    const state = this.search;
    const outputs = yield* inParallel({
      job: siteFieldsJob,
      context: state.pruning,
      inputs,
      state,
    });
    outputs.forEach((fields, job) => {
      fields?.forEach((field, index) => precomputed.set(inputs[job][index], field));
    });
  }

  /** Returns what a pruned search finds, or else has a sweep write the field. */
  private find(sites: ArrayLike<number>, field: Float64Array): SparseField | undefined {
    const known = sites.length === 1 && this.precomputed.get(sites[0]);
    if (known) return { users: known.users.slice(), distances: known.distances.slice() };
    const sweeps = (this.sweeps ??= this.sweepsIfWorthwhile());
    if (!sweeps) return this.searchInFull(sites);
    const found = this.searchIfCheaper(sites, sweeps.distances.steps);
    if (found) return found;
    sweeps.distances.fill(field, sites, sweeps.near);
    for (let user = 0; user < field.length; user++)
      if (field[user] > LONGEST) field[user] = Infinity;
    return undefined;
  }

  private sweepsIfWorthwhile(): Sweeps | undefined {
    const { count, steps } = this.singles;
    const ahead = (steps / Math.max(count, SAMPLED_SITES)) * Math.max(0, this.expected - count);
    const hierarchy = this.hierarchy.ifWorthwhile(ahead, this.watch);
    if (!hierarchy) return undefined;
    const distances = new UserDistances(hierarchy, this.users);
    const { limits } = this;
    return { distances, near: limits.includes(Infinity) ? undefined : distances.within(limits) };
  }

  private searchInFull(sites: ArrayLike<number>): SparseField {
    const found = this.search.search(sites);
    const excess = Math.max(0, this.search.steps - SWEEP_STEPS_A_USER * this.users.length);
    this.hierarchy.spend(excess);
    if (sites.length === 1) {
      this.singles.count++;
      this.singles.steps += excess;
    }
    return found;
  }

  private searchIfCheaper(sites: ArrayLike<number>, sweepSteps: number): SparseField | undefined {
    const { savings } = this;
    const magnitude = Math.clz32(sites.length);
    if (savings[magnitude] < 0) {
      savings[magnitude] += 1 / SWEEPS_BETWEEN_TRIES;
      return undefined;
    }
    const found = this.search.search(sites, sweepSteps);
    const saved = found ? 1 - this.search.steps / sweepSteps : -1;
    savings[magnitude] = Math.min(savings[magnitude] + saved, SWEEPS_BETWEEN_TRIES);
    return found;
  }

  private get search(): PrunedSearch {
    return (this.pruned ??= new PrunedSearch(pruningFor(this.network, this.users, this.limits)));
  }
}
