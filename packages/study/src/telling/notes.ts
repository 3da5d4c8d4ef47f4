const ROUNDED = /^Lengths were rounded .* That can decide a near tie\.$/;

/**
 * What every reading of a map tells, with the few words of each that are worth a glance. A note that
 * is not listed here is shown whole, so a new or reworded one is never lost.
 */
const ROUTINE: readonly (readonly [pattern: RegExp, gist: string])[] = [
  [/^.* has (\d+ ways? for \w+(?: \(the default[^)]*\))?)\. Lengths are (\w+)\b.*/, "$1, in $2"],
  [/^Directions were read from .*: (\d+ edges?) (?:is|are) one-way\b.*/, "$1 one-way"],
  [
    /^Kept the largest .*, with (\d+ nodes?)\. Dropped (\d+ nodes?)(?:, and a demand of 0 .*)?\.$/,
    "$1 kept, and $2 outside the main part dropped",
  ],
  [/^Left out of .*: \d+ ways? (of a kind|closed to|without a whole segment)/, ""],
  [/^.* lacks some nodes of (\d+ ways?), as an extract does.*/, "$1 cut at the border"],
  [/^The streets of .* have \d+ barriers? that/, ""],
  [/^Merged \d+ edges? that the file lists again/, ""],
  [/^Made \d+ cuts? where lines meet/, ""],
  [/^Left out .* No shortest way uses such an edge\.$/, ""],
  [/^\d+ points? of .* far from any line/, ""],
  [/ has \d+ sites? of yours, and \d+ of the rival's\.$/, ""],
  [ROUNDED, ""],
];
const SNAPPED =
  /^(?:Placed|Snapped) (\d+) points? of .*(?:exactly on a line\.$|the greatest is (\S+?)( \w+)?, for )/;
/** Fewer notes than this on the streets and the points are read at a glance as they are. */
const MANY = 4;

/**
 * Notes as they suit a terminal: the routine ones of a map folded into a few lines, and then the
 * others, with the doubts last. Nothing is said twice. O(length).
 *
 * @category Study a file
 */
export function briefNotes(notes: readonly string[], doubts: readonly string[]): string[] {
  const plain = Array.from(new Set(notes)).filter((note) => !doubts.includes(note));
  const gistOf = (note: string): string | undefined => {
    const routine = ROUTINE.find(([pattern]) => pattern.test(note));
    return routine && routine[1] && note.replace(...routine);
  };
  const gists = plain.flatMap((note) => gistOf(note) || []);
  const snaps = plain.map((note) => SNAPPED.exec(note)).filter((match) => match !== null);
  const warnings = withoutRepeats(Array.from(new Set(doubts)));
  const others = plain.filter((note) => gistOf(note) === undefined && !SNAPPED.test(note));
  // The note on rounding may come only with the answer, and must not change what was shown before.
  const routine = plain.filter((note) => !ROUNDED.test(note)).length - others.length;
  if (routine < MANY || gists.length + snaps.length === 0) return plain.concat(warnings);

  const folded = [
    gists.length > 0 ? `The network: ${gists.join("; ")}.` : [],
    snaps.length > 0 ? snapsText(snaps) : [],
  ].flat();
  folded[folded.length - 1] += " The report and the command `check` tell more.";
  return folded.concat(others, warnings);
}

function snapsText(snaps: readonly RegExpExecArray[]): string {
  const points = snaps.reduce((sum, [, count]) => sum + Number(count), 0);
  const subject = `${points} points of ${snaps.length} file${snaps.length === 1 ? "" : "s"}`;
  const moved = snaps.filter((snap) => Number(snap[2]) > 0);
  if (moved.length === 0) return `Placed ${subject}. Each lies exactly on a line.`;
  const farthest = moved.reduce((most, snap) => (Number(snap[2]) > Number(most[2]) ? snap : most));
  return `Snapped ${subject} to the lines. Of their distances, the greatest is ${farthest[2]}${farthest.at(3) ?? ""}.`;
}

/** Leaves out the advice that an earlier note has given. */
function withoutRepeats(notes: readonly string[]): string[] {
  const said = new Set<string>();
  return notes.map((note) => {
    const sentences = note.split(/(?<=\.) /);
    const fresh = sentences.filter((sentence, index) => index === 0 || !said.has(sentence));
    for (const sentence of sentences) said.add(sentence);
    return fresh.join(" ");
  });
}
