import { CUT_IT, limits } from "../../open/limits.js";
import type { Report } from "../../report.js";
import { withRoom } from "../with-room.js";
import { HISTORY, type Tags } from "./osm-file.js";
import { passageOf, type Obstacle } from "./passage.js";
import type { TravelChoice } from "./travel-options.js";

/** The ways that can be travelled, a row for each, and a count of the others. */
export class Ways {
  count = 0;
  ids = new Float64Array(64);
  /** In km/h. */
  speeds = new Float64Array(64);
  /** The ids of all ways' nodes. Those of way i end where those of way i + 1 start. */
  nodes = new Float64Array(256);
  firstNode = new Int32Array(65);
  signposted = 0;
  readonly leftOut: Record<Obstacle, number> = { kind: 0, closed: 0, area: 0 };
  /** How many ways there are of each kind that is not travelled. */
  readonly otherKinds = new Map<string, number>();

  /** Each row's direction, its name, and its values of `keys`, as numbers in `texts`. */
  private cells = new Int32Array(256);
  private readonly texts: string[] = [];
  private readonly textNumbers = new Map<string, number>();
  /** Is only needed once the ids stop ascending. */
  private rowOfId: Map<number, number> | undefined;
  private readonly keys: readonly string[];
  private readonly travel: TravelChoice;
  private readonly name: string;
  private readonly report: Report;

  /** @param keys - The tags to keep beside the name and the direction. */
  constructor(name: string, keys: readonly string[], travel: TravelChoice, report: Report) {
    this.name = name;
    this.keys = keys;
    this.travel = travel;
    this.report = report;
  }

  /** The names of the cells that {@link text} gives. */
  get columns(): string[] {
    return ["oneway", "name", ...this.keys];
  }

  text(row: number, column: number): string {
    return this.texts[this.cells[row * (this.keys.length + 2) + column]];
  }

  nodesOf(row: number): Float64Array {
    return this.nodes.subarray(this.firstNode[row], this.firstNode[row + 1]);
  }

  add(id: number, tags: Tags, nodes: readonly number[]): void {
    const passage = passageOf(tags, this.travel.profile, this.travel.speeds);
    const twin = this.rowWith(id);
    if (twin !== undefined) {
      // Extracts that overlap, and Overpass, may give a way twice.
      const known = this.nodesOf(twin);
      const isSame =
        typeof passage !== "string" &&
        passage.speed === this.speeds[twin] &&
        passage.oneWay === this.text(twin, 0) &&
        known.length === nodes.length &&
        known.every((node, i) => node === nodes[i]);
      if (!isSame) throw this.report.fatal("invalid-input", `${this.name}, way ${id}`, HISTORY);
    } else if (typeof passage === "string") {
      this.leftOut[passage]++;
      const kind = tags.get("highway") ?? "";
      if (passage === "kind") this.otherKinds.set(kind, (this.otherKinds.get(kind) ?? 0) + 1);
    } else {
      const name = tags.get("name") ?? tags.get("ref") ?? "";
      const texts = [passage.oneWay, name].concat(this.keys.map((key) => tags.get(key) ?? ""));
      this.addRow(id, passage.speed, nodes, texts);
      if (passage.isSignposted) this.signposted++;
    }
  }

  private addRow(
    id: number,
    speed: number,
    nodes: readonly number[],
    texts: readonly string[],
  ): void {
    const row = this.count++;
    const end = this.firstNode[row] + nodes.length;
    if (end > limits.vertices || this.count > limits.items) {
      throw this.report.fatal(
        "too-large",
        this.name,
        `the streets have more than the limit of ${limits.items} ways or ${limits.vertices} vertices. ${CUT_IT.osm}`,
      );
    }
    (this.ids = withRoom(this.ids, row + 1))[row] = id;
    (this.speeds = withRoom(this.speeds, row + 1))[row] = speed;
    (this.nodes = withRoom(this.nodes, end)).set(nodes, this.firstNode[row]);
    (this.firstNode = withRoom(this.firstNode, row + 2))[row + 1] = end;
    this.cells = withRoom(this.cells, this.count * texts.length);
    texts.forEach(
      (text, column) => (this.cells[row * texts.length + column] = this.numberOf(text)),
    );
    this.rowOfId?.set(id, row);
  }

  private rowWith(id: number): number | undefined {
    if (this.count > 0 && id <= this.ids[this.count - 1])
      this.rowOfId ??= new Map(
        Array.from(this.ids.subarray(0, this.count), (own, row) => [own, row]),
      );
    return this.rowOfId?.get(id);
  }

  private numberOf(text: string): number {
    let number = this.textNumbers.get(text);
    if (number === undefined)
      this.textNumbers.set(text, (number = this.texts.push(text.normalize()) - 1));
    return number;
  }
}
