import type { SiteLists } from "@tree/formats";
import type { Remedy } from "@tree/graph";
import type { Finding } from "../finding.js";
import type { Readings } from "../input/readings.js";

/** Options that change nothing in the answer, or that a command sets by itself. */
const UNSAID = new Set([
  "ties",
  "cacheBytes",
  "directions",
  "keepCycles",
  "shouldStop",
  "onProgress",
  "spellRemedy",
]);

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

/** The command that gives the same answer. What no flag can say is told in comments below it. */
export function commandFor(
  { first, origin }: Readings,
  { question, options }: Finding,
  listed: SiteLists<string[]>,
): string {
  if (!origin) return "# No command repeats this answer: its network is not from a file.";
  if ("leader" in options && options.leader !== undefined)
    return "# No command repeats this answer: its sites were chosen, and not searched for.";

  const { sites, ...reading } = origin.options;
  const words = ["treeloc", question, asShellWord(origin.source.name)];
  if (question !== "plan" && !first.table && !first.tree) words.push("--keep-cycles");
  const comments: string[] = [];
  const given = [reading, sites ?? {}, options].flatMap((part) =>
    Object.entries<unknown>({ ...part }),
  );
  for (const [option, value] of new Map(given.filter(([, value]) => value !== undefined))) {
    if (UNSAID.has(option) || value === (option === "reply")) continue;
    if (option === "gain" && typeof value !== "string") {
      words.push("--gain ./gain.mjs");
      comments.push("gain.mjs has your gain as its default export.");
    } else if (Array.isArray(value) && !/^(skip|speed)/.test(option)) {
      const ids = listed[option as keyof typeof listed];
      if (!ids) continue;
      words.push(asFlag({ option, value: `${option}.txt` }));
      comments.push(`${option}.txt has these ids, one a line: ${JSON.stringify(ids)}`);
    } else {
      for (const item of [value].flat() as (string | number | boolean | { name: string })[])
        words.push(asFlag({ option, value: typeof item === "object" ? item.name : item }));
    }
  }
  return [words.join(" "), ...comments.map((comment) => `# ${comment}`)].join("\n");
}
