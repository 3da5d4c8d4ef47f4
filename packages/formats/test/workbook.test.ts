import { limits } from "@tree/formats";
import { Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { codeOf, scanXml } from "../src/readers/xml-scanner.ts";
import { bytes, contentOf, messageOf, notesOf, read, workbook } from "./support.ts";

const pipes = [
  [],
  ["Pipes"],
  [],
  [" From ", "TO", "Length [m]"],
  [1, "b", 1.5],
  [],
  ["b", "c", "2.5"],
];
const homes = [
  ["Node", "Households"],
  [1, 4],
];
const expected = { nodes: ["1=4", "b=0", "c=0"], edges: ["1-b:1.5", "b-c:2.5"] };

test("finds the sheets of edges and nodes", async () => {
  expect(
    contentOf(await read("data", workbook({ About: [["Invented"]], Homes: homes, Pipes: pipes }))),
  ).toEqual(expected);
});

test("asks where several would do", async () => {
  const book = workbook({ Old: pipes, New: pipes, Summer: homes, Winter: homes });
  expect(await messageOf(read("a.xlsx", book))).toMatch(/"Old", "New".*--sheet/);
  expect(await messageOf(read("a.xlsx", book, { sheet: "new" }))).toMatch(
    /"Summer", "Winter".*--node-sheet/,
  );
  expect(contentOf(await read("a.xlsx", book, { sheet: "new", nodeSheet: "Winter" }))).toEqual(
    expected,
  );
});

test("takes a workbook of nodes beside a table", async () => {
  expect(
    contentOf(
      await read("a.csv", "from,to,length\n1,b,1.5\nb,c,2.5", {
        nodes: workbook({ Homes: homes }),
      }),
    ),
  ).toEqual(expected);
});

test("does not take an error cell for a demand of 0", async () => {
  const book = workbook({ Pipes: pipes, Homes: [...homes, ["b", "#N/A"]] });
  expect(await messageOf(read("a.xlsx", book))).toMatch(/row 3: .*"#N\/A"/);
});

test("names the row of a problem", async () => {
  expect(
    await messageOf(read("a.xlsx", workbook({ Pipes: [...pipes, ["c", "d", null]] }))),
  ).toMatch(/sheet "Pipes", row 8: the length/);
});

const SHEET = "xl/worksheets/sheet1.xml";
const HEADER = ["from", "to", "length"];
const both = { Pipes: pipes, Homes: homes };
const readBook = (sheets, edit, options) => read("a.xlsx", workbook(sheets, edit), options);
const edgesOf = async (reading) => contentOf(await reading).edges;
const everywhere = (pattern, text) => (parts) =>
  Object.fromEntries(
    Object.entries(parts).map(([path, xml]) => [path, xml.replace(pattern, text)]),
  );
const adding = (more) => (parts) => ({ ...parts, ...more });

describe("the ways to write one workbook", () => {
  test.each([
    ["prefixes", everywhere(/<(\/?)(?=[a-z])/g, "<$1x:")],
    ["namespaces on cells", everywhere(/(<c [^>]*)/g, '$1 xmlns:r="urn:r" xmlns:t="t"')],
    [
      "a module of macros",
      everywhere("<sheets>", '$&<sheet name="M" state="veryHidden" r:id=""/>'),
    ],
    ["single quotes", everywhere(/"/g, "'")],
    ["line breaks between tags", everywhere(/(<row|<c |<v>|<is>|<t |<\/c>|<\/is>)/g, "\n  $1")],
    ["comments", everywhere(/<row/g, '<!-- <row r="1"> --><row')],
    ["CDATA", everywhere(/>(b|2\.5)</g, "><![CDATA[$1]]><")],
    ["no references", everywhere(/ r="\w+"/g, "")],
    ["absolute paths", everywhere(/Target="/g, 'Target="/XL/')],
    ["paths that climb", everywhere(/Target="/g, 'Target="../xl/./')],
    ["long forms of numbers", everywhere(/<v>1<\/v>/g, "<v>1.0E0</v>")],
    [
      "a far empty cell",
      everywhere("</sheetData>", '<row r="1048576"><c r="XFD1048576" s="0"/></row>$&'),
    ],
    [
      "a chart tab",
      (parts) =>
        everywhere(
          "</Relationships>",
          '<Relationship Id="c" Type="x/chartsheet" Target="c.xml"/>$&',
        )(everywhere("<sheets>", '$&<sheet name="Chart" r:id="c"/>')(parts)),
    ],
    [
      "a main part of another name",
      ({ "xl/workbook.xml": main, "xl/_rels/workbook.xml.rels": relations, ...parts }) => ({
        ...parts,
        "_rels/.rels": '<R><Relationship Id="a" Type="x/officeDocument" Target="xl/b.xml"/></R>',
        "xl/b.xml": main,
        "xl/_rels/b.xml.rels": relations,
      }),
    ],
  ])("%s", async (_, edit) => {
    expect(contentOf(await readBook(both, edit))).toEqual(expected);
  });

  /** A zip that is written as a stream has its sizes after each file. */
  function streamed(files) {
    const pieces = [];
    const zip = new Zip((_, piece) => pieces.push(piece));
    for (const [path, content] of Object.entries(files)) {
      const file = new ZipDeflate(path);
      zip.add(file);
      file.push(content, true);
    }
    zip.end();
    return Buffer.concat(pieces);
  }

  /** Moves the sizes and offsets into 64-bit fields. */
  function zip64(files) {
    const plain = Buffer.from(zipSync(files));
    const wide = (...values) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
    const start = plain.readUInt32LE(plain.length - 6);
    const entries = [];
    for (let at = start; at < plain.length - 22;) {
      const entry = plain.subarray(at, (at += 46 + plain.readUInt16LE(at + 28)));
      const extra = wide(...[24, 20, 42].map((field) => entry.readUInt32LE(field)));
      entry.fill(255, 20, 28).fill(255, 42, 46).writeUInt16LE(28, 30);
      entries.push(Buffer.concat([entry, Buffer.from([1, 0, 24, 0]), extra]));
    }
    const list = Buffer.concat(entries);
    return Buffer.concat([
      plain.subarray(0, start),
      list,
      Buffer.from("PK\x06\x06"),
      wide(44),
      Buffer.alloc(12),
      wide(entries.length, entries.length, list.length, start),
      Buffer.from("PK\x06\x07\0\0\0\0"),
      wide(start + list.length),
      Buffer.from([1, 0, 0, 0]),
      plain.subarray(-22).fill(255, 8, 20),
    ]);
  }

  test.each([
    ["data descriptors", streamed],
    ["zip64", zip64],
    ["no compression", (files) => zipSync(files, { level: 0 })],
  ])("%s", async (_, zip) => {
    expect(contentOf(await read("a.xlsx", workbook(both, undefined, zip)))).toEqual(expected);
  });
});

describe("cells", () => {
  const edgeWith = (to, length, edit) => readBook({ S: [HEADER, ["a", to, length]] }, edit);
  const styled = (code) =>
    adding({
      "xl/styles.xml": `<s><numFmts><numFmt numFmtId="164" formatCode='${code}'/></numFmts>
        <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></s>`,
    });

  test.each([
    ["00000", "01067"],
    ["[$-407]000000;@", "001067"],
    ["00000\\-000", "00001067"],
    ["000", "1067"],
    ["00000.0", "1067"],
    ["#,##0", "1067"],
  ])("the format %s makes the id %s, and leaves a length as it is", async (code, id) => {
    const cell = { xml: 's="1"><v>1067</v>' };
    expect(await edgesOf(edgeWith(cell, cell, styled(code)))).toEqual([`${id}-a:1067`]);
  });

  test.each([
    ["<t>e&#x301; &amp;lt;</t>", "é &lt;"],
    ['<r><rPr><b/></rPr><t xml:space="preserve">b </t></r><r><t>c</t></r>', "b c"],
    ['<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>', "東京"],
    ["<t>b_x0041__x005F_x0042__x000D_</t>", "bA_x0042_"],
  ])("the text %s, shared or inline", async (xml, id) => {
    const shared = adding({ "xl/sharedStrings.xml": `<sst><si><t/></si><si>${xml}</si></sst>` });
    expect(await edgesOf(edgeWith({ xml: 't="s"><v>1</v>' }, 2, shared))).toEqual([`a-${id}:2`]);
    expect(await edgesOf(edgeWith({ xml: `t="inlineStr"><is>${xml}</is>` }, 2))).toEqual([
      `a-${id}:2`,
    ]);
  });

  test.each([
    ['t="b"><v>1</v>', "a-true:2"],
    ['t="str"><f>A1</f><v>b</v>', "a-b:2"],
    ["><v>1.1000000000000001</v>", "1.1-a:2"],
    ["><v>9007199254740993</v>", "9007199254740993-a:2"],
  ])("the id %s", async (xml, edge) => {
    expect(await edgesOf(edgeWith({ xml }, 2))).toEqual([edge]);
  });

  test("a stored number has a decimal point for sure", async () => {
    const reading = await edgeWith("b", 1.125);
    expect(contentOf(reading).edges).toEqual(["a-b:1.125"]);
    expect(reading.notes.join()).not.toContain("1.125");
  });

  test.each(["d.m.yy", "[$-409]mmm\\ d;@", "[h]:mm:ss.0"])(
    "a date in %s is no length",
    async (code) => {
      for (const style of [1, 2]) {
        const reading = edgeWith("b", { xml: `s="${style}"><v>45413</v>` }, styled(code));
        expect(await messageOf(reading)).toMatch(/row 2: .*"2024-05-01T/);
      }
    },
  );

  test.each(['0.0 "days"', "0\\ \\m", "[Red]General", "0.00E+00"])(
    "a number in %s is one",
    async (code) => {
      expect(await edgesOf(edgeWith("b", { xml: 's="1"><v>3</v>' }, styled(code)))).toEqual([
        "a-b:3",
      ]);
    },
  );

  test("a formula without a value is refused where it is used, and only there", async () => {
    const bare = { xml: "><f>1+1</f><v/>" };
    expect(await messageOf(edgeWith("b", bare))).toMatch(/cell C2 holds a formula/);
    expect(await messageOf(edgeWith(bare, 1))).toMatch(/cell B2 holds a formula/);
    expect(await messageOf(readBook({ pipes, Homes: [...homes, ["b", bare]] }))).toMatch(
      /B3.*formula/,
    );
    const unused = [HEADER.concat("remark"), ["a", "b", { xml: "><f>1+1</f><v>2</v>" }, bare]];
    expect(await edgesOf(readBook({ unused }))).toEqual(["a-b:2"]);
  });

  test("so are formulas that all store 0 in a workbook that asks to be calculated", async () => {
    const zero = { xml: "><f>1+1</f><v>0</v>" };
    const asks = everywhere("</workbook>", '<calcPr fullCalcOnLoad="1"/>$&');
    expect(await messageOf(edgeWith("b", zero, asks))).toMatch(/C2 holds a formula/);
    expect(await edgesOf(edgeWith("b", zero))).toEqual(["a-b:0"]);
  });

  test("an error is no id", async () => {
    expect(await messageOf(edgeWith("#N/A", 1))).toMatch(/B2 holds the error "#N\/A"/);
  });

  test("a stray far cell is left out, with a note", async () => {
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&';
    const reading = await edgeWith("b", 2, everywhere("</sheetData>", far));
    expect(contentOf(reading).edges).toEqual(["a-b:2"]);
    expect(reading.notes.join()).toMatch(/1 row with cells only beside.*row 1048576/);
  });
});

describe("what is hidden", () => {
  const hiding = (name) => everywhere(`name="${name}"`, '$& state="hidden"');

  test("rows and columns are read, with a note", async () => {
    const rows = await readBook(both, everywhere('<row r="7"', '$& hidden="true"'));
    expect(contentOf(rows)).toEqual(expected);
    expect(rows.notes.join()).toMatch(/hidden.*row 7/);
    const columns = everywhere("<sheetData>", '<cols><col min="3" max="9" hidden="1"/></cols>$&');
    expect(await notesOf(readBook(both, columns))).toMatch(/hidden.*"Length \[m\]"/);
    expect(await notesOf(readBook(both, everywhere("<row ", '$&hidden="false" ')))).not.toMatch(
      /hidden/,
    );
  });

  test("a sheet is read only if no other would do", async () => {
    const reading = await readBook({ Old: [HEADER, ["x", "y", 1]], ...both }, hiding("Old"));
    expect(contentOf(reading)).toEqual(expected);
    expect(reading.notes.join()).toMatch(/Not read.*hidden sheet "Old"/);
    expect(await notesOf(readBook(both, hiding("Homes")))).toMatch(/from the hidden sheet "Homes"/);
  });
});

describe("size and damage", () => {
  /** Changes a field in the zip's list of files. */
  function withField(book, path, offset, value) {
    const copy = Buffer.from(book);
    copy.writeUInt32LE(value, copy.lastIndexOf(path) - 46 + offset);
    return read("a.xlsx", copy);
  }
  const [FLAGS, CHECKSUM, SIZE] = [8, 16, 24];

  test("a sheet of many pieces is read whole", async () => {
    const rows = Array.from({ length: 5000 }, (_, i) => [`é${i}`, `é${i + 1}`, 0.5]);
    const { tree } = await readBook({ S: [HEADER, ...rows] });
    expect([tree.ids.count, tree.diameter]).toEqual([5001, 2500]);
  });

  test("what claims to unpack huge is refused", async () => {
    const strings = "xl/sharedStrings.xml";
    const book = workbook(both, adding({ [strings]: "<sst/>" }));
    expect(await messageOf(withField(book, strings, SIZE, limits.otherBytes + 1))).toMatch(
      /unpacks to 201 MB/,
    );
    expect(await messageOf(withField(book, SHEET, SIZE, limits.sheetBytes))).toMatch(
      /unpack to 1001 MB/,
    );
  });

  test.each([
    ["unpacks to more than it claims", SIZE, 100, /damaged/],
    ["has another checksum", CHECKSUM, 1, /damaged/],
    ["has a password", FLAGS, 0x80001, /password/],
  ])("a part that %s is refused", async (_, field, value, message) => {
    expect(await messageOf(withField(workbook(both), SHEET, field, value))).toMatch(message);
  });

  test.each([
    [
      (parts) => ({ ...parts, [SHEET]: parts[SHEET].replace(/<row r="7".*/, "") }),
      /not well-formed/,
    ],
    [everywhere("sheet1.xml", "gone.xml"), /gone.xml" is missing/],
    [everywhere("><v>1.5", ' t="s"><v>7'), /row 5 refers to a text/],
    [everywhere('r="C5"', 'r="ZZZZ5"'), /beyond the last column/],
  ])("damage %#", async (edit, message) => {
    expect(await messageOf(readBook(both, edit))).toMatch(message);
  });

  test("a zip that is cut short is refused", async () => {
    expect(await messageOf(read("a.xlsx", workbook(both).subarray(0, -30)))).toMatch(/damaged/);
  });
});

test("the XML scanner finds the same wherever the pieces are cut", async () => {
  const xml = bytes(`<?xml a="1"?><x:a b = '>' y:c="/"><!-- > <d> -->e<![CDATA[<&>]]><d/></x:a >`);
  const names = { [codeOf("a")]: "a", [codeOf("d")]: "d" };
  for (let size = 1; size <= xml.length; size++) {
    let found = "";
    async function* pieces() {
      for (let at = 0; at < xml.length; at += size) yield xml.subarray(at, at + size);
    }
    const isWhole = await scanXml(pieces(), {
      open: (name, tag) => (found += `(${names[name]}${tag.text("b")}${tag.text("c")} `),
      close: (name) => (found += `${names[name]})`),
      text: (all, start, stop) => (found += Buffer.from(all.subarray(start, stop))),
    });
    expect([isWhole, found]).toEqual([true, "(a>/ e<&amp;>(d d)a)"]);
  }
});
