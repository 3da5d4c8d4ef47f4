/** An array of at least this length with the same start. */
export function withRoom<List extends Uint8Array | Uint16Array | Int32Array | Float64Array>(
  list: List,
  length: number,
): List {
  if (length <= list.length) return list;
  const grown = new (list.constructor as new (length: number) => List)(Math.ceil(1.5 * length));
  grown.set(list);
  return grown;
}
