/** Like `Array.from`, which on long lists is slow: it walks an iterator and grows its result. */
export function listOf<Item>(indexes: Int32Array, itemOf: (index: number) => Item): Item[] {
  const list = new Array<Item>(indexes.length);
  for (let i = 0; i < indexes.length; i++) list[i] = itemOf(indexes[i]);
  return list;
}
