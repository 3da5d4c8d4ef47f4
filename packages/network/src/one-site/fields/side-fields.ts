import { lesser, type FieldCache, type Watch } from "@tree/distances/internal";
import type { AnyField } from "../kernels/kernels.js";
import type { Region, Regions } from "../regions.js";
import { nodeUnder, type Site } from "../site.js";
import type { FieldMaker } from "./field-maker.js";
import { blankField, copyOf, withRanges, type Field } from "./field.js";
import { patched } from "./patched-field.js";
import type { UserList } from "./user-list.js";

/** What the fields of both sides are made with. */
export interface FieldTools {
  readonly nodeCount: number;
  readonly users: UserList;
  readonly watch: Watch;
  /** The fields of sites are large and serve only for a while, so they must not crowd out the regions'. */
  readonly siteCache: FieldCache;
  readonly regionCache: FieldCache;
  /** It divides every length. */
  readonly divisor: number;
}

/**
 * The fields of one competitor. In each, no user is farther than its limit: its distance to the sites
 * that the competitor has already or, if that is less, the one at which the rival's have won it anyway.
 */
export class SideFields {
  /** The field without a new site. */
  readonly existing: Field;
  private readonly maker: FieldMaker;
  private readonly tools: FieldTools;
  /** The keys in the caches, which serve both sides. Those of the nodes follow each other. */
  private readonly firstNodeKey: number;
  private readonly keys = new WeakMap<Site | Region, number>();
  private passingField: Field;
  private lastPassed?: Site;

  constructor(limits: Float64Array, tools: FieldTools) {
    const { nodeCount, users, siteCache } = tools;
    this.tools = tools;
    this.maker = users.fieldsWithin(limits);
    this.firstNodeKey = siteCache.newKeys(nodeCount);
    this.passingField = blankField(users.size);
    this.existing = copyOf(this.maker.exact([]));
  }

  atNode(node: number): Field {
    const { siteCache, watch } = this.tools;
    return siteCache.get(this.firstNodeKey + node, () => {
      watch.check();
      return copyOf(this.maker.exact([node]));
    });
  }

  /** With a new site there, or with none. */
  at(site: Site | null): Field {
    if (!site) return this.existing;
    const node = nodeUnder(site);
    if (node >= 0) return this.atNode(node);
    const { siteCache, users } = this.tools;
    return siteCache.get(this.keyOf(site, siteCache), () =>
      this.insideEdge(blankField(users.size), site),
    );
  }

  /** The same for a site that is only passed on a walk. The next such site writes over its field. */
  passing(site: Site): Field {
    if (nodeUnder(site) >= 0) return this.at(site);
    if (this.lastPassed !== site) {
      // `ArrayCopies` knows an array by its identity, so the same memory needs new views.
      const { ofUser, range, sample } = this.passingField;
      const blank = {
        ofUser: ofUser.subarray(),
        range: range.subarray(),
        sample: sample.subarray(),
      };
      this.passingField = this.insideEdge(blank, site);
    }
    this.lastPassed = site;
    return this.passingField;
  }

  /** As if the competitor stood everywhere in a region at once. */
  throughout(regions: Regions, region: Region): AnyField {
    const edge = regions.soleEdge(region);
    if (edge?.length === 0) return this.atNode(edge.from);
    const { maker } = this;
    const { regionCache, watch, divisor } = this.tools;
    return regionCache.get(this.keyOf(region, regionCache), () => {
      watch.check();
      const nodes = regions.nodesOf(region);
      return maker.isLocal
        ? patched(maker.exact(nodes), this.existing)
        : maker.rough(nodes, divisor);
    });
  }

  private keyOf(sources: Site | Region, cache: FieldCache): number {
    let key = this.keys.get(sources);
    if (key === undefined) this.keys.set(sources, (key = cache.newKeys(1)));
    return key;
  }

  private insideEdge(blank: Field, { from, to, length, offset }: Site): Field {
    const viaFrom = this.atNode(from).ofUser;
    const viaTo = this.atNode(to).ofUser;
    const existing = this.existing.ofUser;
    const { ofUser } = blank;
    const rest = length - offset;
    for (let user = 0; user < ofUser.length; user++) {
      ofUser[user] = lesser(existing[user], lesser(viaFrom[user] + offset, viaTo[user] + rest));
    }
    return withRanges(blank);
  }
}
