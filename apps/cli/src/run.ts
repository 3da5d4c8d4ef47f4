import { TreeError } from "@tree/graph";
import { asShellWord, openStudy } from "@tree/study";
import type { Answer, CommonOptions, Study, StudyOptions, Watching } from "@tree/study";
import { usageError } from "./errors.js";
import { writeWhole } from "./files.js";
import { OUTPUT_FORMS, type Flags, type OutputFlags } from "./flags.js";
import { loadGain } from "./gains.js";
import { untilInterrupted } from "./interrupt.js";
import { loadFiles, SITE_FILES } from "./load.js";
import { note, print, showProgress } from "./terminal.js";

/** Opens the files, asks one question of them, and delivers its answer. */
export async function runQuestion(
  file: string,
  flags: Flags,
  ask: (study: Study, options: CommonOptions & Watching) => Promise<Answer>,
  reading: StudyOptions = {},
): Promise<void> {
  const { output, question } = flags;
  refuseIdleFlags(output);
  const gain = await loadGain(String(question.gain));
  const [source, options] = await loadFiles(file, flags);
  const study = await openStudy(source, { ...options, ...reading });
  study.notes.forEach(note);
  if (output.geojson !== undefined && !study.outline.hasCoordinates) {
    const lack = study.outline.isTable
      ? "a distance table has none. Drop that flag."
      : `${file} has none. Give the nodes x and y, or lon and lat.`;
    throw new TreeError("invalid-input", `--geojson needs coordinates for every node, and ${lack}`);
  }

  const rules = Object.entries(question).filter(
    ([name]) => !SITE_FILES.some((kind) => kind === name),
  );
  showProgress("Searching");
  const answer = await untilInterrupted((shouldStop) =>
    ask(study, {
      ...{ ...Object.fromEntries(rules), gain, shouldStop },
      onProgress: process.stderr.isTTY
        ? ({ text }) => {
            showProgress(text);
          }
        : undefined,
    }),
  );
  answer.notes.filter((text) => !study.notes.includes(text)).forEach(note);
  await writeFiles(answer, output);
  await printAnswer(answer, output);
}

/** Warnings go with the words, or else to standard error. */
export async function printAnswer(answer: Answer, { json }: OutputFlags): Promise<void> {
  if (json) answer.warnings.forEach(note);
  await print(await answer.pieces(json ? "json" : "text"));
}

function refuseIdleFlags({ plot, report, title, width, theme }: OutputFlags): void {
  const given = { title: report === undefined ? title : undefined, width, theme };
  const idle = Object.entries(given).find(([, value]) => value !== undefined);
  if (idle && plot === undefined)
    throw usageError(`--${idle[0]} is for a picture. Ask for one with --plot FILE.svg.`);
}

async function writeFiles(answer: Answer, output: OutputFlags): Promise<void> {
  const { title, width, theme } = output;
  const command = ["treeloc", ...process.argv.slice(2).map(asShellWord)].join(" ");
  for (const [flag, form] of Object.entries(OUTPUT_FORMS)) {
    const path = output[flag as keyof typeof OUTPUT_FORMS];
    if (path === undefined) continue;
    showProgress(`Writing ${path}`);
    writeWhole(path, await answer.pieces(form, { title, width, theme, command }));
  }
}
