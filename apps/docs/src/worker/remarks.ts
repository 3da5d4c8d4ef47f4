import type { Wording } from "@tree/graph";
import type { Answer } from "@tree/plot";
import { createContest, isFlat, type PartyDemand } from "@tree/voting";
import { GAINS } from "./question.js";
import type { Scene } from "./scene.js";

/** Why the scores of a ranking or a sweep say little, if they do. */
export function contestRemarks(scene: Scene): Wording[] {
  const remark =
    scene.finding.view === "sweep"
      ? (scene.words.warnings.noDemand ?? flatGain(scene))
      : everySiteTies(scene);
  return remark ? [remark] : [];
}

/** What a reader must know before acting on a site. */
export function siteRemarks(scene: Scene, answer: Answer, before?: PartyDemand): Wording[] {
  const { settings, sites, words } = scene;
  const tie = everySiteTies(scene);
  if (tie) return [tie];
  const flat = flatGain(scene);
  const isGrey = answer.demand.leader === 0 && answer.demand.follower === 0;
  const remarks = [
    isGrey && whyGrey(scene, flat !== undefined),
    flat,
    before && !settings.leader && words.warnings.onlyBlocks(answer, before),
    settings.leader &&
      sites?.candidates &&
      "Your site is compared with all points of the network, not only with the candidates.",
  ];
  return remarks.flatMap((remark) => (remark ? [remark] : []));
}

/** What is and is not known of an answer whose search was stopped. */
export function stoppedRemark({ finding, words, settings }: Scene): string | undefined {
  if (finding.view === "ranking") return words.warnings.stoppedRanking(finding.result.bound);
  if (finding.view !== "site")
    return "The search was stopped early. Later steps are missing, and a site that is marked “best so far” may not be optimal.";
  return settings.leader ? words.warnings.stoppedComparison : words.stopped(finding.result);
}

export function everySiteTies({ words, settings, size }: Scene): string | undefined {
  return words.warnings.noDemand ?? words.tooWide(settings.alpha, size);
}

function flatGain({ plainTree, sites, settings, words }: Scene): Wording | undefined {
  if (!plainTree || sites?.candidates || (settings.view === "site" && settings.leader))
    return undefined;
  const { gain, alpha, apart } = settings;
  const contest = createContest(plainTree, { gain: GAINS[gain], alpha, apart });
  return isFlat(contest) ? words.warnings.flat(contest.floor) : undefined;
}

/** @param hasRemedy - Whether the next remark says what to do. */
function whyGrey({ settings, plainTree }: Scene, hasRemedy: boolean): Wording {
  if (settings.gain === "simpson" || settings.apart) {
    const cause =
      "All is grey because the rival can win no user, and its reply leaves them all undecided.";
    return settings.alpha > 0 ? [`${cause} Try a smaller `, { option: "alpha" }, "."] : cause;
  }
  const cause =
    "All is grey because the rival's best move is to share your site, which leaves every user undecided.";
  if (hasRemedy) return cause;
  return plainTree
    ? [`${cause} Use `, { option: "apart", value: true }, " to forbid that."]
    : [
        `${cause} Use `,
        { option: "gain", value: "simpson" },
        " to count only what the rival wins.",
      ];
}
