import { darkRules, themeOf, type PictureOptions } from "./theme.js";

type Attributes = Readonly<Record<string, string | number | undefined>>;

export const FONT_SIZE = 13;

/** Text as it may stand in XML. What XML cannot hold at all becomes the replacement character. */
export function escape(text: string): string {
  return text
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** Tenths of a pixel are enough. */
export function pixels(value: number): string {
  return String(Math.round(10 * value) / 10);
}

/** An element. `content` is markup: text goes through {@link text}. */
export function element(tag: string, attributes: Attributes, content?: string): string {
  const list = Object.entries(attributes).map(([name, value]) =>
    value === undefined
      ? ""
      : ` ${name}="${typeof value === "number" ? pixels(value) : escape(value)}"`,
  );
  return `<${tag}${list.join("")}${content === undefined ? "/>" : `>${content}</${tag}>`}`;
}

export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return element("text", { x, y, ...attributes }, escape(content));
}

/** No font is at hand to measure with. These are about the widths of DejaVu Sans, the widest usual fallback. */
export function textWidth(content: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const letter of content) {
    ems +=
      letter > "\u2e80"
        ? 1
        : /[mwMW@%]/.test(letter)
          ? 0.95
          : /[A-Z]/.test(letter)
            ? 0.7
            : /[ .,:;ijlftr'()]/.test(letter)
              ? 0.34
              : 0.62;
  }
  return ems * size;
}

/** Cuts a text that is wider than `width`, and marks the cut. */
export function shorten(content: string, width: number, size = FONT_SIZE): string {
  if (textWidth(content, size) <= width) return content;
  let kept = "";
  for (const letter of content) {
    if (textWidth(kept + letter, size) + size > width) break;
    kept += letter;
  }
  return `${kept}…`;
}

/** Breaks a text at spaces into lines of at most `width`. "α = 7" stays on one line. */
export function wrap(content: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of content.split(/(?<!=) (?!=)/)) {
    const joined = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && textWidth(joined, size) <= width) lines[lines.length - 1] = joined;
    else lines.push(shorten(word, width, size));
  }
  return lines;
}

const FOLLOWS_SCHEME = "treeloc-auto";

export function svgDocument(
  size: { width: number; height: number },
  description: string,
  options: PictureOptions,
  parts: readonly string[],
): string {
  const { width, height } = size;
  const theme = themeOf(options);
  const isAuto = options.theme === "auto";
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${pixels(width)} ${pixels(height)}`,
    width,
    height,
    role: "img",
    "aria-label": description,
    class: isAuto ? FOLLOWS_SCHEME : undefined,
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": FONT_SIZE,
    fill: theme.ink,
  };
  const paper = element("rect", { width, height, fill: theme.paper });
  const content = ["", paper].concat(parts.filter(Boolean), "").join("\n");
  const style = isAuto ? element("style", {}, darkRules(content, FOLLOWS_SCHEME)) : "";
  return `${element("svg", attributes, style + content)}\n`;
}
