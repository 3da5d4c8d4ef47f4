import { wordsFor } from "@tree/plot/words";
import type { Answer } from "../answer.js";
import type { SitedInput } from "../input/sited-input.js";
import { once } from "../once.js";
import { answerOf } from "../telling/answer-of.js";

/** An answer that is only a map of the network and its sites, so that it can be pointed at like any other. */
export async function bareMap({ input, sites, entries }: SitedInput): Promise<Answer | undefined> {
  if (input.table) return undefined;
  const { plotSites } = await import("@tree/plot/internal");
  const added = entries.leader?.map(({ id }) => id) ?? [];
  return answerOf({
    ...{ input, result: undefined, noted: { notes: [], doubts: [] }, warnings: [] },
    account: () => ({ facts: [] }),
    map: { input, sites, words: once(() => wordsFor(input.graph, input)) },
    svg: (_, look) => plotSites(input.graph, { ...sites, added }, { ...input, ...look }),
  });
}
