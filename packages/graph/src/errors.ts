import { spellOut, type Remedy, type Wording } from "./remedy.js";

/**
 * The kind of a {@link TreeError}. Later releases may add codes.
 *
 * @category Errors
 */
export type TreeErrorCode =
  | "cycle"
  | "disconnected"
  | "self-loop"
  | "duplicate-id"
  | "unknown-node"
  | "negative-number"
  | "missing-number"
  | "non-finite-number"
  | "out-of-range"
  | "empty"
  | "too-large"
  | "invalid-input"
  | "ambiguous-input"
  | "invalid-point"
  | "invalid-option"
  | "invalid-gain";

/**
 * A mistake in the caller's input. The message names the place, the cause and the remedy.
 *
 * @category Errors
 */
export class TreeError extends Error {
  override readonly name: string = "TreeError";
  /** What kind of mistake it is. Programs should test this, not the message. */
  readonly code: TreeErrorCode;
  /** The options that the message offers as a way out. */
  readonly remedies: readonly Remedy[];
  /** The message in pieces. `spellOut` writes it with a front end's own names for the remedies. */
  readonly wording: Wording;

  constructor(code: TreeErrorCode, message: Wording) {
    super(spellOut(message));
    this.code = code;
    this.remedies =
      typeof message === "string" ? [] : message.filter((piece) => typeof piece !== "string");
    this.wording = message;
  }
}

/** Shows a value in a message, so that `"7"` and `7` can be told apart. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Whether a value can be a length or a demand. */
export function isAmount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

/** The error for a value that {@link isAmount} refuses. */
export function amountError(value: unknown, subject: string): TreeError {
  const remedy = "Give a finite number, 0 or more.";
  if (value === undefined || value === null) {
    return new TreeError("missing-number", `${subject} is missing. ${remedy}`);
  }
  return typeof value === "number" && Number.isFinite(value)
    ? new TreeError("negative-number", `${subject} is negative (${value}). ${remedy}`)
    : new TreeError("non-finite-number", `${subject} is ${show(value)}. ${remedy}`);
}
