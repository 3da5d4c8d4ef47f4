import { NO_VERSION, versionsDiffer, type NodeBatch } from "./batches.js";
import { NumberTable } from "./number-table.js";
import { blocks } from "./passage.js";
import type { Profile } from "./profiles.js";

/** The nodes that the streets use, numbered as they are first used. All other nodes are passed over. */
export class Places {
  readonly ids: Float64Array;
  /** The number of each node of the lists that were given, end to end. */
  readonly numbers: Int32Array;
  /** As lon, lat, lon, lat … */
  readonly xy: Float64Array;
  /** Has a 1 for each node that the file has. */
  readonly isPlaced: Uint8Array;
  /** Has a 1 for each barrier that the traveller cannot pass. */
  readonly isBlocked: Uint8Array;
  /** The id of a node that the file has at two places or in two versions, if there is one. */
  changed: number | undefined;
  private readonly versions: Int32Array;
  private readonly table: NumberTable;
  private readonly profile: Profile;

  /** O(ids), expected. */
  constructor(wanted: readonly Float64Array[], profile: Profile) {
    const total = wanted.reduce((sum, { length }) => sum + length, 0);
    this.table = new NumberTable(total);
    this.numbers = new Int32Array(total);
    let filled = 0;
    for (const ids of wanted) {
      this.numbers.set(this.table.intern(ids), filled);
      filled += ids.length;
    }
    const { count, values } = this.table;
    this.ids = values.subarray(0, count);
    this.xy = new Float64Array(2 * count);
    this.isPlaced = new Uint8Array(count);
    this.isBlocked = new Uint8Array(count);
    this.versions = new Int32Array(count);
    this.profile = profile;
  }

  add(batch: NodeBatch): void {
    const { xy, isPlaced, versions, table } = this;
    const nodes = table.find(batch.ids);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (node < 0) continue;
      if (batch.versions[i] !== NO_VERSION) {
        if (versionsDiffer(versions[node], batch.versions[i])) this.changed = batch.ids[i];
        versions[node] = batch.versions[i];
      }
      const lon = batch.xy[2 * i];
      const lat = batch.xy[2 * i + 1];
      // A place off the globe is how osmium writes one that it does not know.
      if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) continue;
      if (isPlaced[node] && (xy[2 * node] !== lon || xy[2 * node + 1] !== lat))
        this.changed = batch.ids[i];
      isPlaced[node] = 1;
      xy[2 * node] = lon;
      xy[2 * node + 1] = lat;
    }
    for (const [id, tags] of batch.barriers) {
      const [node] = table.find(Float64Array.of(id));
      if (node >= 0 && blocks(tags, this.profile)) this.isBlocked[node] = 1;
    }
  }
}
