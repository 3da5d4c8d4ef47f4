/** The numbers from 0 up to a count. */
export function upTo(count: number): Int32Array {
  const list = new Int32Array(count);
  for (let i = 0; i < count; i++) list[i] = i;
  return list;
}

/** Like `filter`, which makes much garbage on a long list. If all pass, it returns the list itself. */
export function where(list: Int32Array, passes: (item: number) => boolean): Int32Array {
  let count = 0;
  while (count < list.length && passes(list[count])) count++;
  if (count === list.length) return list;
  const marks = new Uint8Array(list.length).fill(1, 0, count);
  for (let i = count + 1; i < list.length; i++) count += marks[i] = Number(passes(list[i]));
  const passed = new Int32Array(count);
  for (let i = 0, at = 0; at < count; i++) if (marks[i]) passed[at++] = list[i];
  return passed;
}
