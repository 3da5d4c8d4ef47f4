import type { Wording } from "@tree/graph";
import { option, say } from "../remedies.js";

/** A format that is not read, but that is worth naming. */
export interface OtherFormat {
  /** Completes "this is …". */
  readonly name: string;
  /** How to get a file that is read. */
  readonly remedy: Wording;
  /** Its first bytes, each as one character. */
  readonly magic?: RegExp;
  /** The path of a file that it holds, if it is a zip. */
  readonly entry?: RegExp;
  /** Something near the start of its text that no table has. */
  readonly text?: RegExp;
  /** Its extensions. They count only where the content is nothing that is read. */
  readonly extensions?: string;
}

const byNetworkx = (call: string): string =>
  `Convert it in Python: import json, networkx as nx; json.dump(nx.node_link_data(nx.${call}), open("network.json", "w"))`;
const byOgr = (layer: string): string =>
  `Export its lines as GeoJSON, in QGIS or with: ogr2ogr lines.geojson FILE${layer}`;
const SAVE_SHEET = "Save it as .xlsx or as CSV.";

/** An XML file with this root. */
export const rootedIn = (tag: string): RegExp =>
  new RegExp(`^(?:\\s|<\\?[^>]*>|<!--(?:(?!-->)[^])*-->|<!DOCTYPE[^>]*>)*<(?:\\w+:)?${tag}[\\s>]`);

/** The first that fits counts. */
export const otherFormats = (): readonly OtherFormat[] => [
  {
    name: "a TNTP file",
    text: /^<(END OF METADATA|NUMBER OF (ZONES|NODES|LINKS))>/m,
    extensions: "tntp",
    remedy: say`To make a table of a network file, delete all up to the ~ before the column names, and the ; that ends each row. Then name the ends with ${option("from")} and ${option("to")}.`,
  },
  {
    name: "a DIMACS file",
    text: /^(?:(?:c(?:[ \t].*)?)?\n)*p[ \t]+(sp|edges?|col|max|min|asn|mat)[ \t]+\d+[ \t]+\d+[ \t]*(\n|$)/,
    extensions: "gr dimacs col",
    remedy: "Make a table of its edges with: sed -n 's/^[ae] //p' FILE > edges.txt",
  },
  {
    name: "a Graphviz file",
    text: /^(?:\s|(?:\/\/|#).*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{"]+))?\s*\{(?!['}])/i,
    extensions: "dot gv",
    remedy: byNetworkx('nx_pydot.read_dot("FILE")'),
  },
  {
    name: "a GML file (Graph Modelling Language)",
    text: /^(?:\s|#.*\n|(?:Creator|Version)\b.*\n)*graph\s*\[\s+[a-z]\w*\s/i,
    remedy: byNetworkx('read_gml("FILE", label="id")'),
  },
  {
    name: "a Pajek file",
    text: /^\*vertices[ \t]+\d+[ \t\d]*$/im,
    extensions: "paj",
    remedy: byNetworkx('read_pajek("FILE")'),
  },
  {
    name: "a GEXF file",
    text: rootedIn("gexf"),
    extensions: "gexf",
    remedy: byNetworkx('read_gexf("FILE")'),
  },
  {
    name: "a Matrix Market file",
    text: /^%%MatrixMarket/,
    remedy:
      "To make a table of a coordinate matrix, delete the lines that start with %, and the line of counts below them.",
  },
  {
    name: "a NEXUS file",
    text: /^\s*#NEXUS/i,
    extensions: "nex nexus",
    remedy: "Export its tree as Newick.",
  },
  {
    name: "a phyloXML or NeXML file",
    text: rootedIn("(?:phyloxml|nexml)"),
    remedy: "Export its tree as Newick.",
  },
  {
    name: "a MATPOWER case",
    text: /^[ \t]*(function[ \t]+mpc[ \t]*=|mpc\.(version|baseMVA|bus|branch)[ \t]*=)/m,
    remedy: say`Save the columns 1 and 2 of mpc.branch as CSV, for the branches in service, and add a column of lengths. Give the columns 1 and 3 of mpc.bus with ${option("nodes")}.`,
  },
  {
    name: "an OpenDSS script",
    text: /^[ \t]*new[ \t]+(object[ \t]*=[ \t]*)?"?(circuit|line|linecode|load|transformer)\.\S+[ \t]+\S+[ \t]*=|^[ \t]*(redirect|compile)[ \t]+\S+\.dss\W*$/im,
    extensions: "dss",
    remedy:
      "Make a table of its lines and transformers with the columns Bus1, Bus2 and Length, in one unit and without the phases (.1.2.3) after the buses' names.",
  },
  {
    name: "a SWMM model, not one of EPANET",
    text: /^[ \t]*(\[(CONDUITS|SUBCATCHMENTS|OUTFALLS|RAINGAGES|XSECTIONS)\][ \t]*$|FLOW_ROUTING[ \t]+(STEADY|KINWAVE|DYNWAVE))/im,
    remedy:
      "Copy the columns From Node, To Node and Length of [CONDUITS] to a table, and add any pumps, weirs, orifices and outlets with the length 0.",
  },
  {
    name: "a project file of EPANET",
    magic: /^.{0,4}<EPANET2>/s,
    remedy: "In EPANET, choose File, Export, Network, and give the .inp file.",
  },
  {
    name: "a pandapower or pandapipes network",
    text: /^\s*\{[^]*?"_module"\s*:\s*"panda(power|pipes)/,
    remedy: say`Save its tables in Python with net.line.to_csv("lines.csv") and net.load.to_csv("loads.csv"), and give the loads with ${option("nodes")}. Add transformers and closed bus switches as lines of length 0, and remove lines with an open switch.`,
  },
  {
    name: "a TopoJSON file",
    text: /^\s*\{\s*"type"\s*:\s*"Topology"/,
    extensions: "topojson",
    remedy: byOgr(" LAYER"),
  },
  {
    name: "a KML file",
    text: rootedIn("kml"),
    entry: /\.kml$/i,
    extensions: "kml kmz",
    remedy: byOgr(" LAYER"),
  },
  { name: "a GPX file", text: rootedIn("gpx"), extensions: "gpx", remedy: byOgr(" tracks") },
  {
    name: "a file of changes to OpenStreetMap, not a map",
    text: rootedIn("osm(?:Change|AugmentedDiff)"),
    extensions: "osc",
    remedy: "Apply it to an extract: osmium apply-changes EXTRACT FILE -o new.osm.pbf",
  },
  {
    name: "OpenStreetMap data as o5m or OPL",
    magic: /^\xff\xe0.o5[mc]2/s,
    extensions: "o5m opl",
    remedy: "Convert it: osmium cat FILE -o streets.osm.pbf",
  },
  {
    name: "an answer of OpenStreetMap's Overpass API in JSON",
    text: /^\{[^{]*"generator"\s*:\s*"Overpass API[^{]*"osm3s"/,
    remedy: "Ask for it as XML, with [out:xml] in place of [out:json].",
  },
  {
    name: "a set of Esri JSON features",
    text: /^\{(?![^]*"FeatureCollection")[^]*?"geometryType"\s*:\s*"esriGeometry[^]*"attributes"/,
    remedy: byOgr(""),
  },
  {
    name: "a GML file (Geography Markup Language)",
    text: /^\s*<[^]*?["']http:\/\/www\.opengis\.net\/gml/,
    extensions: "gml",
    remedy: byOgr(" LAYER"),
  },
  {
    name: "an SQLite database",
    magic: /^SQLite format 3\0/,
    remedy: 'Export a table with: sqlite3 -header -csv FILE "SELECT * FROM name" > edges.csv',
  },
  { name: "a FlatGeobuf file", magic: /^fgb.fgb/s, remedy: byOgr("") },
  { name: "an Esri geodatabase", entry: /\.gdbtable$/i, remedy: byOgr(" LAYER") },
  {
    name: "a CAD drawing",
    magic: /^AC10\d\d\0\0/,
    text: /^(999\n.*\n)*\s*0\nSECTION\n\s*2\n/,
    extensions: "dxf dwg",
    remedy: "Open it in QGIS, and export the layer of the network's lines as GeoJSON.",
  },
  {
    name: "an OpenDocument file",
    magic: /^PK.{28}mimetypeapplication\/vnd\.oasis\.opendocument/s,
    entry: /^content\.xml$/,
    text: rootedIn("office:document"),
    extensions: "ods fods",
    remedy: SAVE_SHEET,
  },
  { name: "a binary workbook (.xlsb)", entry: /^xl\/workbook\.bin$/, remedy: SAVE_SHEET },
  { name: "a Numbers spreadsheet", entry: /\.iwa$/, remedy: "Export it as .xlsx or as CSV." },
  { name: "an Excel 2003 XML workbook", text: rootedIn("Workbook"), remedy: SAVE_SHEET },
  {
    name: "an old .xls workbook, or one with a password",
    magic: /^\xd0\xcf.\xe0/,
    remedy: "Save it as .xlsx without one, or as CSV.",
  },
  {
    name: "a web page",
    text: /^\s*<(!doctype html|html|table)[\s>]/i,
    remedy:
      "If it was to be a download, fetch the raw file. If it shows a table, open it in a spreadsheet and save that as CSV.",
  },
  {
    name: "a Parquet file",
    magic: /^PAR1[^ -~\t\r\n]/,
    extensions: "parquet geoparquet",
    remedy: 'Convert it in Python: pandas.read_parquet("FILE").to_csv("edges.csv", index=False)',
  },
  {
    name: "an Access database",
    magic: /^.{4}Standard (Jet|ACE) DB/s,
    remedy: "Export the table of edges as .xlsx or as CSV.",
  },
  {
    name: "a PDF or office document",
    magic: /^(%PDF-\d|\{\\rtf)/,
    entry: /^(word|ppt)\//,
    remedy: "Copy its table of edges to a spreadsheet, and save that as .xlsx or as CSV.",
  },
  {
    name: "a picture",
    magic: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP)/s,
    text: rootedIn("svg(?=[^>]*xmlns)"),
    remedy: "Give the data that it was drawn from, as a table of edges or as GeoJSON.",
  },
  {
    name: "a packed archive",
    magic:
      /^([^ -~]\x8b[^ -~]|BZh\d1AY&SY|\xfd7zXZ|7z\xbc\xaf|Rar![^ -~]{2}|\(\xb5\/\xfd|.{257}ustar[\0 ])/s,
    remedy: "Unpack it first.",
  },
  {
    name: "what macOS notes about a file, not the file itself",
    magic: /^\0[^ -~]{3}\0[^ -~]\0\0Mac OS X/,
    remedy: "Give the file of the same name without the ._ at its start.",
  },
  { name: "text in UTF-32", magic: /^(\xff\xfe\0\0|\0\0\xfe\xff)/, remedy: "Save it as UTF-8." },
];
