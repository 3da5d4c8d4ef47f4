import { usersOf } from "@tree/graph";
import { nodeAtPixel } from "@tree/plot";
import type { NodeTip, Pixel } from "../messages.js";
import { partiesOf, type Scene } from "./scene.js";

const REACH_PIXELS = 20;
const CHOICES = { leader: "Prefers you", follower: "Prefers the rival", undecided: "Undecided" };

/** What there is to say of the node at a pixel, if one is near. */
export function tipAt(scene: Scene, pixel: Pixel): NodeTip | undefined {
  const { graph, layout, settings, words, sites } = scene;
  const { node, x, y, distance } = nodeAtPixel(graph, pixel, { ...settings, geometry: layout });
  if (distance > REACH_PIXELS) return undefined;
  const { unit, leader, follower } = usersOf(graph).demand;
  const [yours, theirs] = [leader, follower].map(({ ofNode }) =>
    words.demand(unit.fromUnits(ofNode[graph.ids.indexOf(node)])),
  );
  const lines = [
    `Demand: ${yours === theirs ? yours : `${yours} for you, ${theirs} for the rival`}`,
    sites?.yours?.includes(node) ? "You have a site here" : [],
    sites?.theirs?.includes(node) ? "The rival has a site here" : [],
    sites?.candidates?.includes(node) ? "A candidate" : [],
    findingsAt(scene, node),
  ];
  return { name: words.node(node), lines: lines.flat(), x, y };
}

function findingsAt(scene: Scene, id: string): string[] {
  const { graph, finding, words } = scene;
  if (finding.view === "ranking") {
    const site = finding.result.sites.find(({ node }) => node === id);
    return [site ? `Score: ${words.score(site.score)}` : "Not ranked"];
  }
  if (finding.view !== "site") return [];
  const node = graph.ids.indexOf(id);
  const split = partiesOf(scene, finding.result);
  const toRival = split.distanceToFollower(node);
  return [
    CHOICES[split.choiceOf(node)],
    `To you: ${words.length(split.distanceToLeader(node))}`,
    ...(Number.isFinite(toRival) ? [`To the rival: ${words.length(toRival)}`] : []),
  ];
}
