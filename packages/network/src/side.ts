import { FAR, lesser } from "./arithmetic.js";
import type { Contraction } from "./contraction.js";
import { FieldCache } from "./field-cache.js";
import { blankField, withRanges, type Field } from "./field.js";
import type { Region, Regions } from "./regions.js";
import { nodeUnder, type Site } from "./site.js";
import type { UserList } from "./user-list.js";
import type { Watch } from "./watch.js";

/** What the fields of both sides are made with. */
export interface FieldTools {
  readonly contraction: Contraction;
  readonly users: UserList;
  readonly watch: Watch;
  /** The budget of each side. */
  readonly cacheBytes: number;
}

/** The fields of one competitor: each has the sites that it owns already among its sources. */
export class Side {
  /** The field of those sites alone. */
  readonly existing: Field;
  private readonly tools: FieldTools;
  private readonly cache: FieldCache;
  /** These two are by slot. */
  private readonly toExisting: Float64Array;
  private readonly scratch: Float64Array;
  private lastPassed?: { readonly site: Site; readonly field: Field };

  constructor(existingNodes: readonly number[], tools: FieldTools) {
    const { contraction, users } = tools;
    this.tools = tools;
    this.cache = new FieldCache(tools.cacheBytes);
    this.toExisting = new Float64Array(contraction.slotOf.length).fill(FAR);
    this.scratch = this.toExisting.slice();
    if (existingNodes.length > 0) {
      this.toExisting.set(
        this.search((addSource) => {
          existingNodes.forEach(addSource);
        }),
      );
    }
    this.existing = users.field(this.toExisting);
  }

  atNode(node: number): Field {
    return this.cached(node, () =>
      this.tools.users.field(
        this.search((addSource) => {
          addSource(node);
        }),
      ),
    );
  }

  /** With a new site there, or with none. */
  at(site: Site | null): Field {
    if (!site) return this.existing;
    const node = nodeUnder(site);
    return node >= 0 ? this.atNode(node) : this.cached(site, () => this.passing(site));
  }

  /** The same for a site that is only passed on a walk, and not worth a place in the cache. */
  passing(site: Site): Field {
    if (nodeUnder(site) >= 0) return this.at(site);
    const { from, to, length, offset } = site;
    if (this.lastPassed?.site !== site) {
      this.lastPassed = { site, field: this.throughEnds(from, offset, to, length - offset) };
    }
    return this.lastPassed.field;
  }

  /** As if the competitor stood everywhere in a region at once. */
  throughout(regions: Regions, region: Region): Field {
    const edge = regions.soleEdge(region);
    if (edge?.length === 0) return this.atNode(edge.from);
    return this.cached(region, () =>
      this.tools.users.field(
        this.search((addSource) => {
          regions.forEachNode(region, addSource);
        }),
      ),
    );
  }

  private cached(key: number | Site | Region, compute: () => Field): Field {
    return this.cache.get(key, () => {
      this.tools.watch.check();
      return compute();
    });
  }

  private search(giveSources: (addSource: (node: number) => void) => void): Float64Array {
    const { contraction } = this.tools;
    const { scratch, toExisting } = this;
    scratch.set(toExisting);
    giveSources((node) => (scratch[contraction.slotOf[node]] = 0));
    return contraction.spread(scratch, toExisting);
  }

  private throughEnds(from: number, toFrom: number, to: number, toTo: number): Field {
    const viaFrom = this.atNode(from).ofUser;
    const viaTo = this.atNode(to).ofUser;
    const existing = this.existing.ofUser;
    const field = blankField(existing.length);
    const { ofUser } = field;
    for (let user = 0; user < ofUser.length; user++) {
      ofUser[user] = lesser(existing[user], lesser(viaFrom[user] + toFrom, viaTo[user] + toTo));
    }
    return withRanges(field);
  }
}
