import { readNetwork } from "@tree/formats";
import { planSites } from "@tree/plan";
import { readFileSync } from "node:fs";
import { loadHighs } from "../highs.js";
import { assertAgree, timeOnce } from "../measure.js";
import { medianModel } from "../median-model.js";
import { generateTown } from "../towns.js";

/** HiGHS takes minutes for more. */
const MOST_NODES_FOR_HIGHS = 400;

// The network is a file's, or a town's with this seed. HiGHS gets its model ready made.
const [name, count] = process.argv.slice(2);
const town = /^\d+$/.test(name) ? generateTown(1e4, 3000, Number(name)) : undefined;
const { network } = town ?? (await readNetwork({ name, content: readFileSync(name) }));
const rules = { sites: Number(count), candidates: town?.drawSites(300), timeLimit: 60 };
const { time, answer } = timeOnce(() => planSites(network, { ...rules, goal: "distance" }));

let theirs: number | undefined;
if (network.ids.count <= MOST_NODES_FOR_HIGHS) {
  const [solve, model] = [await loadHighs(), medianModel(network, rules.sites)];
  const run = timeOnce(() => solve(model));
  assertAgree("a p-median", [answer.score, run.answer]);
  theirs = run.time / 1000;
}
const { score, proven } = answer;
console.log(JSON.stringify({ nodes: network.ids.count, score, proven, ours: time / 1000, theirs }));
