import { openStudy, studyOf } from "@tree/study";
import { treeFromEdges } from "@tree/graph";
import { solve } from "@tree/solver";
import { security } from "@tree/voting";
import { expect, test } from "vitest";
import { file, grid, street } from "./support.ts";

const study = await openStudy(street);
const tree = treeFromEdges(street.content);

test.each([
  [() => openStudy(street, { largestComponnet: true }), /Did you mean `largestComponent`/],
  [() => openStudy(street, { "max-snap": 3 }), /Did you mean `maxSnap`/],
  [() => openStudy(street, { sites: { their: street } }), /Did you mean `theirs`/],
  [() => openStudy(street, { alpha: 1 }), /belongs to solve, score, rank, plan/],
  [() => openStudy(street, { skip: "a=b" }), /`skip` is "a=b". Give a list/],
  [() => study.solve({ alhpa: 1 }), /solve has no option `alhpa`. Did you mean `alpha`/],
  [() => study.solve({ toString: 1 }), /no option `toString`. It takes .*gain, /],
  [() => study.solve({ nodes: street }), /belongs to openStudy/],
  [() => study.solve({ alpha: "1" }), /`alpha` is "1". Give a number/],
  [() => study.solve({ timeLimit: NaN }), /`timeLimit` is NaN/],
  [() => study.solve({ gain: "stakelberg" }), /Did you mean "stackelberg"/],
  [() => study.solve({ theirs: "b" }), /`theirs` is "b". Give a list of sites/],
  [() => study.solve({ theirs: [null] }), /`theirs` has null for a site/],
  [() => study.solve({ all: true, discrete: true }), /`discrete` cannot be used with `all`/],
  [() => study.solve({ all: true, theirs: ["a"] }), /^`all` needs a tree.*`top: 10`/],
  [() => study.solve({ noReply: true }), /`reply: false`.*`theirs`/],
  [() => study.solve("simpson"), /takes an object of options/],
  [() => study.score({ Leader: "a" }), /Did you mean `leader`/],
  [() => study.score({}), /Give `leader`/],
  [() => study.rank({ tpo: 2 }), /Did you mean `top`/],
  [() => study.sweep({ alpha: 2 }), /sweep has no option `alpha`/],
  [() => study.sweep({ target: 0, steps: 2 }), /cannot be used with `steps`/],
  [() => study.plan({ rival_sites: 2 }), /Did you mean `rivalSites`/],
  [() => study.plan({ leader: ["a"], sites: 2 }), /`leader` cannot be used with `sites`/],
  [() => study.plan({ reply: false, rivalSites: 2 }), /add no site, but `rivalSites`/],
  [() => study.check({ json: true }), /It takes none/],
  [async () => (await study.solve()).svg({ widht: 400 }), /Did you mean `width`/],
  [async () => (await study.solve()).csv(), /no form "csv". It has text, /],
])("%s is refused, in the library's own terms", async (call, message) => {
  const error = await call().catch((error) => error);
  expect(error).toMatchObject({ code: "invalid-option", message: expect.stringMatching(message) });
  expect(error.message).not.toMatch(/--[a-z]/);
});

test.each([
  () => openStudy("town.csv"),
  () => openStudy(new Uint8Array(3)),
  () => openStudy(undefined),
  () => openStudy(street, { nodes: "homes.csv" }),
  () => openStudy(street, { sites: { theirs: "shops.txt" } }),
])("%s says what a source is", async (call) => {
  await expect(call()).rejects.toThrow(/\bname\b.*\bcontent\b/);
});

test("a gain is a name, a definition or a function", async () => {
  const rules = { alpha: 5, apart: true };
  for (const gain of ["Security", security, (follower, leader) => follower - leader])
    expect((await study.solve({ ...rules, gain })).result).toStrictEqual(
      solve(tree, { ...rules, gain: security }),
    );
  await expect(study.plan({ gain: (f, l) => f + l })).rejects.toThrow(/not monotonous/);
});

test("an option that is undefined is not given", async () => {
  const open = await openStudy(street, { nodes: undefined, sites: { yours: undefined } });
  const none = { gain: undefined, alpha: undefined, theirs: undefined, timeLimit: undefined };
  expect((await open.solve(none)).result).toStrictEqual(solve(tree));
});

test("cycles need no option, and can be refused", async () => {
  expect((await openStudy(grid(3))).outline.isTree).toBe(false);
  await expect(openStudy(grid(3), { keepCycles: false })).rejects.toThrow(/`keepCycles: true`/);
});

test("a study of a tree in memory takes lists of sites, and no files", async () => {
  const inMemory = studyOf(tree);
  expect((await inMemory.solve()).result).toStrictEqual(solve(tree));
  await expect(inMemory.solve({ theirs: file("a.txt", "a") })).rejects.toThrow(/Give a list/);
});
