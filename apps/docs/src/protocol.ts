import type { ReadOptions, Source } from "@tree/formats";
import type { GenerateOptions, Point } from "@tree/graph";
import type { Viewport } from "@tree/plot";

/** Where a network comes from. */
export type Origin =
  { readonly file: Source; readonly options: ReadOptions } | { readonly generate: GenerateOptions };

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** All that decides what the page shows. */
export interface Settings {
  readonly gain: string;
  readonly alpha: number;
  readonly apart: boolean;
  readonly all: boolean;
  /** The user's own site, or the pixel that it is being dragged to. Without one, the optimum. */
  readonly leader?: Point | Pixel;
  /** The step of the algorithm to show, from 0. Without one, the answer. */
  readonly step?: number;
  readonly viewport: Viewport;
  readonly width: number;
  readonly height: number;
  readonly theme: "light" | "dark";
}

export interface Loaded {
  readonly diameter: number;
  readonly notes: readonly string[];
}

export interface Shown {
  readonly svg: string;
  readonly facts: readonly (readonly [label: string, text: string])[];
  /** The point that the leader stands on. */
  readonly leader: Point;
  readonly stepCount: number;
}

/** What the worker can be asked. */
export interface Calls {
  readonly load: (origin: Origin) => Promise<Loaded>;
  readonly show: (settings: Settings) => Shown;
  readonly json: (settings: Settings) => string;
}

export interface Request {
  readonly id: number;
  readonly call: keyof Calls;
  readonly input: Origin & Settings;
}

export type Reply = { readonly id: number } & (
  { readonly output: unknown } | { readonly problems: readonly string[] }
);
