import { nearestId } from "@tree/formats";
import { TreeError, type Wording } from "@tree/graph";
import type { Watching } from "./finding.js";
import type { CommonOptions, Look, PlanQuestion, RankQuestion, ReportLook } from "./options.js";
import type { ScoreQuestion, SolveQuestion, StudyOptions, SweepQuestion } from "./options.js";

const KINDS = {
  text: ["a text", (value) => typeof value === "string"],
  texts: ["a list of texts", (value) => Array.isArray(value) && value.every(isText)],
  number: ["a number", (value) => typeof value === "number" && !Number.isNaN(value)],
  amount: ["a number, 0 or more", (value) => typeof value === "number" && value >= 0],
  count: ["a whole number, 1 or more", (value) => Number.isInteger(value) && Number(value) >= 1],
  whole: ["a whole number, 0 or more", (value) => Number.isInteger(value) && Number(value) >= 0],
  flag: ["true or false", (value) => typeof value === "boolean"],
  call: ["a function", (value) => typeof value === "function"],
  list: ["a list of sites", (value) => Array.isArray(value)],
  theme: [
    '"light", "dark" or "auto"',
    (value) => ["light", "dark", "auto"].some((theme) => theme === value),
  ],
  // What uses these says what is wrong with them.
  other: ["", () => true],
} satisfies Record<string, readonly [string, (value: unknown) => boolean]>;

type Kinds<Options> = Record<keyof Options, keyof typeof KINDS>;

const common: Kinds<CommonOptions & Watching> = {
  ...{ gain: "other", alpha: "amount", yours: "other", theirs: "other" },
  ...{ reply: "flag", noReply: "flag", timeLimit: "amount", cacheBytes: "amount" },
  ...{ shouldStop: "call", onProgress: "call" },
};
const { alpha, ...withoutAlpha } = common;

const TAKEN = {
  openStudy: {
    ...{ format: "text", encoding: "text", decimalComma: "flag", nodes: "other", sites: "other" },
    ...{ from: "text", to: "text", length: "text", id: "text", parent: "text", demand: "text" },
    ...{
      label: "text",
      skip: "texts",
      skipDemand: "texts",
      unitLengths: "flag",
      unitDemands: "flag",
      measure: "flag",
    },
    ...{ join: "amount", maxSnap: "amount", sheet: "text", nodeSheet: "text", tree: "count" },
    ...{ layer: "text", nodeLayer: "text", travel: "text", speed: "texts", directions: "flag" },
    ...{ distances: "flag", keepCycles: "flag", spanningTree: "flag", largestComponent: "flag" },
    ...{ spellRemedy: "call", onProgress: "call" },
  } satisfies Kinds<StudyOptions>,
  "openStudy's `sites`": {
    ...{ candidates: "other", rivalCandidates: "other", yours: "other", theirs: "other" },
  } satisfies Kinds<NonNullable<StudyOptions["sites"]>>,
  solve: {
    ...common,
    ...{ apart: "flag", all: "flag", discrete: "flag", candidates: "other", ties: "flag" },
  } satisfies Kinds<SolveQuestion>,
  score: {
    ...common,
    apart: "flag",
    leader: "other",
    follower: "other",
  } satisfies Kinds<ScoreQuestion>,
  rank: {
    ...common,
    apart: "flag",
    top: "count",
    candidates: "other",
  } satisfies Kinds<RankQuestion>,
  sweep: {
    ...withoutAlpha,
    ...{ apart: "flag", candidates: "other" },
    ...{ minAlpha: "amount", maxAlpha: "amount", steps: "count", target: "number" },
  } satisfies Kinds<SweepQuestion>,
  plan: {
    ...common,
    ...{ sites: "whole", rivalSites: "whole", candidates: "other", rivalCandidates: "other" },
    ...{ reach: "amount", bothWays: "flag", leader: "list", follower: "list" },
  } satisfies Kinds<PlanQuestion>,
  steps: { gain: "other", alpha, apart: "flag" },
  check: {},
  svg: {
    ...{ title: "text", width: "amount", height: "amount", theme: "theme", viewport: "other" },
    listSites: "flag",
  } satisfies Kinds<Look>,
  report: { title: "text", command: "text" } satisfies Kinds<ReportLook>,
} as const;

export type Taker = keyof typeof TAKEN;

/** Refuses an option that is unknown or of the wrong kind, since it would be ignored in silence. */
export function checkOptions(taker: Taker, options: unknown): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw optionError(`${taker} takes an object of options, but got ${shown(options)}.`);
  const kinds = new Map(Object.entries<keyof typeof KINDS>(TAKEN[taker]));
  for (const [option, value] of Object.entries(options)) {
    const kind = kinds.get(option);
    if (!kind) throw optionError(`${taker} has no option \`${option}\`. ${hint(taker, option)}`);
    const [wanted, fits] = KINDS[kind];
    if (value !== undefined && !fits(value))
      throw optionError([{ option }, ` is ${shown(value)}. Give ${wanted}.`]);
  }
}

function hint(taker: Taker, option: string): string {
  const names = Object.keys(TAKEN[taker]);
  const others = Object.entries(TAKEN).filter(([, kinds]) => Object.hasOwn(kinds, option));
  if (others.length > 0) return `It belongs to ${others.map(([name]) => name).join(", ")}.`;
  const nearest = nearestOf(names, option.replace(/[-_]/g, ""));
  if (nearest) return `Did you mean \`${nearest}\`?`;
  return names.length > 0 ? `It takes ${names.join(", ")}.` : "It takes none.";
}

/** Refuses an option beside any of those that it rules out. */
export function refuseTogether<Options>(
  options: Options,
  option: keyof Options & string,
  ...others: (keyof Options & string)[]
): void {
  const isGiven = (name: keyof Options): boolean =>
    options[name] !== undefined && options[name] !== false;
  const other = isGiven(option) && others.find(isGiven);
  if (other)
    throw optionError([{ option }, " cannot be used with ", { option: other }, ". Drop one."]);
}

export function optionError(message: Wording): TreeError {
  return new TreeError("invalid-option", message);
}

/** The text that a mistyped one most likely stands for. */
export function nearestOf(texts: readonly string[], typed: string): string | undefined {
  return nearestId({ count: texts.length, idOf: (at) => texts[at], indexOf: () => -1 }, typed);
}

/** A value in a message, so that `"7"` and `7` can be told apart. */
export function shown(value: unknown): string {
  if (isText(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}
