/** The hues are from the palette of Okabe and Ito, which stays distinct under colour blindness. */
export const themes = {
  light: {
    paper: "#ffffff",
    ink: "#1f2328",
    faintInk: "#59636e",
    rule: "#d9dde2",
    leader: "#0072b2",
    follower: "#d55e00",
    undecided: "#858c94",
    ball: "#f8f0a0",
    optimal: "#009e73",
  },
  dark: {
    paper: "#1b1b1f",
    ink: "#e6e6e9",
    faintInk: "#a5a9b0",
    rule: "#3c3f46",
    leader: "#56b4e9",
    follower: "#f0873c",
    undecided: "#969ca4",
    ball: "#57521f",
    optimal: "#2bc798",
  },
};

export type Theme = (typeof themes)["light"];

/** What all pictures take. */
export interface PictureOptions {
  /** The heading, which is also the text for screen readers. */
  readonly title?: string;
  /** In pixels. 900 by default. */
  readonly width?: number;
  /** `light` by default. */
  readonly theme?: "light" | "dark";
}

export const DEFAULT_WIDTH = 900;
export const MARGIN = 20;
