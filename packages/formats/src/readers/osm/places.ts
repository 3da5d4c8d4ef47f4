/** The places of the nodes that the streets use. All other nodes are passed over. */
export class Places {
  /** As lon, lat, lon, lat …, and NaN for a node that the file lacks. */
  readonly xy: Float64Array;
  /** The id of a node that the file has at two places, if there is one. */
  moved: number | undefined;
  /** Ascending, each once. */
  private readonly ids: Float64Array;
  /** Where the last search ended. */
  private cursor = 0;

  constructor(wanted: Float64Array) {
    const sorted = wanted.slice().sort();
    let count = 0;
    for (const id of sorted) if (count === 0 || id !== sorted[count - 1]) sorted[count++] = id;
    this.ids = sorted.subarray(0, count);
    this.xy = new Float64Array(2 * count).fill(NaN);
  }

  /** A place off the globe is how osmium writes one that it does not know. */
  set(id: number, lon: number, lat: number): void {
    const index = this.indexOf(id);
    if (index < 0 || !(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) return;
    const { xy } = this;
    if (!Number.isNaN(xy[2 * index]) && (xy[2 * index] !== lon || xy[2 * index + 1] !== lat))
      this.moved = id;
    xy[2 * index] = lon;
    xy[2 * index + 1] = lat;
  }

  /** A node's number, or -1. O(1) for ids that ascend, as most files' do, and else O(log n). */
  indexOf(id: number): number {
    const { ids } = this;
    let low = this.cursor;
    if (ids[low] < id) low++;
    if ((low > 0 && ids[low - 1] >= id) || (low < ids.length && ids[low] < id)) {
      low = 0;
      for (let high = ids.length; low < high;) {
        const middle = (low + high) >>> 1;
        if (ids[middle] < id) low = middle + 1;
        else high = middle;
      }
    }
    this.cursor = Math.min(low, ids.length - 1);
    return ids[low] === id ? low : -1;
  }
}
