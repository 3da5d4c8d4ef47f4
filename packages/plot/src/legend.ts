import { element, text, textWidth, wrap } from "./svg.js";
import { MARGIN, type Theme } from "./theme.js";

/** A symbol and what it means. */
export interface LegendItem {
  readonly text: string;
  /** Draws the symbol from `x` on, centred on `y`. */
  readonly symbol: (x: number, y: number) => string;
  /** The symbol's width. 16 by default. */
  readonly width?: number;
}

const ROW = 26;

export function swatch(colour: string, thickness: number, width = 16): LegendItem["symbol"] {
  return (x, y) =>
    element("rect", {
      x,
      y: y - thickness / 2,
      width,
      height: thickness,
      rx: Math.min(thickness / 2, 5),
      fill: colour,
    });
}

/** Lays out a title, items in rows, and notes, from `top` down. */
export function drawLegend(
  content: { title?: string; items: readonly LegendItem[]; notes: readonly string[] },
  { top, width }: { top: number; width: number },
  theme: Theme,
): { svg: string; bottom: number } {
  const parts = [element("path", { d: `M${MARGIN} ${top}H${width - MARGIN}`, stroke: theme.rule })];
  const room = width - 2 * MARGIN;
  let y = top + 4;
  for (const line of content.title ? wrap(content.title, room, 16) : []) {
    parts.push(text(line, MARGIN, (y += 21), { "font-size": 15, "font-weight": "bold" }));
  }
  y -= 4;
  let x = Infinity;
  for (const item of content.items) {
    const symbolWidth = (item.width ?? 16) + 7;
    const itemWidth = symbolWidth + textWidth(item.text);
    if (x + itemWidth > width - MARGIN) [x, y] = [MARGIN, y + ROW];
    parts.push(item.symbol(x, y), text(item.text, x + symbolWidth, y + 4.5));
    x += itemWidth + 20;
  }
  y += 12;
  for (const line of content.notes.length > 0 ? wrap(content.notes.join(" "), room, 11.5) : []) {
    parts.push(text(line, MARGIN, (y += 16), { "font-size": 11.5, fill: theme.faintInk }));
  }
  return { svg: parts.join("\n"), bottom: y + 14 };
}
