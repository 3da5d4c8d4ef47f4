import { TreeError, type Remedy } from "@tree/graph";

export function refusal(...wording: (string | Remedy)[]): TreeError {
  return new TreeError("invalid-option", wording);
}

export function invalid(option: string, value: unknown, remedy: string): TreeError {
  return refusal({ option }, ` is ${shown(value)}. ${remedy}`);
}

export function shown(value: unknown): string {
  return ["object", "string"].includes(typeof value) ? JSON.stringify(value) : String(value);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
