const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
export const GROUPED = /^[+-]?\d{1,3}([.,'\s]\d{3})+([.,]\d+)?$/;

export function looksNumeric(text: string): boolean {
  return NUMBER.test(text) || GROUPED.test(text);
}

/** The value of a text with either decimal mark, or NaN. */
export function parseNumber(text: string): number {
  return NUMBER.test(text) ? Number(text.replace(",", ".")) : NaN;
}
