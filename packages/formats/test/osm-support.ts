import { readNetwork } from "@tree/formats";
import { PbfWriter } from "pbf";
import { zlibSync } from "fflate";
import { arcsOf } from "./sample-support.ts";
import { xml } from "./support.ts";

export const node = (id, lon, lat, more = "") =>
  `<node id="${id}" lon="${lon}" lat="${lat}" ${more}/>`;
export const taggedNode = (id, lon, lat, tags) =>
  `<node id="${id}" lon="${lon}" lat="${lat}">${tagsOf(tags)}</node>`;
const tagsOf = (tags) =>
  Object.entries(tags)
    .map(([key, value]) => `<tag k="${key}" v="${xml(value)}"/>`)
    .join("");
export const way = (id, nodes, tags, more = "") =>
  `<way id="${id}" ${more}>${nodes.map((ref) => `<nd ref="${ref}"/>`).join("")}${tagsOf(tags)}</way>`;
export const osm = (...parts) => ({
  name: "a.osm",
  content: `<osm version="0.6">${parts.join("\n")}</osm>`,
});

export const STREET = { highway: "residential" };
export const corners = [node(1, 0, 0), node(2, 0.01, 0), node(3, 0, 0.01)].join("");
export const twoSides = way(1, [1, 3], STREET) + way(2, [3, 2], STREET);

/** The speeds in km/h from node 1 to node 2 and back, on a way that closes a triangle. 0 is no way. */
export async function speedsOn(tags, options = {}) {
  const source = osm(corners, twoSides, way(3, [1, 2], tags));
  const arcs = arcsOf(await readNetwork(source, { directions: true, ...options }));
  // A hundredth of a degree on the equator.
  const kilometres = (2 * Math.PI * 6371) / 36_000;
  return ["1>2", "2>1"].map((arc) => Math.round((60 * kilometres) / (arcs[arc] ?? Infinity)));
}

function message(write) {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

/** A block of a PBF file. `write` fills it, and `wrap` may fill its wrapping in another way. */
export function block(type, write, wrap?) {
  const content = message(write);
  const blob = message((writer) => {
    if (wrap) return wrap(writer, content);
    writer.writeVarintField(2, content.length);
    writer.writeBytesField(3, zlibSync(content));
  });
  const header = message((writer) => {
    writer.writeStringField(1, type);
    writer.writeVarintField(3, blob.length);
  });
  return Buffer.concat([Uint8Array.of(0, 0, 0, header.length), header, blob]);
}

export const headerBlock = (...features) =>
  block("OSMHeader", (writer) => features.forEach((text) => writer.writeStringField(4, text)));
export const inner = (writer, field, write) => writer.writeBytesField(field, message(write));
export const pbf = (...blocks) => ({ name: "a.pbf", content: Buffer.concat(blocks) });

/** A block with dense nodes `{ id, lon, lat }` and ways `{ id, nodes }`. Each may have `tags`, `version` and `deleted`. */
export function dataBlock({ nodes = [], ways = [] }, type = "OSMData") {
  const strings = [""];
  const numbered = (texts) =>
    texts.map((text) => (strings.includes(text) ? strings.indexOf(text) : strings.push(text) - 1));
  const steps = (values) => values.map((value, i) => value - (values[i - 1] ?? 0));
  const stepsOf = (key, scale) => steps(nodes.map((node) => Math.round(scale * node[key])));
  const writeNodes = (dense) => {
    dense.writePackedSVarint(1, stepsOf("id", 1));
    inner(dense, 5, (info) => {
      info.writePackedVarint(
        1,
        nodes.map(({ version = 1 }) => version),
      );
      info.writePackedBoolean(
        6,
        nodes.map(({ deleted }) => !deleted),
      );
    });
    dense.writePackedSVarint(8, stepsOf("lat", 1e7));
    dense.writePackedSVarint(9, stepsOf("lon", 1e7));
    dense.writePackedVarint(
      10,
      nodes.flatMap(({ tags = {} }) => numbered(Object.entries(tags).flat()).concat(0)),
    );
  };
  const writeWay = (way, { id, nodes, tags = {}, version = 1, deleted = false }) => {
    way.writeVarintField(1, id);
    way.writePackedVarint(2, numbered(Object.keys(tags)));
    way.writePackedVarint(3, numbered(Object.values(tags)));
    inner(way, 4, (info) => {
      info.writeVarintField(1, version);
      if (deleted) info.writeBooleanField(6, false);
    });
    way.writePackedSVarint(8, steps(nodes));
  };
  return block(type, (writer) => {
    if (nodes.length > 0) inner(writer, 2, (group) => inner(group, 2, writeNodes));
    for (const each of ways)
      inner(writer, 2, (group) => inner(group, 3, (way) => writeWay(way, each)));
    inner(writer, 1, (table) => strings.forEach((text) => table.writeStringField(1, text)));
  });
}
