import type { PlanTable } from "@tree/plot/words";
import type { Table } from "../../messages.js";
import { button, element } from "../elements.js";
import { fold } from "../folds.js";

type Cells = readonly (Node | string)[];

/** The tables that come with every plan, and that the user has not asked for. */
const FOLDED = ["new", "changes", "brands"];

/** A ranking or a sweep. Each row leads to a map. */
export function listing(
  { header, rows, linked, caption }: Table,
  onRow: (target: Table["rows"][number]["leadsTo"]) => void,
): HTMLElement {
  const lines = rows.map(({ cells, leadsTo }) =>
    withLink(cells, linked, () => {
      onRow(leadsTo);
    }),
  );
  return table(header, lines, caption);
}

/** @param onAlternative - Is told which of the next best plans to show, from 1. */
export function planTable(
  { kind, title, caption, columns, rows }: PlanTable,
  onAlternative: (number: number) => void,
): HTMLElement {
  const lines = rows.map((cells, index) =>
    kind === "alternatives" ? withLink(cells, 0, onAlternative.bind(undefined, index + 1)) : cells,
  );
  const header = columns.map(({ name }) => name);
  const made = table(header, lines, caption);
  for (const { cells } of Array.from(made.rows))
    columns.forEach(({ isFigure }, column) => cells[column].classList.toggle("figure", isFigure));
  // A table that is wider than the page scrolls by itself.
  const frame = element("div", { className: "table", tabIndex: 0, role: "group" }, [made]);
  frame.ariaLabel = title;
  return fold(`table-${kind}`, title, frame, !FOLDED.includes(kind));
}

function withLink(cells: readonly string[], linked: number, onClick: () => void): Cells {
  return cells.map((cell, column) => (column === linked ? button(cell, onClick) : cell));
}

function table(header: Cells, rows: readonly Cells[], caption?: string): HTMLTableElement {
  const line = (tag: "th" | "td", cells: Cells): HTMLElement =>
    element(
      "tr",
      {},
      cells.map((cell) => element(tag, {}, [cell])),
    );
  const body = element("tbody");
  for (const cells of rows) body.append(line("td", cells));
  return element("table", {}, [
    element("caption", {}, caption ? [caption] : []),
    element("thead", {}, [line("th", header)]),
    body,
  ]);
}
