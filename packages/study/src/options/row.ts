import type { Kind } from "./kinds.js";

export const ONE_SITE = ["solve", "score", "rank", "sweep"] as const;
export const QUESTIONS = [...ONE_SITE, "plan"] as const;
export const COMMANDS = [...QUESTIONS, "check", "convert"] as const;

export type CommandName = (typeof COMMANDS)[number];

/** What takes an object of options: a function, a method of a study, or a form of an answer. */
export type Taker =
  | CommandName
  | "openStudy"
  | "openStudy's `sites`"
  | "steps"
  | "svg"
  | "report"
  | "geojson"
  | "gravity";

/** One option, for the library, the command and the playground alike. */
export interface OptionRow {
  /** In camel case. Its flag has dashes. */
  readonly name: string;
  readonly kind: Kind;
  /** What takes it in the library. */
  readonly takers: readonly Taker[];
  /** The commands that have its flag. By default those among `takers`, and all for `openStudy` alone. */
  readonly commands?: readonly CommandName[];
  /** The heading that the help lists it under. */
  readonly group?: "What if" | "Model" | "Gravity" | "Sites" | "Output" | "Input";
  /** What it does. An option without one has no flag. */
  readonly help?: string;
  /** What the help calls its value. A `distance` is in the unit of the lengths. */
  readonly value?: string;
  /** What a form calls its field. */
  readonly label?: string;
  /** What holds without it, as a value or in words. The code that uses the option applies that. */
  readonly default?: string | number;
  /** What the command passes without the flag, where the library has another default. */
  readonly commandDefault?: number;
  /** Its values. Only the kind `choice` is checked against them here. */
  readonly choices?: readonly string[];
  /** The options that it cannot be used with. */
  readonly conflicts?: readonly string[];
  /** Why not, as the end of a sentence. */
  readonly because?: string;
  /** It has no meaning without one of these. */
  readonly needs?: readonly string[];
  /** The form of the answer that goes into an `output`. */
  readonly form?: string;
  /** It changes nothing in the answer, so the command that repeats an answer leaves it out. */
  readonly isIncidental?: true;
}
