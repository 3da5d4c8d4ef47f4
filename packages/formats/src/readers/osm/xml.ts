import { textOf } from "../../open/decode.js";
import { piecesOf } from "../../open/inflate.js";
import type { Report } from "../../report.js";
import { quote } from "../../words.js";
import { codeOf, scanXml, type Tag, type XmlHandler } from "../xml-scanner.js";
import { isFerry, NO_STREET, NO_VERSION, NodeList, UNTAGGED, WayList } from "./batches.js";
import { versionsDiffer, type NodeBatch, type WayBatch } from "./batches.js";
import { HISTORY, type OsmFile, type Progress } from "./osm-file.js";

const [OSM, NODE, WAY, RELATION, WAY_NODE, TAG, ACTION, REMARK, ERROR] = /* @__PURE__ */ [
  "osm",
  "node",
  "way",
  "relation",
  "nd",
  "tag",
  "action",
  "remark",
  "error",
].map(codeOf);
const [ID, REF, LON, LAT, VERSION, VISIBLE] = /* @__PURE__ */ [
  "id",
  "ref",
  "lon",
  "lat",
  "version",
  "visible",
].map(codeOf);
const [SPACE, MINUS, POINT, ZERO] = [32, 45, 46, 48];
/** Whole numbers of so many digits are exact. */
const EXACT_DIGITS = 15;
const PIECES_PER_PROGRESS = 64;
const BATCH = 8000;
const DAMAGED = "the XML is damaged or cut short. Copy or download it again.";

type Refuse = (text: string) => never;

/**
 * Opens OpenStreetMap's XML, also in the dialects of Overpass and JOSM.
 *
 * @param keys - The tags of ways that matter.
 */
export function openOsmXml(
  name: string,
  bytes: Uint8Array,
  keys: readonly string[],
  report: Report,
  onProgress: Progress,
): OsmFile {
  const refuse: Refuse = (text) => {
    throw report.fatal("invalid-input", name, text);
  };
  // A download that was resumed, or a failing disk, leaves a run of zeros, which XML never has.
  const zero = bytes.indexOf(0);
  if (zero >= 0) refuse(`the XML is damaged at byte ${zero}. Copy or download it again.`);
  function* pieces(): Generator<Uint8Array> {
    let [count, done] = [0, 0];
    for (const piece of piecesOf(bytes)) {
      yield piece;
      done += piece.length;
      if (++count % PIECES_PER_PROGRESS === 0) onProgress(done / bytes.length);
    }
  }
  const scan = async (handler: XmlHandler & { flush(): void }): Promise<void> => {
    if (!(await scanXml(pieces(), handler))) refuse(DAMAGED);
    handler.flush();
  };
  return {
    readWays: (take) => scan(new WayHandler(new Set(keys), take, refuse)),
    readNodes: (take) => scan(new NodeHandler(take)).then(() => true),
  };
}

/** The first pass, which also refuses what is no whole map of one date. */
class WayHandler implements XmlHandler {
  private ways: WayList;
  private readonly tags = new Map<string, string>();
  private readonly nodes: number[] = [];
  private readonly last = { kind: 0, id: NaN, version: NO_VERSION, isDeleted: false };
  /** The names of the elements that are open. */
  private readonly path: number[] = [];
  private remark: string | undefined;
  private readonly keys: ReadonlySet<string>;
  private readonly take: (ways: WayBatch) => void;
  private readonly refuse: Refuse;

  constructor(keys: ReadonlySet<string>, take: (ways: WayBatch) => void, refuse: Refuse) {
    this.ways = new WayList(keys);
    this.keys = keys;
    this.take = take;
    this.refuse = refuse;
  }

  open(name: number, tag: Tag): void {
    const parent = this.path.at(-1);
    this.path.push(name);
    if (isObject(name) && isObject(parent)) this.refuse(DAMAGED);
    if (name === NODE || name === WAY) this.openObject(name, tag);
    else if (name === WAY_NODE && parent === WAY) this.nodes.push(numberOf(tag, REF));
    else if (name === TAG && parent === WAY) this.tags.set(tag.text("k"), tag.text("v"));
    else if (name === REMARK || name === ERROR) this.remark = name === ERROR ? "error: " : "";
    else if (name === ACTION)
      this.refuse(
        "the file lists changes, and is no map. Ask Overpass for the ways without diff or adiff.",
      );
  }

  text(bytes: Uint8Array, start: number, stop: number): void {
    const parent = this.path.at(-1);
    if (parent === OSM || isObject(parent)) {
      // Text between the objects is what is left of markup that was overwritten.
      for (let at = start; at < stop; at++) if (bytes[at] > SPACE) this.refuse(DAMAGED);
    } else if (this.remark !== undefined && this.remark.length < 1000)
      this.remark += textOf(bytes, start, stop);
  }

  close(name: number): void {
    if (this.path.pop() !== name) this.refuse(DAMAGED);
    if (name === WAY) this.closeWay();
    // A server that gives up still sends well-formed XML, with a part of the ways.
    if (this.remark?.includes("error")) {
      this.refuse(
        `the server did not send all the data: ${quote(this.remark.trim())}. Ask again, for a smaller area or with a longer timeout.`,
      );
    }
    this.remark = undefined;
  }

  flush(): void {
    this.take(this.ways.finish());
    this.ways = new WayList(this.keys);
  }

  private openObject(kind: number, tag: Tag): void {
    const { last } = this;
    const id = numberOf(tag, ID);
    const version = versionOf(tag);
    if (kind === last.kind && id === last.id && versionsDiffer(version, last.version))
      this.refuse(HISTORY);
    last.kind = kind;
    last.id = id;
    last.version = version;
    last.isDeleted = kind === WAY && isDeleted(tag);
  }

  private closeWay(): void {
    const { ways, tags, nodes } = this;
    const { id, version, isDeleted } = this.last;
    if (isDeleted || !(tags.has("highway") || isFerry(tags)))
      ways.addOther(id, version, isDeleted || tags.size > 0 ? NO_STREET : UNTAGGED);
    else if (nodes.some(Number.isNaN)) {
      this.refuse(
        `the way ${id} does not give the ids of its nodes, so its junctions are not known. Ask Overpass for "out geom" or "out body", without "ids" or "tags".`,
      );
    } else {
      for (const [key, value] of tags) ways.addTag(key, value);
      ways.addStreet(id, version, nodes, nodes.length);
    }
    tags.clear();
    nodes.length = 0;
    if (ways.count === BATCH) this.flush();
  }
}

/** Overpass with "out geom", and osmium with locations on ways, put the places into the ways. */
class NodeHandler implements XmlHandler {
  private nodes = new NodeList();
  /** That of the node that is open, or NaN. */
  private id = NaN;
  private readonly tags = new Map<string, string>();
  private readonly take: (nodes: NodeBatch) => void;

  constructor(take: (nodes: NodeBatch) => void) {
    this.take = take;
  }

  open(name: number, tag: Tag): void {
    if (name === NODE ? !isDeleted(tag) : name === WAY_NODE && tag.count > 1) {
      const id = numberOf(tag, name === NODE ? ID : REF);
      this.nodes.add(id, versionOf(tag), numberOf(tag, LON), numberOf(tag, LAT));
      if (name === NODE) this.id = id;
    } else if (name === TAG && !Number.isNaN(this.id)) this.tags.set(tag.text("k"), tag.text("v"));
  }

  close(name: number): void {
    if (!isObject(name)) return;
    const { nodes, tags } = this;
    if (tags.has("barrier")) nodes.barriers.set(this.id, new Map(tags));
    if (tags.size > 0) tags.clear();
    this.id = NaN;
    if (nodes.count >= BATCH) this.flush();
  }

  flush(): void {
    this.take(this.nodes.finish());
    this.nodes = new NodeList();
  }
}

function isObject(name: number | undefined): boolean {
  return name === NODE || name === WAY || name === RELATION;
}

function versionOf(tag: Tag): number {
  return numberOf(tag, VERSION) || NO_VERSION;
}

/** JOSM keeps what its user has deleted in the file, until the change is sent. */
function isDeleted(tag: Tag): boolean {
  return (
    (tag.find(ACTION) >= 0 && tag.text("action") === "delete") ||
    (tag.find(VISIBLE) >= 0 && !tag.isSet(VISIBLE))
  );
}

/** An attribute's number, or NaN. A plain decimal needs no string. */
function numberOf(tag: Tag, name: number): number {
  const attribute = tag.find(name);
  if (attribute < 0) return NaN;
  const { bytes } = tag;
  const start = tag.starts[attribute];
  const stop = tag.stops[attribute];
  const sign = bytes[start] === MINUS ? -1 : 1;
  let digits = 0;
  let scale = 0;
  let at = sign < 0 ? start + 1 : start;
  for (; at < stop; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = 10 * digits + digit;
      scale *= 10;
    } else if (bytes[at] === POINT && scale === 0) scale = 1;
    else break;
  }
  if (stop === start) return NaN;
  return at === stop && stop - start <= EXACT_DIGITS
    ? (sign * digits) / (scale || 1)
    : Number(textOf(bytes, start, stop));
}
