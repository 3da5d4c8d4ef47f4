import { TreeError } from "@tree/graph";
import { Refusal, type Failure } from "../messages.js";

/** An error as plain data, which can be sent to another thread. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof TreeError) return { problems: [error.wording] };
  return { problems: [error instanceof Error ? error.message : String(error)] };
}
