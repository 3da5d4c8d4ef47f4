/** Like `Array.from`, in half the time: that walks an iterator and grows its result as it goes. */
export function listOf<Item>(indexes: Int32Array, itemOf: (index: number) => Item): Item[] {
  const list = new Array<Item>(indexes.length);
  for (let i = 0; i < indexes.length; i++) list[i] = itemOf(indexes[i]);
  return list;
}
