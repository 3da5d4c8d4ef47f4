import { FAR, lesser } from "./whole-numbers.js";
import type { Contraction } from "./contraction.js";
import type { FieldCache } from "./field-cache.js";
import { blankField, withRanges, type Field } from "./field.js";
import type { Region, Regions } from "./regions.js";
import { roughened } from "./rough-field.js";
import { nodeUnder, type Site } from "./site.js";
import type { UserList } from "./user-list.js";
import type { Watch } from "../watch.js";
import type { AnyField } from "./weight-within.js";

/** What the fields of both sides are made with. */
export interface FieldTools {
  readonly contraction: Contraction;
  readonly users: UserList;
  readonly watch: Watch;
  readonly cache: FieldCache;
  /** It divides every length. */
  readonly divisor: number;
}

/** Calls its argument with each node of some set. */
type Sources = (addSource: (node: number) => void) => void;

/** The fields of one competitor: each has the sites that it owns already among its sources. */
export class Side {
  /** The field of those sites alone. */
  readonly existing: Field;
  private readonly tools: FieldTools;
  /** The keys in the cache, which serves both sides. Those of the nodes follow each other. */
  private readonly firstNodeKey: number;
  private readonly keys = new WeakMap<Site | Region, number>();
  /** These two are by slot. */
  private readonly toExisting: Float64Array;
  private readonly scratch: Float64Array;
  private readonly passingField: Field;
  private readonly regionField: Field;
  private lastPassed?: Site;

  constructor(existingNodes: readonly number[], tools: FieldTools) {
    const { contraction, users, cache } = tools;
    this.tools = tools;
    this.firstNodeKey = cache.newKeys(contraction.slotOf.length);
    this.toExisting = new Float64Array(contraction.slotOf.length).fill(FAR);
    this.scratch = this.toExisting.slice();
    if (existingNodes.length > 0) {
      this.toExisting.set(
        this.search((addSource) => {
          existingNodes.forEach(addSource);
        }),
      );
    }
    this.passingField = blankField(users.size);
    this.regionField = blankField(users.size);
    this.existing = users.fill(blankField(users.size), this.toExisting);
  }

  atNode(node: number): Field {
    const { cache, users } = this.tools;
    return cache.get(this.firstNodeKey + node, () =>
      this.fromSources(blankField(users.size), (addSource) => {
        addSource(node);
      }),
    );
  }

  /** With a new site there, or with none. */
  at(site: Site | null): Field {
    if (!site) return this.existing;
    const node = nodeUnder(site);
    if (node >= 0) return this.atNode(node);
    const { cache, users } = this.tools;
    return cache.get(this.keyOf(site), () => this.insideEdge(blankField(users.size), site));
  }

  /** The same for a site that is only passed on a walk. The next such site writes over its field. */
  passing(site: Site): Field {
    if (nodeUnder(site) >= 0) return this.at(site);
    if (this.lastPassed !== site) this.insideEdge(this.passingField, site);
    this.lastPassed = site;
    return this.passingField;
  }

  /** As if the competitor stood everywhere in a region at once. */
  throughout(regions: Regions, region: Region): AnyField {
    const edge = regions.soleEdge(region);
    if (edge?.length === 0) return this.atNode(edge.from);
    return this.tools.cache.get(this.keyOf(region), () => {
      const exact = this.fromSources(this.regionField, (addSource) => {
        regions.forEachNode(region, addSource);
      });
      return roughened(exact, this.tools.divisor);
    });
  }

  private keyOf(sources: Site | Region): number {
    let key = this.keys.get(sources);
    if (key === undefined) this.keys.set(sources, (key = this.tools.cache.newKeys(1)));
    return key;
  }

  private fromSources(blank: Field, sources: Sources): Field {
    this.tools.watch.check();
    return this.tools.users.fill(blank, this.search(sources));
  }

  private search(sources: Sources): Float64Array {
    const { contraction } = this.tools;
    const { scratch, toExisting } = this;
    scratch.set(toExisting);
    sources((node) => (scratch[contraction.slotOf[node]] = 0));
    return contraction.spread(scratch, toExisting);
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
