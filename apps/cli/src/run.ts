import { TreeError } from "@tree/graph";
import { asFlag, asShellWord, briefNotes, openStudy } from "@tree/study";
import type { Answer, CommonOptions, Form, Study, StudyOptions, Watching } from "@tree/study";
import { valuesOf, type Flag } from "./flags.js";
import { loadGain } from "./gains.js";
import { untilInterrupted } from "./interrupt.js";
import { isForReading, loadFiles } from "./load.js";
import { writeWhole } from "./outputs.js";
import { note, print, showProgress } from "./terminal.js";

/** Opens the files, asks one question of them, and delivers its answer. */
export async function runQuestion(
  file: string,
  flags: readonly Flag[],
  ask: (study: Study, options: CommonOptions & Watching) => Promise<Answer>,
  reading: StudyOptions = {},
): Promise<void> {
  const outputs = flags.filter(({ group }) => group === "Output");
  const question = valuesOf(flags.filter((flag) => !outputs.includes(flag) && !isForReading(flag)));
  const gain = typeof question.gain === "string" ? await loadGain(question.gain) : undefined;
  const [source, options] = await loadFiles(file, flags);
  const study = await openStudy(source, { ...options, ...reading });
  const told = briefNotes(study.notes, study.doubts);
  told.forEach(note);
  refuseMapsOf(study, file, outputs);

  showProgress("Searching");
  const answer = await untilInterrupted((shouldStop) =>
    ask(study, {
      ...{ ...question, gain, shouldStop },
      onProgress: process.stderr.isTTY
        ? ({ text }) => {
            showProgress(text);
          }
        : undefined,
    }),
  );
  const doubts = study.doubts.concat(answer.doubts);
  const all = briefNotes(study.notes.concat(answer.notes), doubts);
  all.filter((text) => !told.includes(text)).forEach(note);
  await writeFiles(answer, outputs);
  await printAnswer(answer, valuesOf(outputs));
}

/** Warnings go with the words, or else to standard error. */
export async function printAnswer(answer: Answer, { json }: { json?: unknown }): Promise<void> {
  if (json) answer.warnings.forEach(note);
  await print(await answer.pieces(json ? "json" : "text"));
}

/** A search may be long, so what cannot be written is refused before it. */
function refuseMapsOf({ outline }: Study, file: string, outputs: readonly Flag[]): void {
  const map = outputs.find(({ form }) => form === "geojson" || form === "catchments");
  if (!map || outline.hasCoordinates) return;
  const lack = outline.isTable
    ? "a distance table has none. Give x and y, or lon and lat, in --nodes and in the files of sites."
    : `${file} has none. Give the nodes x and y, or lon and lat.`;
  const flag = asFlag({ option: map.name });
  throw new TreeError("invalid-input", `${flag} needs coordinates for every node, and ${lack}`);
}

async function writeFiles(answer: Answer, outputs: readonly Flag[]): Promise<void> {
  const command = ["treeloc", ...process.argv.slice(2).map(asShellWord)].join(" ");
  const look = { ...valuesOf(outputs.filter(({ takers }) => takers.length > 0)), command };
  for (const { form, given } of outputs) {
    if (form === undefined) continue;
    showProgress(`Writing ${String(given)}`);
    await writeWhole(String(given), await answer.pieces(form as Form, look));
  }
}
