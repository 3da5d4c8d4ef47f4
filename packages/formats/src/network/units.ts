import type { NodeValues } from "../columns/node-values.js";
import type { Context } from "../context.js";
import type { Units } from "../reading.js";
import type { Edges } from "./edges.js";

/**
 * The units of a reading, if it has any.
 *
 * @param values - Where the demands come from, if there are any.
 */
export function unitsOf(
  fixed: Units | undefined,
  edges: Edges,
  values: NodeValues | undefined,
  { options }: Context,
): Units | undefined {
  const length = options.unitLengths ? undefined : (fixed?.length ?? edges.unit);
  const demand = values && (fixed?.demand ?? values.unit);
  if (!length && !demand) return undefined;
  return { ...(length && { length }), ...(demand && { demand }) };
}
