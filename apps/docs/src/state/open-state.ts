import { LISTS, ROLES, STATE_VERSION, TOOLS, VIEWS, type State } from "./state.js";

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const text: Check = (value) => typeof value === "string";
const flag: Check = (value) => typeof value === "boolean";
const number: Check = Number.isFinite;
const count: Check = (value) => Number.isInteger(value) && Number(value) >= 0;
const among =
  (choices: readonly unknown[]): Check =>
  (value) =>
    choices.includes(value);
const either =
  (...checks: Check[]): Check =>
  (value) =>
    checks.some((check) => check(value));
const optional = (check: Check): Check => either(among([undefined]), check);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const recordOf =
  (check: Check): Check =>
  (value) =>
    isObject(value) && Object.values(value).every(check);
const shape =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([name, check]) => check(value[name]));

const values = recordOf(either(text, among([true])));
const file = shape({ id: text, name: text });
const layer = shape({
  file,
  sideFiles: listOf(file),
  kinds: listOf(text),
  doubt: optional(text),
  role: optional(among(ROLES)),
  options: values,
});
const site = shape({
  point: either(shape({ node: text }), shape({ from: text, to: text, offset: number })),
  name: text,
  x: optional(number),
  y: optional(number),
  row: optional(text),
  size: optional(text),
});
const work = shape({
  layers: listOf(layer),
  tree: optional(values),
  rules: values,
  units: optional(values),
  hand: shape(Object.fromEntries(LISTS.map((list) => [list, optional(listOf(site))]))),
  view: optional(among(VIEWS)),
  tool: optional(among(TOOLS)),
  showsBest: optional(flag),
  alternative: optional(count),
  frame: optional(shape({ zoom: number, x: number, y: number })),
  unfolded: optional(recordOf(flag)),
});
const state = shape({ version: among([STATE_VERSION]), shown: text, works: recordOf(work) });

/** The state that a stored text holds, or why it cannot be opened. */
export function openState(stored: unknown): State | "newer" | "damaged" {
  let parsed: unknown;
  try {
    parsed = JSON.parse(String(stored));
  } catch {
    return "damaged";
  }
  if (state(parsed)) return parsed as State;
  return isObject(parsed) && Number(parsed.version) > STATE_VERSION ? "newer" : "damaged";
}
