import { CUT_IT, limits } from "../../open/limits.js";
import type { Report } from "../../report.js";
import { withRoom } from "../with-room.js";
import { NO_STREET, UNTAGGED, versionsDiffer, type Tags, type WayBatch } from "./batches.js";
import { HISTORY } from "./osm-file.js";
import { passageOf, type Obstacle, type Passage } from "./passage.js";
import type { TravelChoice } from "./travel-options.js";

/** What ways with the same tags have in common. */
interface Sort {
  readonly tags: Tags;
  readonly passage: Passage;
}

/** The ways that can be travelled, a row for each, and a count of the others. */
export class Ways {
  count = 0;
  ids = new Float64Array(64);
  /** The ids of the ways' nodes, in a list for each batch. */
  readonly nodes: Float64Array[] = [];
  /** Where those of each way start, with the lists taken end to end. */
  firstNode = new Int32Array(65);
  /** How many have a `maxspeed` that counts, and how many a `duration`. */
  signposted = 0;
  timed = 0;
  /** Whether the ids of all the file's ways have risen so far, so that none is there twice. */
  areInOrder = true;
  readonly leftOut: Record<Obstacle, number> = { kind: 0, closed: 0, ferry: 0, area: 0 };
  /** How many ways there are of each kind that is not travelled. */
  readonly otherKinds = new Map<string, number>();
  readonly sorts: Sort[] = [];
  readonly names: string[] = [];

  private versions = new Int32Array(64);
  /** Each list's first row. */
  private readonly firstRows: number[] = [];
  /** What each set of tags was found to be. */
  private readonly known = new Map<string, Sort | Obstacle>();
  private lastId = -Infinity;
  /** Is only needed once the ids stop rising. */
  private rowOfId: Map<number, number> | undefined;
  private readonly travel: TravelChoice;
  private readonly name: string;
  private readonly report: Report;

  constructor(name: string, travel: TravelChoice, report: Report) {
    this.name = name;
    this.travel = travel;
    this.report = report;
  }

  /** It keeps the batch's list of nodes, and overwrites it. */
  add(batch: WayBatch): void {
    const { ids, tagSetOf, tagSets, nameOf } = batch;
    const sorts = this.sortsOf(batch);
    const names = batch.names.map((name) => name.normalize());
    const firstRow = this.count;
    for (let way = 0; way < ids.length; way++) {
      this.areInOrder &&= ids[way] > this.lastId;
      this.lastId = ids[way];
      if (tagSetOf[way] < 0 || (!this.areInOrder && this.rowWith(ids[way]) !== undefined)) continue;
      const sort = sorts[tagSetOf[way]];
      if (typeof sort !== "string") {
        const filled = this.firstNode[this.count] - this.firstNode[firstRow];
        batch.nodes.copyWithin(filled, batch.firstNode[way], batch.firstNode[way + 1]);
        this.addRow(batch, way, sort, names[nameOf[way]]);
      } else {
        this.leftOut[sort]++;
        const kind = tagSets[tagSetOf[way]].get("highway") ?? "";
        if (sort === "kind") this.otherKinds.set(kind, (this.otherKinds.get(kind) ?? 0) + 1);
      }
    }
    if (this.count === firstRow) return;
    this.firstRows.push(firstRow);
    this.nodes.push(batch.nodes.subarray(0, this.firstNode[this.count] - this.firstNode[firstRow]));
  }

  /**
   * Extracts that overlap, and Overpass, may give a way twice. This refuses one that differs from
   * its row. Call it for all batches once they are added, unless the ways are in order.
   */
  checkTwins(batch: WayBatch): void {
    const { ids, versions, tagSetOf, firstNode } = batch;
    const sorts = this.sortsOf(batch);
    const isSame = (way: number, row: number): boolean => {
      if (versionsDiffer(versions[way], this.versions[row])) return false;
      if (tagSetOf[way] === UNTAGGED) return true;
      if (tagSetOf[way] === NO_STREET) return false;
      const sort = sorts[tagSetOf[way]];
      const known = this.nodesOf(row);
      return (
        typeof sort !== "string" &&
        JSON.stringify(sort.passage) === JSON.stringify(this.sorts[row].passage) &&
        known.length === firstNode[way + 1] - firstNode[way] &&
        known.every((node, i) => node === batch.nodes[firstNode[way] + i])
      );
    };
    ids.forEach((id, way) => {
      const row = this.rowWith(id);
      if (row !== undefined && !isSame(way, row))
        throw this.report.fatal("invalid-input", `${this.name}, way ${id}`, HISTORY);
    });
  }

  private nodesOf(row: number): Float64Array {
    const { firstNode, firstRows } = this;
    const list = firstRows.findLastIndex((first) => first <= row);
    const offset = firstNode[firstRows[list]];
    return this.nodes[list].subarray(firstNode[row] - offset, firstNode[row + 1] - offset);
  }

  private sortsOf({ tagSets }: WayBatch): (Sort | Obstacle)[] {
    const { known, travel } = this;
    return tagSets.map((tags) => {
      const key = Array.from(tags).flat().join("\0");
      let sort = known.get(key);
      if (sort === undefined) {
        const passage = passageOf(tags, travel.profile, travel.speeds);
        known.set(key, (sort = typeof passage === "string" ? passage : { tags, passage }));
      }
      return sort;
    });
  }

  private addRow(batch: WayBatch, way: number, sort: Sort, name: string): void {
    const row = this.count++;
    const end = this.firstNode[row] + batch.firstNode[way + 1] - batch.firstNode[way];
    if (end > limits.vertices || this.count > limits.items) {
      throw this.report.fatal(
        "too-large",
        this.name,
        `the streets have more than the limit of ${limits.items} ways or ${limits.vertices} vertices. ${CUT_IT.osm}`,
      );
    }
    (this.ids = withRoom(this.ids, row + 1))[row] = batch.ids[way];
    (this.versions = withRoom(this.versions, row + 1))[row] = batch.versions[way];
    (this.firstNode = withRoom(this.firstNode, row + 2))[row + 1] = end;
    this.sorts.push(sort);
    this.names.push(name);
    if (sort.passage.isSignposted) this.signposted++;
    if (sort.passage.minutes) this.timed++;
    this.rowOfId?.set(batch.ids[way], row);
  }

  private rowWith(id: number): number | undefined {
    this.rowOfId ??= new Map(
      Array.from(this.ids.subarray(0, this.count), (own, row) => [own, row]),
    );
    return this.rowOfId.get(id);
  }
}
