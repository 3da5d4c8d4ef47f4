import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { bytes, contentOf, messageOf, read } from "./support.ts";

const raw = (text) => Buffer.from(text, "latin1");
const zipOf = (...paths) => zipSync(Object.fromEntries(paths.map((path) => [path, bytes("x")])));
const prolog = '<?xml version="1.0"?>\n<!-- <a> -->\n';

test.each([
  ["TNTP", "<NUMBER OF ZONES> 2\r\n<END OF METADATA>\r\n~ init_node term_node length ;\r\n1 2 5 ;"],
  ["DIMACS", "c roads\nc\np sp 2 1\na 1 2 5\n"],
  ["Graphviz", '/* a * b */\n// c\nstrict graph "my tree"\n{\n a -- b\n}'],
  ["Graph Modelling", 'Creator "me"\ngraph\n[\n  node [ id 1 ]\n]'],
  [
    "Geography Markup",
    `${prolog}<ogr:FeatureCollection xmlns:gml="http://www.opengis.net/gml/3.2">`,
  ],
  ["Pajek", '% x\n*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2 5'],
  ["MATPOWER", "% a case\nfunction mpc = case2\nmpc.bus = [\n1 3 0;\n];"],
  ["OpenDSS", "! feeder\nNew Line.L1 Bus1=a.1 Bus2=b.1 Length=2"],
  ["SWMM", "[TITLE]\n[JUNCTIONS]\nJ1 1 2\n[CONDUITS]\nC1 J1 J2 400"],
  ["pandapower", '{\n "_module": "pandapower.auxiliary",\n "_class": "pandapowerNet"}'],
  ["TopoJSON", '{"type":"Topology","objects":{},"arcs":[]}'],
  ["Overpass", '{"version":0.6,"generator":"Overpass API 0.7","osm3s":{},"elements":[]}'],
  ["KML", `${prolog}<kml xmlns="x"></kml>`],
  ["KML", zipOf("doc.kml")],
  ["changes to OpenStreetMap", `${prolog}<osmChange version="0.6"></osmChange>`],
  ["o5m", raw("\xff\xe0\x04o5m2")],
  ["GEXF", `${prolog}<gexf version="1.2"></gexf>`],
  ["NEXUS", "#NEXUS\nbegin trees;"],
  ["web page", "<!DOCTYPE html>\n<html></html>"],
  ["SQLite", raw(`SQLite format 3${"\0".repeat(57)}`)],
  ["OpenDocument", zipOf("mimetype", "content.xml")],
  ["xlsb", zipOf("_rels/.rels", "xl/workbook.bin")],
  ["old .xls", raw("\xd0\xcf\x11\xe0\xa1")],
  ["macOS", raw("\0\x05\x16\x07\0\x02\0\0Mac OS X        ")],
  ["Parquet", raw("PAR1\x15\x04")],
  ["PDF", "%PDF-1.7\n1 0 obj\n2 0 obj"],
  ["picture", raw("\x89PNG\r\n")],
  ["packed archive", gzipSync(gzipSync(bytes("a,b,1")))],
  ['zip of "edges.csv"', zipOf("edges.csv")],
  ["binary data", Uint8Array.from({ length: 500 }, (_, i) => (i * i * 31 + i * 7 + 3) % 251)],
  ["binary data", new Uint8Array(Int32Array.of(1, 2, 3, 4, 5, 6).buffer)],
  ["binary data", new Uint8Array(Float64Array.of(1.5, 2, 44, 10, 3).buffer)],
])("%s is named by its content, whatever the file is called", async (name, content) => {
  for (const file of ["data", "edges.csv", "a.inp"])
    expect(await messageOf(read(file, content))).toContain(name);
});

test.each([
  ["a.dss", "Clear\nSet DefaultBaseFrequency=50", "OpenDSS"],
  ["a.dot", "a -> b\nb -> c", "Graphviz"],
  ["a.topojson", '{"arcs":[],"type":"Topology"}', "TopoJSON"],
])("%s is named by its extension", async (file, content, name) => {
  expect(await messageOf(read(file, content))).toContain(name);
});

test.each([
  ["a.gml", "from to length\na b 1\nb c 2"],
  ["a.dss", "Feeder 7\nfrom;to;length\na;b;1\nb;c;2"],
  ["a.txt", "[Pipes]\nfrom,to,length\na,b,1\nb,c,2"],
  ["a.inp", "a b 1\nb c 2"],
  ["a.txt", "graph G 1\nG digraph 2"],
  ["a.txt", "graph b {'weight': 1}\nb c {'weight': 2}"],
  ["a.txt", "c p 1\np sp 2"],
  ["a.txt", "from,to,length\nNew Line.1,mpc.bus,1\nmpc.bus,*Vertices 2,2"],
  ["a.csv", "<svg onload=x>,b,1\nb,c,2"],
  ["a.csv", "PAR1,PK,1\nPK,BZh,2"],
  ["a.csv", "from,to,length,data\na,b,1,{'x': 1}\nb,c,2,{}"],
  ["a.csv", "from,to,length\na\x1b\x07,b,1\nb,c,2"],
  ["a.csv", `from,to,length\na\0\0\0,b\0\0\0,1\0\nb\0\0\0,c\0\0\0,2\0\n${"\0".repeat(500)}`],
  ["a.csv", Buffer.from("from,to,length\nДом,Мост,1\nМост,Луг,2", "utf16le")],
])("the table %s with %j is read", async (name, content) => {
  expect((await read(name, content)).tree.diameter).toBe(3);
});

test("a format that the user names wins over a likeness", async () => {
  const content = "[CONDUITS]\nfrom,to,length\na,b,1";
  expect(await messageOf(read("a.txt", content))).toContain("SWMM");
  expect(contentOf(await read("a.txt", content, { format: "table" })).edges).toEqual(["a-b:1"]);
});
