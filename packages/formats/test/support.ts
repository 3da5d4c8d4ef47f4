import { ReadError, readTree } from "@tree/formats";
import { zipSync } from "fflate";
import { expect } from "vitest";

/** Names an option as the command does. */
export const spellRemedy = ({ option, value }) =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}${value === undefined || value === true ? "" : ` ${value}`}`;

export const read = (name, content, { nodes, ...options } = {}) =>
  readTree(
    { name, content },
    { spellRemedy, ...options, nodes: nodes && { name: "nodes.csv", content: nodes } },
  );

/** A tree in a form that depends neither on its root nor on the order of its rows. */
export function contentOf({ tree }) {
  const { ids, parentOf, placeOf, places, lengthUnit, demand } = tree;
  const depthOf = (node) => places.depth[placeOf[node]];
  const nodes = Array.from(
    parentOf,
    (_, node) => `${ids.idOf(node)}=${demand.unit.fromUnits(demand.follower.ofNode[node])}`,
  );
  const edges = Array.from(parentOf).flatMap((parent, node) =>
    parent < 0
      ? []
      : [
          `${[ids.idOf(parent), ids.idOf(node)].sort().join("-")}:${lengthUnit.fromUnits(depthOf(node) - depthOf(parent))}`,
        ],
  );
  return { nodes: nodes.sort(), edges: edges.sort() };
}

export async function refusal(reading) {
  const error = await reading.then(
    () => undefined,
    (error) => error,
  );
  expect(error).toBeInstanceOf(ReadError);
  return error;
}

export const messageOf = async (reading) => (await refusal(reading)).message;
export const notesOf = async (reading) => (await reading).notes.join("\n");

export const bytes = (text) => new TextEncoder().encode(text);
export const xml = (text) => String(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The least that makes a workbook. `edit` may change its parts, which are texts by their paths. */
export function workbook(sheets, edit = (parts) => parts, zip = zipSync) {
  const parts = Object.entries(edit(workbookParts(sheets)));
  return zip(Object.fromEntries(parts.map(([path, text]) => [path, bytes(text)])));
}

/** `sheets` maps names to rows, or to a sheet's own XML. */
function workbookParts(sheets) {
  const cell = (value, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === null) return "";
    if (value.xml) return `<c ${at} ${value.xml}</c>`;
    if (value === "#N/A") return `<c ${at} t="e"><v>${value}</v></c>`;
    return typeof value === "number"
      ? `<c ${at}><v>${value}</v></c>`
      : `<c ${at} t="inlineStr"><is><t xml:space="preserve">${xml(value)}</t></is></c>`;
  };
  const rowsXml = (rows) =>
    rows
      .map((cells, row) =>
        cells.length
          ? `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join("")}</row>`
          : "",
      )
      .join("");
  const office = "http://schemas.openxmlformats.org";
  const main = `xmlns="${office}/spreadsheetml/2006/main"`;
  const list = Object.entries(sheets);
  const each = (write) => list.map(([name], i) => write(name, i + 1)).join("");
  return {
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${office}/officeDocument/2006/relationships"><sheets>${each((name, i) => `<sheet name="${xml(name)}" sheetId="${i}" r:id="rId${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships xmlns="${office}/package/2006/relationships">${each((_, i) => `<Relationship Id="rId${i}" Type="${office}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${i}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      list.map(([, rows], i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet ${main}><sheetData>${Array.isArray(rows) ? rowsXml(rows) : rows}</sheetData></worksheet>`,
      ]),
    ),
  };
}
