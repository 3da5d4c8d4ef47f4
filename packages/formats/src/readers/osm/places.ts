import { NO_VERSION, versionsDiffer, type NodeBatch } from "./batches.js";
import { blocks } from "./passage.js";
import type { Profile } from "./profiles.js";

const FREE = -1;
/** So many ids in a row get slots in a row. Ids come in runs, which are then found in the cache. */
const RUN = 8;

/** The nodes that the streets use, numbered as they are first used. All other nodes are passed over. */
export class Places {
  readonly ids: Float64Array;
  /** The number of each node of the list that was given. */
  readonly numbers: Int32Array;
  /** As lon, lat, lon, lat …, and NaN for a node that the file lacks. */
  readonly xy: Float64Array;
  /** Has a 1 for each barrier that the traveller cannot pass. */
  readonly isBlocked: Uint8Array;
  /** The id of a node that the file has at two places or in two versions, if there is one. */
  changed: number | undefined;
  private readonly versions: Int32Array;
  private readonly slots: Int32Array;
  private readonly profile: Profile;

  /** O(ids), expected. */
  constructor(wanted: Float64Array, profile: Profile) {
    const slots = (this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * wanted.length + 2))));
    slots.fill(FREE);
    const ids = (this.ids = new Float64Array(wanted.length));
    const numbers = (this.numbers = new Int32Array(wanted.length));
    let count = 0;
    for (let i = 0; i < wanted.length; i++) {
      const slot = this.slotOf(wanted[i]);
      if (slots[slot] === FREE) ids[(slots[slot] = count++)] = wanted[i];
      numbers[i] = slots[slot];
    }
    this.ids = ids.subarray(0, count);
    this.xy = new Float64Array(2 * count).fill(NaN);
    this.isBlocked = new Uint8Array(count);
    this.versions = new Int32Array(count);
    this.profile = profile;
  }

  add(batch: NodeBatch): void {
    const { xy, versions, slots } = this;
    for (let i = 0; i < batch.ids.length; i++) {
      const node = slots[this.slotOf(batch.ids[i])];
      if (node === FREE) continue;
      if (versionsDiffer(versions[node], batch.versions[i])) this.changed = batch.ids[i];
      if (batch.versions[i] !== NO_VERSION) versions[node] = batch.versions[i];
      const lon = batch.xy[2 * i];
      const lat = batch.xy[2 * i + 1];
      // A place off the globe is how osmium writes one that it does not know.
      if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) continue;
      if (!Number.isNaN(xy[2 * node]) && (xy[2 * node] !== lon || xy[2 * node + 1] !== lat))
        this.changed = batch.ids[i];
      xy[2 * node] = lon;
      xy[2 * node + 1] = lat;
    }
    for (const [id, tags] of batch.barriers) {
      const node = slots[this.slotOf(id)];
      if (node !== FREE && blocks(tags, this.profile)) this.isBlocked[node] = 1;
    }
  }

  /** The slot that holds an id, or else the free one where it belongs. */
  private slotOf(id: number): number {
    const { slots, ids } = this;
    const mask = slots.length - 1;
    const low = id | 0;
    const stirred = Math.imul((low & -RUN) ^ Math.imul(id / 2 ** 32, 0x85ebca6b), 0x9e3779b1);
    const hash = Math.imul(stirred ^ (stirred >>> 15), 0xc2b2ae35);
    let slot = ((hash ^ (hash >>> 16)) + (low & (RUN - 1))) & mask;
    // A step past a whole run keeps two runs that collide from blocking each other slot by slot.
    while (slots[slot] !== FREE && ids[slots[slot]] !== id) slot = (slot + RUN + 1) & mask;
    return slot;
  }
}
