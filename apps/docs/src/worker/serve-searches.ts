import { studyOf } from "@tree/study";
import type { Finding, FoundAnswer, PackedStudy, Progress, Study } from "@tree/study";
import type { Failure, Question } from "../messages.js";
import { failureOf } from "./failure.js";
import { ALL_CORES } from "./threads.js";

export interface SearchJob {
  /** Is left out where the last job's serves. */
  readonly packed?: PackedStudy;
  readonly question: Question;
}

export type SearchNews = Progress | { readonly finding: Finding } | Failure;

/** A browser tab has less memory to spare than the library's default. */
const CACHE_BYTES = 2 ** 28;

let study: Study;

async function run({ packed, question: { method, options } }: SearchJob): Promise<SearchNews> {
  if (packed) study = studyOf(packed, ALL_CORES);
  const ask = study[method].bind(study) as (options: object) => Promise<FoundAnswer>;
  const { finding } = await ask({ ...options, cacheBytes: CACHE_BYTES, onProgress: tell });
  return { finding };
}

function tell(news: SearchNews): void {
  postMessage(news);
}

/**
 * A search cannot take a message while it runs, so it has a thread of its own that can be ended. It
 * reports its best result so far as it goes.
 */
export function serveSearches(): void {
  addEventListener("message", ({ data }: MessageEvent<SearchJob>) => {
    void run(data).catch(failureOf).then(tell);
  });
}
