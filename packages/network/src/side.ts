import type { Dijkstra } from "./dijkstra.js";
import type { FieldCache } from "./field-cache.js";
import { fieldOf, type Field } from "./field.js";
import type { Region, Regions } from "./regions.js";
import { nodeUnder, type Site } from "./site.js";
import type { UserList } from "./user-list.js";
import type { Watch } from "./watch.js";

/** What the fields of both sides are made with. */
export interface FieldTools {
  readonly dijkstra: Dijkstra;
  readonly users: UserList;
  readonly cache: FieldCache;
  readonly watch: Watch;
}

/** The fields of one competitor: each has the sites that it owns already among its sources. */
export class Side {
  /** The field of those sites alone. */
  readonly existing: Field;
  private readonly name: string;
  private readonly tools: FieldTools;
  private readonly toExisting: Float64Array;
  private readonly scratch: Float64Array;

  constructor(name: string, existingNodes: readonly number[], tools: FieldTools) {
    this.name = name;
    this.tools = tools;
    this.toExisting = tools.dijkstra.from(existingNodes);
    this.scratch = new Float64Array(this.toExisting.length);
    this.existing = tools.users.field(this.toExisting);
  }

  atNode(node: number): Field {
    return this.cached(`${node}`, () =>
      this.search((addSource) => {
        addSource(node);
      }),
    );
  }

  /** With a new site there, or with none. */
  at(site: Site | null): Field {
    if (!site) return this.existing;
    const node = nodeUnder(site);
    if (node >= 0) return this.atNode(node);
    const { from, to, length, offset } = site;
    return this.cached(`${from} ${to} ${offset}`, () =>
      this.throughEnds(from, offset, to, length - offset),
    );
  }

  /** As if the competitor stood everywhere in a region at once. */
  throughout(regions: Regions, region: Region): Field {
    const edge = regions.soleEdge(region);
    if (edge?.length === 0) return this.atNode(edge.from);
    return this.cached(region.name, () =>
      edge
        ? this.throughEnds(edge.from, 0, edge.to, 0)
        : this.search((addSource) => {
            regions.forEachNode(region, addSource);
          }),
    );
  }

  private cached(key: string, compute: () => Field): Field {
    this.tools.watch.check();
    return this.tools.cache.get(`${this.name} ${key}`, compute);
  }

  /** The search starts from the existing sites' distances, so it ends where those are nearer. */
  private search(giveSources: (addSource: (node: number) => void) => void): Field {
    const { dijkstra, users } = this.tools;
    const { scratch } = this;
    scratch.set(this.toExisting);
    giveSources((node) => {
      dijkstra.reach(scratch, node, 0);
    });
    return users.field(dijkstra.finish(scratch));
  }

  private throughEnds(from: number, toFrom: number, to: number, toTo: number): Field {
    const viaFrom = this.atNode(from).ofUser;
    const viaTo = this.atNode(to).ofUser;
    const ofUser = this.existing.ofUser.slice();
    for (let user = 0; user < ofUser.length; user++) {
      ofUser[user] = Math.min(ofUser[user], viaFrom[user] + toFrom, viaTo[user] + toTo);
    }
    return fieldOf(ofUser);
  }
}
