import type { Remedy } from "@tree/graph";

/** A remedy as it would be typed: the option `spanningTree` is the flag --spanning-tree. */
export function asFlag({ option, value }: Remedy): string {
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (value === false) return `--no-${name}`;
  if (value === undefined || value === true) return `--${name}`;
  const text = String(value);
  return `--${name} ${/^[\p{L}\p{N}_.,=/-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}
