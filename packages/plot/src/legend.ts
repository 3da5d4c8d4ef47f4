import { element, text, textWidth, wrap } from "./svg.js";
import { MARGIN, themeOf, type PictureOptions, type Theme } from "./theme.js";

/** A symbol and what it means. */
export interface LegendItem {
  readonly text: string;
  /** Draws the symbol from `x` on, centred on `y`. */
  readonly symbol: (x: number, y: number) => string;
  /** The symbol's width. 16 by default. */
  readonly width?: number;
  /** The room that the item takes in its row, where items stand in columns. */
  readonly cell?: number;
}

/** A part of the page that takes the full width, drawn from y = 0 down. */
export interface Block {
  readonly svg: string;
  readonly height: number;
}

const ROW = 26;
const LINE = 16;
const TITLE_SIZE = 16;
const NOTE_SIZE = 12;
/** Bold letters are about this much wider. */
export const BOLD = 1.15;

export function swatch(colour: string, thickness: number, width = 16): LegendItem["symbol"] {
  return (x, y) =>
    element("rect", {
      x,
      y: y - thickness / 2,
      width,
      height: thickness,
      rx: Math.min(thickness / 2, 6),
      fill: colour,
    });
}

/** Puts blocks below one another. */
export function stack(blocks: readonly Block[]): Block {
  let height = 0;
  const parts = blocks.map((block) => {
    const top = height;
    height += block.height;
    if (top === 0 || !block.svg) return block.svg;
    return element("g", { transform: `translate(0 ${top})` }, block.svg);
  });
  return { svg: parts.filter(Boolean).join("\n"), height };
}

export function titleBlock(title: string, width: number): Block {
  const linesOf = (part: string): string[] => wrap(part, width - 2 * MARGIN, BOLD * TITLE_SIZE);
  const flowing = title ? linesOf(title) : [];
  // A break between two sentences reads best, if it costs no line.
  const bySentence = title.split(/(?<=\.) /).flatMap(linesOf);
  const lines = bySentence.length === flowing.length ? bySentence : flowing;
  const style = { "font-size": TITLE_SIZE, "font-weight": "bold" };
  return {
    svg: lines.map((line, i) => text(line, MARGIN, 28 + 21 * i, style)).join("\n"),
    height: title ? 17 + 21 * lines.length : 0,
  };
}

export function ruleBlock(width: number, theme: Theme, gap = 0): Block {
  const d = `M${MARGIN} ${gap}H${width - MARGIN}`;
  return { svg: element("path", { d, stroke: theme.rule }), height: gap };
}

/** Lays out items in rows. Each group starts a new row. */
export function legendBlock(groups: readonly (readonly LegendItem[])[], width: number): Block {
  const parts: string[] = [];
  let y = -4;
  for (const items of groups) {
    let x = Infinity;
    for (const item of items) {
      const indent = (item.width ?? 16) + 8;
      const itemWidth = item.cell ?? indent + textWidth(item.text);
      if (x + itemWidth > width - MARGIN) [x, y] = [MARGIN, y + ROW];
      const lines = wrap(item.text, width - 2 * MARGIN - indent);
      parts.push(item.symbol(x, y));
      for (const [i, line] of lines.entries())
        parts.push(text(line, x + indent, y + 4.5 + LINE * i));
      y += LINE * (lines.length - 1);
      x += item.cell ?? itemWidth + 18;
    }
  }
  return { svg: parts.join("\n"), height: y + 14 };
}

/** The notes as one paragraph, and the data's credit on a line of its own. */
export function notesBlock(
  notes: readonly string[],
  width: number,
  options: PictureOptions,
): Block {
  const theme = themeOf(options);
  const lines = [notes.join(" "), options.credit].flatMap((paragraph) =>
    paragraph ? wrap(paragraph, width - 2 * MARGIN, NOTE_SIZE) : [],
  );
  const style = { "font-size": NOTE_SIZE, fill: theme.faintInk };
  return {
    svg: lines.map((line, i) => text(line, MARGIN, LINE * (i + 1), style)).join("\n"),
    height: LINE * lines.length + 14,
  };
}
