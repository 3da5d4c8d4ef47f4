const ITEMS_AT_ONCE = 500;

/** JSON has no infinity, which a custom gain may return, so that is written as text. */
function keepInfinite(_: string, value: unknown): unknown {
  return value === Infinity || value === -Infinity ? String(value) : value;
}

/** A value as it stands at some depth. Lists around it give the indent, and are cut off again. */
function stringify(value: unknown, indent: string): string {
  let wrapped = value;
  let [before, after] = [0, 0];
  for (let width = 0; width < indent.length; width += 2) {
    wrapped = [wrapped];
    before += "[\n  ".length + width;
    after += "\n]".length + width;
  }
  // A replacer is slow, and without one an infinity comes out as null.
  const quick = JSON.stringify(wrapped, undefined, 2);
  const text = quick.includes("null") ? JSON.stringify(wrapped, keepInfinite, 2) : quick;
  return text.slice(before, text.length - after);
}

/** Plain data as JSON with an indent of two, in pieces that stay small however long its lists are. */
export function* jsonPieces(value: unknown, indent = ""): Generator<string> {
  if (Array.isArray(value) && value.length > 0) {
    for (let start = 0; start < value.length; start += ITEMS_AT_ONCE) {
      const list = stringify(value.slice(start, start + ITEMS_AT_ONCE), indent);
      yield (start === 0 ? "[" : ",") + list.slice(1, -`\n${indent}]`.length);
    }
    yield `\n${indent}]`;
    return;
  }
  const fields = Object.entries(typeof value === "object" ? (value ?? {}) : {}).filter(
    ([, field]) => field !== undefined,
  );
  for (const [index, [key, field]] of fields.entries()) {
    yield `${index === 0 ? "{" : ","}\n${indent}  ${JSON.stringify(key)}: `;
    yield* jsonPieces(field, `${indent}  `);
  }
  yield fields.length > 0 ? `\n${indent}}` : stringify(value, indent);
}
