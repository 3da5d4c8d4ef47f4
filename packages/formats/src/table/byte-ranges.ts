// Ranges of bytes are handled four at a time. The last four may overlap those before them.

export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

export function hashOf(view: DataView, start: number, stop: number): number {
  let hash = stop - start;
  if (hash < 4) {
    for (let at = start; at < stop; at++) hash = (hash << 8) | view.getUint8(at);
  } else {
    for (let at = start; at < stop - 4; at += 4) hash = mix(hash ^ view.getInt32(at, true));
    hash ^= view.getInt32(stop - 4, true);
  }
  return mix(mix(hash));
}

/** A product carries bits only upward, so the high half is folded back down. */
function mix(bits: number): number {
  const product = Math.imul(bits, 0x9e3779b1);
  return product ^ (product >>> 16);
}

/** Whether a range of `view` has the bytes that `other` has from `otherStart` on. */
export function isSameRange(
  view: DataView,
  start: number,
  stop: number,
  other: DataView,
  otherStart: number,
): boolean {
  const shift = otherStart - start;
  if (stop - start < 4) {
    for (let at = start; at < stop; at++)
      if (view.getUint8(at) !== other.getUint8(at + shift)) return false;
    return true;
  }
  for (let at = start; at < stop - 4; at += 4)
    if (view.getInt32(at, true) !== other.getInt32(at + shift, true)) return false;
  return view.getInt32(stop - 4, true) === other.getInt32(stop - 4 + shift, true);
}

export function copyRange(
  view: DataView,
  start: number,
  stop: number,
  target: DataView,
  targetStart: number,
): void {
  const shift = targetStart - start;
  if (stop - start < 4) {
    for (let at = start; at < stop; at++) target.setUint8(at + shift, view.getUint8(at));
    return;
  }
  for (let at = start; at < stop - 4; at += 4)
    target.setInt32(at + shift, view.getInt32(at, true), true);
  target.setInt32(stop - 4 + shift, view.getInt32(stop - 4, true), true);
}
