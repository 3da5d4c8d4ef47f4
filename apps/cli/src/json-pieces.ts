const ITEMS_AT_ONCE = 1000;

/** JSON has no infinity, which a custom gain may return, so that is written as text. */
function keepInfinite(_: string, value: unknown): unknown {
  return value === Infinity || value === -Infinity ? String(value) : value;
}

function stringify(value: unknown, indent: string): string {
  // A replacer is slow, and without one an infinity comes out as null.
  const quick = JSON.stringify(value, undefined, 2);
  const text = quick.includes("null") ? JSON.stringify(value, keepInfinite, 2) : quick;
  return text.replaceAll("\n", `\n${indent}`);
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
