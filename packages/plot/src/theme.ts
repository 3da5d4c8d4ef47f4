import { interpolateViridis } from "d3-scale-chromatic";
import type { WordOptions } from "./words/options.js";

const SHADES = 16;
const ramp = (first: number, span: number): string[] =>
  Array.from({ length: SHADES }, (_, i) => interpolateViridis(first + (span * i) / SHADES));

/**
 * The hues are from the palette of Okabe and Ito, which stays distinct under colour blindness.
 * `shades` run from the best score, at the end of the ramp that stands out from the paper.
 */
const themes = {
  light: {
    paper: "#ffffff",
    ink: "#1f2328",
    faintInk: "#59636e",
    rule: "#d9dde2",
    leader: "#0072b2",
    follower: "#d55e00",
    undecided: "#858c94",
    unreached: "#b6bcc3",
    ball: "#f8f0a0",
    optimal: "#009e73",
    dropped: "#cc79a7",
    shades: ramp(0, 0.9),
  },
  dark: {
    paper: "#1b1b1f",
    ink: "#e6e6e9",
    faintInk: "#a5a9b0",
    rule: "#3c3f46",
    leader: "#56b4e9",
    follower: "#f0873c",
    undecided: "#969ca4",
    unreached: "#666c75",
    ball: "#57521f",
    optimal: "#2bc798",
    dropped: "#b8739a",
    shades: ramp(1, -0.75),
  },
};

export type Theme = (typeof themes)["light"];

/**
 * What all pictures take.
 *
 * @category Draw
 */
export interface PictureOptions extends WordOptions {
  /** Replaces the headline, which is also the text for screen readers. An empty text hides it. */
  readonly title?: string | undefined;
  /** Whose data it is, such as "© OpenStreetMap contributors". It ends the notes below the picture. */
  readonly credit?: string | undefined;
  /** In pixels. 900 by default. The text keeps its size, so 360 suits a phone. */
  readonly width?: number | undefined;
  /** `light` by default. `auto` is light, and turns dark where the page or the system is. */
  readonly theme?: "light" | "dark" | "auto" | undefined;
}

export const DEFAULT_WIDTH = 900;
export const MARGIN = 20;
/** Below this width a picture gives up some of its air. */
export const NARROW = 500;

export function themeOf({ theme }: PictureOptions): Theme {
  return theme === "dark" ? themes.dark : themes.light;
}

/** The rules that turn a light picture dark. A viewer that knows no CSS still shows it light. */
export function darkRules(svg: string, scope: string): string {
  const [light, dark] = [themes.light, themes.dark].map((theme) => Object.values(theme).flat());
  const rules = light.flatMap((colour, index) =>
    ["fill", "stroke"]
      .filter((paint) => svg.includes(`${paint}="${colour}"`))
      .map((paint) => `.${scope} [${paint}="${colour}"]{${paint}:${dark[index]}}`),
  );
  return `@media (prefers-color-scheme:dark){.${scope}{fill:${themes.dark.ink}}${rules.join("")}}`;
}
