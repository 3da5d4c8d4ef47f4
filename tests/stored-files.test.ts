import { treeFromEdges } from "@tree/graph";
import { solveAll } from "@tree/solver";
import { stackelberg } from "@tree/voting";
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
