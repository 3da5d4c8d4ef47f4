import { networkParties } from "@tree/network";
import { wordsFor, type Answer, type WordOptions, type Words } from "@tree/plot";
import { parties, type Parties } from "@tree/voting";
import type { Settings } from "../messages.js";
import type { OpenNetwork } from "./open-network.js";
import type { Report } from "./question.js";

/** An answer, with all that it takes to tell it and to draw it. */
export interface Scene extends OpenNetwork, Report {
  readonly settings: Settings;
  /** What the text and the pictures are told, so that they say the same. */
  readonly wording: WordOptions;
  readonly words: Words;
}

export function sceneOf(open: OpenNetwork, report: Report, settings: Settings): Scene {
  const { graph, labels, units, sites } = open;
  const { gain, apart, view, leader } = settings;
  const best = view !== "site" || !leader;
  const wording = { labels, units, gain, apart, best, candidates: sites?.candidates };
  return { ...open, ...report, settings, wording, words: wordsFor(graph, wording) };
}

const knownParties = new WeakMap<Answer, Parties>();

/** Who goes where. It is worked out once, however often the map moves or a tooltip asks. */
export function partiesOf({ graph, plainTree }: OpenNetwork, answer: Answer): Parties {
  const split =
    knownParties.get(answer) ??
    (plainTree ? parties(plainTree, answer) : networkParties(graph, answer));
  knownParties.set(answer, split);
  return split;
}
