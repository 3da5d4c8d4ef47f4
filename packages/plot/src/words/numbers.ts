const LENGTH_DIGITS = 4;
export const DEMAND_DIGITS = 7;

/** A number for reading. It keeps every digit before the point. */
export function rounded(value: number, digits = LENGTH_DIGITS): number {
  return Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
}

/** A thousandth of a minute is finer than any travel time is known. */
export function roundedLength(value: number, unit: string | undefined): number {
  return rounded(value, /^min(utes?)?$/.test(unit ?? "") ? 2 + Number(value >= 1) : LENGTH_DIGITS);
}

/** Whether a unit counts what has no parts, such as people. */
export function isCountable(unit = ""): boolean {
  return /^(people|persons|residents|inhabitants|customers|households|homes|pupils)$/i.test(unit);
}

/** People are whole, though some never read as none. */
export function whole(value: number, unit: string | undefined, round = Math.round): number {
  return (isCountable(unit) && round(value)) || value;
}

export function withUnit(value: number | string, unit: string | undefined): string {
  return unit ? `${value} ${unit}` : String(value);
}

/** "1 node", "2 nodes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A share that is neither nothing nor all never reads as if it were. */
export function percent(part: number, whole: number): string {
  const value = Number(((100 * part) / whole || 0).toFixed(1));
  if (value === 0 && part > 0) return "under 0.1%";
  return value === 100 && part < whole ? "over 99.9%" : `${value}%`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");
}
