import { textOf } from "../../open/decode.js";
import { piecesOf } from "../../open/inflate.js";
import type { Report } from "../../report.js";
import { quote } from "../../words.js";
import { codeOf, scanXml, type Tag, type XmlHandler } from "../xml-scanner.js";
import {
  HISTORY,
  type OsmFile,
  type PlaceVisitor,
  type Progress,
  type WayVisitor,
} from "./osm-file.js";

const [NODE, WAY, WAY_NODE, TAG, ACTION, REMARK, ERROR] = /* @__PURE__ */ [
  "node",
  "way",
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
const [MINUS, POINT, ZERO] = [45, 46, 48];
/** Whole numbers of so many digits are exact. */
const EXACT_DIGITS = 15;
const PIECES_PER_PROGRESS = 64;

type Refuse = (text: string) => never;

/** Opens OpenStreetMap's XML, also in the dialects of Overpass and JOSM. */
export function openOsmXml(
  name: string,
  bytes: Uint8Array,
  report: Report,
  onProgress: Progress,
): OsmFile {
  const refuse: Refuse = (text) => {
    throw report.fatal("invalid-input", name, text);
  };
  function* pieces(): Generator<Uint8Array> {
    let [count, done] = [0, 0];
    for (const piece of piecesOf(bytes)) {
      yield piece;
      done += piece.length;
      if (++count % PIECES_PER_PROGRESS === 0) onProgress(done / bytes.length);
    }
  }
  const scan = async (handler: XmlHandler): Promise<void> => {
    if (!(await scanXml(pieces(), handler)))
      refuse("the XML is damaged or cut short. Copy or download it again.");
  };
  return {
    readWays: (visit) => scan(new WayHandler(visit, refuse)),
    readPlaces: (visit) => scan(placeHandler(visit)),
  };
}

/** The first pass, which also refuses what is no whole map of one date. */
class WayHandler implements XmlHandler {
  private readonly tags = new Map<string, string>();
  private readonly nodes: number[] = [];
  private readonly last = { kind: 0, id: NaN, version: NaN };
  private isInWay = false;
  private remark: string | undefined;
  private readonly visit: WayVisitor;
  private readonly refuse: Refuse;

  constructor(visit: WayVisitor, refuse: Refuse) {
    this.visit = visit;
    this.refuse = refuse;
  }

  open(name: number, tag: Tag): void {
    if (name === NODE || name === WAY) this.openObject(name, tag);
    else if (name === WAY_NODE && this.isInWay) this.nodes.push(numberOf(tag, REF));
    else if (name === TAG && this.isInWay) this.tags.set(tag.text("k"), tag.text("v"));
    else if (name === REMARK || name === ERROR) this.remark = name === ERROR ? "error: " : "";
    else if (name === ACTION)
      this.refuse(
        "the file lists changes, and is no map. Ask Overpass for the ways without diff or adiff.",
      );
  }

  text(bytes: Uint8Array, start: number, stop: number): void {
    if (this.remark !== undefined && this.remark.length < 1000)
      this.remark += textOf(bytes, start, stop);
  }

  close(name: number): void {
    if (name === WAY && this.isInWay) this.closeWay();
    // A server that gives up still sends well-formed XML, with a part of the ways.
    if (this.remark?.includes("error")) {
      this.refuse(
        `the server did not send all the data: ${quote(this.remark.trim())}. Ask again, for a smaller area or with a longer timeout.`,
      );
    }
    this.remark = undefined;
  }

  private openObject(kind: number, tag: Tag): void {
    const { last } = this;
    const id = numberOf(tag, ID);
    const version = numberOf(tag, VERSION);
    if (kind === last.kind && id === last.id && Math.abs(version - last.version) > 0)
      this.refuse(HISTORY);
    last.kind = kind;
    last.id = id;
    last.version = version;
    this.isInWay = kind === WAY && !isDeleted(tag);
  }

  private closeWay(): void {
    const { tags, nodes, last } = this;
    if (tags.has("highway")) {
      if (nodes.some(Number.isNaN)) {
        this.refuse(
          `the way ${last.id} does not give the ids of its nodes, so its junctions are not known. Ask Overpass for "out geom" or "out body", without "ids" or "tags".`,
        );
      }
      this.visit(last.id, tags, nodes);
    }
    this.isInWay = false;
    tags.clear();
    nodes.length = 0;
  }
}

/** Overpass with "out geom", and osmium with locations on ways, put the places into the ways. */
function placeHandler(visit: PlaceVisitor): XmlHandler {
  return {
    open(name, tag) {
      if (name === NODE ? !isDeleted(tag) : name === WAY_NODE && tag.count > 1)
        visit(numberOf(tag, name === NODE ? ID : REF), numberOf(tag, LON), numberOf(tag, LAT));
    },
  };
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
