import { forAll } from "#oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scanBytes } from "../src/table/byte-rows.ts";
import { IdTable } from "../src/table/id-table.ts";
import { scanQuoted } from "../src/table/quoted-rows.ts";
import { surveyLines } from "../src/table/survey.ts";
import { bytes } from "./support.ts";

function rowsBy(scan, text, separator) {
  const rows = [];
  scan({ bytes: bytes(text), separator, linesAbove: 1, width: 3 }, (row, isTooLong) => {
    const cells = [0, 1, 2].map((column) => row.text(column));
    cells.forEach((cell, column) =>
      expect([NaN, Number(cell)]).toContainEqual(row.plainNumber(column)),
    );
    cells.forEach((cell, column) =>
      expect([NaN, Number(cell.replace(".", "?").replace(",", "."))]).toContainEqual(
        row.plainNumber(column, true),
      ),
    );
    return rows.push({ line: row.line, cells, isTooLong }) > 0;
  });
  return rows;
}

test("without quotes that matter, the byte-level path reads what csv-parse reads", () => {
  const piece = fc.constantFrom(
    "a",
    "é",
    "1",
    "0",
    "9876543",
    ".",
    "-",
    "#",
    " ",
    "\t",
    ",",
    ",",
    ";",
    "\n",
    "\n",
    "\r\n",
    "\r",
    ',"1",',
    '\n"#a";',
    ' "" ',
  );
  forAll(
    fc.tuple(fc.array(piece, { maxLength: 40, size: "max" }), fc.constantFrom(",", ";", "\t", " ")),
    3000,
    ([pieces, separator]) => {
      const text = pieces.join("");
      if (surveyLines({ bytes: bytes(text), separator }).hasQuotes) return;
      expect(rowsBy(scanBytes, text, separator)).toEqual(rowsBy(scanQuoted, text, separator));
    },
  );
});

test("an id table numbers ids as a Map does, as it grows and once it keeps them as text", () => {
  for (const letter of ["x", "é"]) {
    const ids = new IdTable(1);
    const numbers = new Map();
    for (let i = 0; i < 30_000; i++) {
      const id = i % 97 === 0 ? "" : letter.repeat(i % 9) + ((i * i) % 7001);
      if (!numbers.has(id)) numbers.set(id, numbers.size);
      const node = ids.intern(id);
      if (node !== numbers.get(id) || ids.idOf(node) !== id) expect.fail(`"${id}" is node ${node}`);
    }
    expect([ids.count, ids.indexOf("absent")]).toEqual([numbers.size, -1]);
  }
});
