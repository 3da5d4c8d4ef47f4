import { oracle } from "#oracle";
import { treeFromEdges } from "@tree/graph";
import { assessPlan, networkFromEdges, networkParties, solveNetwork } from "@tree/network";
import { planReport } from "@tree/plot";
import { planWords } from "@tree/plot/words";
import { solveAll } from "@tree/solver";
import { security, stackelberg } from "@tree/voting";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../apps/cli/test/support.ts";

// Users have files like these. Never edit the fixtures to make this pass.
const stored = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const tree = stored("tree-v1.json");
const result = JSON.parse(stored("result-v1.json"));
const model = "--gain stackelberg --alpha 4 --apart";

test("a version 1 tree file is read whole", () => {
  const { stdout } = workspace({ "tree.json": tree }).run("convert tree.json");
  expect(JSON.parse(stdout)).toMatchObject(JSON.parse(tree));
});

test("it gives the stored result, from the command and from the library", () => {
  expect(workspace({ "tree.json": tree }).json(`solve tree.json --all ${model}`)).toMatchObject(
    result,
  );
  expect(
    solveAll(treeFromEdges(JSON.parse(tree)), { gain: stackelberg, alpha: 4, apart: true }),
  ).toMatchObject(result);
});

test("the stored site still has the stored score", () => {
  expect(
    workspace({ "tree.json": tree }).json(`score tree.json --leader ${result.leader.node} ${model}`)
      .score,
  ).toBe(result.score);
});

test("a version 1 network with cycles is read whole, and gives its stored result", () => {
  const network = stored("network-v1.json");
  const answer = JSON.parse(stored("network-result-v1.json"));
  const { alpha, yours, theirs } = answer;
  const { run, json } = workspace({
    "network.json": network,
    "yours.txt": yours.join("\n"),
    "theirs.txt": theirs.join("\n"),
  });
  const rules = `--keep-cycles --gain security --alpha ${alpha} --yours yours.txt --theirs theirs.txt`;
  expect(JSON.parse(run("convert network.json --keep-cycles").stdout)).toMatchObject(
    JSON.parse(network),
  );
  expect(json(`solve network.json ${rules}`)).toMatchObject(answer);

  const built = networkFromEdges(JSON.parse(network));
  expect(solveNetwork(built, { gain: security, alpha, yours, theirs })).toMatchObject(answer);
  expect(networkParties(built, answer).demand).toEqual(answer.demand);
  const truth = oracle({
    network: JSON.parse(network),
    gain: "security",
    alpha,
    yours,
    theirs,
    reply: true,
  });
  expect(truth.optimum()).toBe(answer.score);
});

test("a version 1 network with directions is read whole, and so is its stored plan", () => {
  const streets = stored("streets-v1.json");
  const plan = JSON.parse(stored("plan-v1.json"));
  const { run, json } = workspace({ "streets.json": streets });
  expect(JSON.parse(run("convert streets.json --keep-cycles").stdout)).toMatchObject(
    JSON.parse(streets),
  );
  expect(json("plan streets.json --sites 2 --alpha 1")).toMatchObject({
    score: plan.score,
    proven: true,
  });
  const { replied } = assessPlan(networkFromEdges(JSON.parse(streets)), plan);
  expect(replied).toMatchObject({ follower: plan.score, demand: plan.demand });
});

test("a stored plan with records, gravity and a closure is found again, assessed and told", () => {
  const network = networkFromEdges(JSON.parse(stored("streets-v1.json")));
  const plan = JSON.parse(stored("gravity-plan-v1.json"));
  const { json } = workspace({
    "streets.json": stored("streets-v1.json"),
    "shops.csv": "id,name,brand,m2\na,Mill,Otter,400\ne,Quay,Otter,900\nd,Park,Heron,700",
    "lots.csv": "id,name,m2,rent\nb,Small lot,300,2\nb,Large lot,800,5\nc,Square,500,4",
  });
  const sites = "--existing shops.csv --brand brand=Otter --candidates lots.csv --new-size 600";
  const rules =
    "--halving 3 --size m2 --cost rent --budget 6 --close 1 --alternatives 1 --exclusive";
  expect(json(`plan streets.json ${sites} ${rules}`)).toMatchObject({
    ...{ leader: plan.leader, closed: plan.closed, follower: plan.follower },
    score: expect.closeTo(plan.score, 9),
  });

  const assessment = assessPlan(network, plan);
  expect(assessment.replied.leader).toBeCloseTo(plan.market.replied, 9);
  expect(assessment.sites.map(({ node, served }) => [node, served])).toEqual(
    plan.sites.map(({ node, served }) => [node, expect.closeTo(served, 9)]),
  );
  expect(planWords(network, plan, assessment).decision).toMatch(
    /^Best plan: close (Mill|Quay), and open/,
  );
  expect(planReport(network, plan, assessment)).toContain("The next best plans");
});
