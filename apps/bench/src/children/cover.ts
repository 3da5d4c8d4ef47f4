import { planSites } from "@tree/network";
import { coveringModel } from "../covering-model.js";
import { loadHighs } from "../highs.js";
import { assertAgree, median, timeOnce } from "../measure.js";
import { generateTown, tableOf } from "../towns.js";

const RUNS = 3;

// Both solvers get one problem in turn. HiGHS gets its model ready made; we start from the distances.
const [candidates, sites, reach] = process.argv.slice(2).map(Number);
const town = generateTown(1e4, 3000, 1);
const table = tableOf(town, town.drawSites(candidates));
const model = coveringModel(table, sites, reach);
const solve = await loadHighs();

const runs = Array.from({ length: RUNS }, () => {
  const ours = timeOnce(() => planSites(table, { sites, rivalSites: 0, reach }));
  const theirs = timeOnce(() => solve(model));
  const { leader, unreached } = ours.answer.demand;
  assertAgree("a cover", [leader, theirs.answer]);
  return { ours: ours.time, theirs: theirs.time, covered: leader / (leader + unreached) };
});
const [ours, theirs] = (["ours", "theirs"] as const).map(
  (who) => median(runs.map((run) => run[who])) / 1000,
);
console.log(JSON.stringify({ ours, theirs, covered: runs[0].covered }));
