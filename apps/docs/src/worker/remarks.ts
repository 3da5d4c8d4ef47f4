import { usersOf, type Wording } from "@tree/graph";
import type { Answer } from "@tree/plot";
import { createContest, isFlat, type PartyDemand } from "@tree/voting";
import { GAINS } from "./question.js";
import type { Scene } from "./scene.js";

const APART = { option: "apart", value: true };
const gainNamed = (value: string): { option: string; value: string } => ({ option: "gain", value });

/** Why the scores say little, if they do. */
export function contestRemarks(scene: Scene): Wording[] {
  const remark =
    emptyContest(scene) ?? (scene.finding.view === "sweep" ? flatGain(scene) : undefined);
  return remark ? [remark] : [];
}

/** What a reader must know before acting on a site. */
export function siteRemarks(scene: Scene, answer: Answer, before?: PartyDemand): Wording[] {
  const { settings, sites } = scene;
  const remarks = [
    emptyContest(scene) ?? allGrey(scene, answer) ?? (before && onlyBlocks(scene, answer, before)),
    settings.leader && sites?.candidates
      ? "Your site is compared with all points of the network, not only with the candidates."
      : undefined,
  ];
  return remarks.filter((remark) => remark !== undefined);
}

/** What is and is not known of an answer whose search was stopped. */
export function stoppedRemark({ finding, words, settings }: Scene): string | undefined {
  if (finding.view === "ranking")
    return "The search was stopped early, so better nodes may be missing. The scores listed are exact.";
  if (finding.view !== "site")
    return "The search was stopped early. Later steps are missing, and a site that is marked “best so far” may not be optimal.";
  return settings.leader
    ? "The search for the optimum was stopped early. The score of your site is exact."
    : words.stopped(finding.result);
}

function emptyContest({ graph, words, settings, size }: Scene): Wording | undefined {
  if (usersOf(graph).demand.follower.total === 0)
    return "There is no demand at all, so every site has the same score.";
  return settings.view === "sweep" ? undefined : words.tooWide(settings.alpha, size);
}

function flatGain({ plainTree, sites, settings, words }: Scene): Wording | undefined {
  if (!plainTree || sites?.candidates || settings.leader) return undefined;
  const { gain, alpha, apart } = settings;
  const contest = createContest(plainTree, { gain: GAINS[gain], alpha, apart });
  if (!isFlat(contest)) return undefined;
  const flat = `This gain is flat: its best score is ${words.score(contest.floor)} whatever α is.`;
  return apart ? flat : [`${flat} Use `, APART, " to forbid the rival to share your site."];
}

function allGrey(scene: Scene, { demand }: Answer): Wording | undefined {
  const flat = flatGain(scene);
  if (demand.leader > 0 || demand.follower > 0) return flat;
  const { settings, plainTree } = scene;
  if (settings.gain === "simpson" || settings.apart) {
    const cause =
      "All is grey because the rival can win no user, and its reply leaves them all undecided.";
    return settings.alpha > 0 ? [`${cause} Try a smaller `, { option: "alpha" }, "."] : cause;
  }
  const cause =
    "All is grey because the rival's best move is to share your site, which leaves every user undecided. ";
  if (flat) return [cause, flat].flat();
  return plainTree
    ? [`${cause}Use `, APART, " to forbid that."]
    : [`${cause}Use `, gainNamed("simpson"), " to count only what the rival wins."];
}

function onlyBlocks(
  { settings }: Scene,
  { demand }: Answer,
  before: PartyDemand,
): Wording | undefined {
  const isBlocking = demand.leader <= before.leader && demand.undecided > before.undecided;
  if (settings.gain !== "simpson" || settings.leader || !isBlocking) return undefined;
  return [
    "This site adds nothing to your demand: it only leaves more users undecided. Use ",
    gainNamed("security"),
    " to count what you win too.",
  ];
}
