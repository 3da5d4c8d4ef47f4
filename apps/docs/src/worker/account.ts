import { coordinatesOf, type Point } from "@tree/graph";
import { existingDemand } from "@tree/network";
import type { Answer, Fact, TiedNodes, TiedSites } from "@tree/plot";
import type { RankedSite } from "@tree/solver";
import type { Account } from "../messages.js";
import { contestRemarks, everySiteTies, siteRemarks } from "./remarks.js";
import type { Scene } from "./scene.js";
import { describeStep } from "./step-sentences.js";

const NODES_LISTED = 20;

/** An answer in words, to stand beside its picture. */
export function accountOf(scene: Scene): Account {
  const { finding } = scene;
  switch (finding.view) {
    case "site":
      return siteAccount(scene, finding.result, finding.optimal ?? finding.tiedNodes);
    case "ranking":
      return rankingAccount(scene, finding.result.sites);
    case "sweep":
      return sweepAccount(scene, finding.result.optima);
    case "steps":
      return describeStep(scene, finding.result);
  }
}

export function progressText({ progress, words }: Scene): string | undefined {
  if (!progress) return undefined;
  const { score, bound, steps } = progress;
  const [best, least] = [score, bound].map((value) => words.score(Number(value.toPrecision(7))));
  const stage = steps ? `Step ${steps.done + 1} of ${steps.total}` : "Searching";
  const limit = Number.isFinite(bound) ? `, and none is below ${least}` : "";
  return `${stage}: the best score so far is ${best}${limit}.`;
}

function siteAccount(scene: Scene, answer: Answer, ties?: TiedSites | TiedNodes): Account {
  const { graph, geometry, fromMap, words, settings } = scene;
  const { yours, theirs, alpha } = answer;
  const before = (yours ?? theirs) && existingDemand(graph, { yours, theirs, alpha });
  const locate =
    geometry && fromMap ? (point: Point) => coordinatesOf(graph, geometry, point) : undefined;
  // Where a remark says that all sites tie, "not looked for" would only confuse.
  const tellsOfTies = !settings.leader && (ties !== undefined || !everySiteTies(scene));
  return {
    remarks: siteRemarks(scene, answer, before),
    facts: words
      .facts(answer, { before, locate })
      .concat(tellsOfTies ? [words.ties(answer, ties)] : []),
  };
}

function rankingAccount(scene: Scene, sites: readonly RankedSite[]): Account {
  const { words, settings } = scene;
  const listed = sites.slice(0, NODES_LISTED);
  const isTieCut = sites.at(listed.length)?.score === listed[listed.length - 1].score;
  const extent = `the best ${listed.length}${isTieCut ? "; more nodes have the last score" : ""}`;
  const cut: Fact[] = sites.length > listed.length ? [["Listed", extent]] : [];
  return {
    remarks: contestRemarks(scene),
    facts: [words.scoreKey, words.alpha(settings.alpha), ...cut],
    table: {
      header: ["Node", "Score"],
      rows: listed.map(({ node, score }) => ({
        cells: [words.node(node), String(score)],
        leadsTo: { leader: { node } },
      })),
    },
  };
}

function sweepAccount(scene: Scene, optima: readonly (Answer & { alpha: number })[]): Account {
  const { words } = scene;
  return {
    remarks: contestRemarks(scene),
    facts: [
      words.scoreKey,
      ["Ties", "where several sites are equally good, the table names just one of them"],
    ],
    table: {
      header: ["α", "Score", "Best site"],
      rows: optima.map(({ alpha, score, bound = score, leader }) => ({
        cells: [
          String(alpha),
          String(score),
          words.point(leader) + (bound < score ? " (best so far)" : ""),
        ],
        leadsTo: { alpha },
      })),
    },
  };
}
