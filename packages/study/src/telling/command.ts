import type { Remedy } from "@tree/graph";
import type { Finding } from "../finding.js";
import type { File, Readings } from "../input/readings.js";
import type { SitedInput } from "../input/sited-input.js";
import type { SiteEntry, SiteKind } from "../sites/entries.js";
import type { StudyOptions } from "../options.js";
import { isRecord } from "../options/kinds.js";
import type { OptionRow } from "../options/row.js";
import { flagsOf } from "../options/table.js";

/**
 * An option as it would be typed in a shell: `spanningTree` is `--spanning-tree`. Give it to
 * `openStudy` as `spellRemedy`, and messages name flags. O(length).
 *
 * @category Study a file
 */
export function asFlag({ option, value }: Remedy): string {
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (value === false) return `--no-${name}`;
  if (value === undefined || value === true) return `--${name}`;
  return `--${name} ${asShellWord(String(value))}`;
}

/**
 * A text as one word of a shell, in quotes if it needs them. O(length).
 *
 * @category Study a file
 */
export function asShellWord(text: string): string {
  return /^[\p{L}\p{N}_.,=/-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The command that gives the same answer, for bash or zsh. What no flag can say is told in a comment. */
export function commandFor(
  { first, origin }: Readings,
  { question, options }: Finding,
  sited: SitedInput,
): string {
  const refusal = (reason: string): string => `# No command repeats this answer: ${reason}.`;
  if (!origin) return refusal("its network is not from a file");
  if (question === "plan" && options.follower) return refusal("the rival's sites were given");
  const replaced = replacedFiles(origin.options, options);
  const listed = (kind: string): SiteEntry[] =>
    sited.entries[kind as SiteKind]?.filter(
      ({ file }) => file === undefined || (replaced.includes("existing") && isSide(kind)),
    ) ?? [];
  const all = Object.keys(sited.entries).flatMap((kind) =>
    question === "score" && /leader|follower/.test(kind) ? [] : listed(kind),
  );
  if (!sited.input.geometry && all.some(({ isOnEdge }) => isOnEdge))
    return refusal("a file cannot list a site inside an edge without coordinates");

  const values = valuesOf(origin.options, options);
  if (replaced.includes("existing"))
    Object.assign(values, { existing: undefined, brand: undefined, yours: [], theirs: [] });
  if (question === "plan" && sited.entries.leader?.length === 0) values.sites = 0;
  // Without a file's points, a map's nodes get other ids.
  const byPlace = replaced.length > 0 && sited.input.fromMap === true;
  values.keepCycles = question !== "plan" && !first.table && !first.tree;
  for (const amount of ["size", "cost"] as const)
    if (all.some((site) => site[amount] !== undefined)) values[amount] ??= amount;
  const words = ["treeloc", question, asShellWord(origin.source.name)];
  const comments: string[] = [];
  // The files come first, and then what is asked of them.
  const rank = ({ group }: OptionRow): number => ["Sites", "Input"].indexOf(group ?? "");
  for (const { name: option, kind, isIncidental } of flagsOf(question).sort(
    (a, b) => rank(b) - rank(a),
  )) {
    const value = values[option];
    if (isIncidental || value === undefined || value === null || value === false) continue;
    if (option === "gain" && typeof value !== "string") {
      words.push("--gain ./gain.mjs");
      comments.push("# gain.mjs has your gain as its default export.");
    } else if (kind === "site") {
      const [point] = sited.points[option as SiteKind] ?? [];
      const parts = "node" in point ? [point.node] : [point.from, point.to, String(point.offset)];
      words.push(asFlag({ option }), ...parts.map(asShellWord));
    } else if (kind === "sites" || kind === "file") {
      const files = [value].flat().filter((item) => isRecord(item) && "content" in item) as File[];
      for (const { name } of files) words.push(asFlag({ option, value: name }));
      for (const lines of tablesOf(listed(option), sited, values, byPlace))
        words.push(asFlag({ option }), `<(printf '%s\\n' ${lines.map(asShellWord).join(" ")})`);
    } else {
      for (const item of [value].flat() as Remedy["value"][])
        words.push(asFlag({ option, value: item }));
    }
  }
  return [words.join(" "), ...comments].join("\n");
}

const isSide = (kind: string): boolean => kind === "yours" || kind === "theirs";

/** The kinds of the study's files whose sites the question has replaced by its own, in whole or in part. */
function replacedFiles({ sites = {} }: StudyOptions, question: object): string[] {
  const asked = Object.entries(question).flatMap(([kind, value]) => (value ? kind : []));
  const isReplaced = (kind: string): boolean =>
    kind === "existing" ? !asked.includes(kind) && asked.some(isSide) : asked.includes(kind);
  return Object.entries<unknown>({ ...sites }).flatMap(([kind, files]) =>
    files && isReplaced(kind) ? kind : [],
  );
}

/** The options of the reading and the question together, each under the name of its flag. */
function valuesOf({ sites, ...reading }: StudyOptions, question: object): Record<string, unknown> {
  const given = (part: unknown): [string, unknown][] =>
    isRecord(part) ? Object.entries(part).filter(([, value]) => value !== undefined) : [];
  const values = Object.fromEntries([reading, sites, question].flatMap(given));
  if (isRecord(values.gravity)) {
    const { power, ...rest } = values.gravity;
    Object.assign(values, Object.fromEntries(given(rest)), { gravity: power });
  }
  if (values.close === undefined) values.keep = undefined;
  return { ...values, noReply: values.noReply === true || values.reply === false };
}

/** The lines of files with these sites: one for those on nodes, and one for those that need coordinates. */
function tablesOf(
  sites: readonly SiteEntry[],
  { input }: SitedInput,
  columns: Record<string, unknown>,
  byPlace: boolean,
): string[][] {
  const { geometry } = input;
  const placeOf = ({ id, x, y }: SiteEntry): number[] => {
    if (byPlace && x !== undefined && y !== undefined) return [x, y];
    const node = input.table ? -1 : input.network.ids.indexOf(id);
    return geometry ? [geometry.x[node], geometry.y[node]] : [];
  };
  return [false, true].flatMap((hasPlaces) => {
    const some = sites.filter(({ isOnEdge = false }) => (isOnEdge || byPlace) === hasPlaces);
    const keys = (["name", "size", "cost", "brand"] as const).filter((key) =>
      some.some((site) => site[key] !== undefined),
    );
    if (some.length === 0) return [];
    if (!hasPlaces && keys.length === 0) return [some.map(({ id }) => id)];
    const header = [
      ...(hasPlaces ? (geometry?.geographic ? ["lon", "lat"] : ["x", "y"]) : ["node"]),
      ...keys.map((key) => (key === "size" || key === "cost" ? String(columns[key]) : key)),
    ];
    const rows = some.map((site) => [
      ...(hasPlaces ? placeOf(site) : [site.id]),
      ...keys.map((key) => site[key] ?? ""),
    ]);
    return [[header, ...rows].map((cells) => cells.map(asCell).join(","))];
  });
}

function asCell(value: string | number): string {
  return /[",;\t\r\n]/.test(String(value))
    ? `"${String(value).replaceAll('"', '""')}"`
    : String(value);
}
