import { checkFiles, openStudy, studyOf } from "@tree/study";
import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonPieces } from "../src/telling/json-pieces.ts";
import { block, file, grid, street } from "./support.ts";

const today = { sites: 0, rivalSites: 0, yours: ["a"], theirs: ["b"] };

test("a plan travels by the directions, a single site does not, and the notes of each say so", async () => {
  const study = await openStudy(block);
  const plan = await study.plan(today);
  const both = await study.plan({ ...today, bothWays: true });
  const duel = await study.score({ leader: "a", follower: "b" });
  expect([plan, both, duel].map(({ result }) => result.demand.leader)).toEqual([0, 10, 10]);
  const ignores = ({ notes }) => /ignored|counts? both ways/.test(notes.join());
  expect([plan, both, duel].map(ignores)).toEqual([false, true, true]);
});

test("a study that was opened for plans keeps the part that suits each question", async () => {
  const { nodes, edges } = block.content;
  const spur = { from: "b", to: "end", length: 1, oneWay: true };
  const source = file("spur.json", {
    nodes: [...nodes, { id: "end", demand: 7 }],
    edges: [...edges, spur],
  });
  for (const directions of [undefined, true]) {
    const study = await openStudy(source, { largestComponent: true, directions });
    const total = ({ result }) => Object.values(result.demand).reduce((a, b) => a + b);
    expect([total(await study.plan()), total(await study.solve())]).toEqual([10, 17]);
  }
});

test("sites of one's own choice are judged as the best plan is", async () => {
  const study = await openStudy(grid(4));
  const rules = { yours: ["0_0"], theirs: ["3_3"], rivalSites: 2 };
  const best = await study.plan({ ...rules, sites: 2 });
  const same = await study.plan({ ...rules, leader: best.result.leader });
  const poor = await study.plan({ ...rules, leader: ["0_1", "1_0"] });
  expect(same.result).toMatchObject({
    score: best.result.score,
    leader: best.result.leader,
    yours: ["0_0"],
  });
  expect((await same.assessment()).today).toEqual((await best.assessment()).today);
  expect(poor.result.score).toBeGreaterThan(best.result.score);
  expect(await poor.text()).not.toMatch(/Best plan/);
  const { leader, follower, demand } = best.result;
  const duel = await study.plan({ ...rules, rivalSites: undefined, leader, follower });
  expect(duel.result).toMatchObject({ demand, follower, theirs: ["3_3"] });
});

test.each([
  ["solve", { alpha: 2 }],
  ["score", { leader: "0_0" }],
  ["rank", { top: 3 }],
  ["sweep", { steps: 2 }],
  ["plan", { sites: 2 }],
])("%s can search on another thread, and be told on this one", async (question, options) => {
  const study = await openStudy(grid(6));
  const elsewhere = studyOf(structuredClone(await study.pack({ directions: question === "plan" })));
  const soFar = [];
  const found = await elsewhere[question]({
    ...options,
    onProgress: (step) => soFar.push(structuredClone(step)),
  });
  const [told, asked] = [
    await study.answer(structuredClone(found.finding)),
    await study[question](options),
  ];
  expect([await told.text(), await told.svg()]).toEqual([await asked.text(), await asked.svg()]);
  expect(soFar[0].text).toMatch(/so far/);
  expect((await study.answer(soFar[0].finding)).warnings.join()).toMatch(/stopped|ended early/);
});

test.each(["solve", "rank", "sweep", "plan"])(
  "%s stops when it is asked to, and says so",
  async (question) => {
    const study = await openStudy(grid(12));
    const answer = await study[question]({ shouldStop: () => true });
    expect(await answer.text()).toMatch(/stopped|ended early/);
    expect((await study[question]({ timeLimit: 0 })).warnings).toEqual(answer.warnings);
  },
);

test("a site that wins nobody points to plan", async () => {
  const { result, warnings } = await (
    await openStudy(street)
  ).solve({ theirs: ["c"], reply: false });
  expect([result.demand.leader, warnings]).toEqual([
    0,
    [expect.stringMatching(/`gain: "security"`.*plan/)],
  ]);
});

test("a report has the command that repeats it, and says what no flag can", async () => {
  const nodes = file("my homes.csv", "id,people\n0_0,3\n2_2,4");
  const study = await openStudy(grid(3), { nodes, sites: { yours: file("ours.txt", "0_1") } });
  const text = async (answer) =>
    /<pre>([^]*<)\/pre>/
      .exec(await (await answer).report())[1]
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  expect(await text(study.plan({ sites: 2, bothWays: false, gain: "simpson" }))).toContain(
    "treeloc plan grid.json --nodes 'my homes.csv' --yours ours.txt --sites 2 --gain simpson<",
  );
  expect(await text(study.solve({ theirs: [{ node: "1_1" }], reply: false }))).toMatch(
    /solve grid.json .* --keep-cycles .* --theirs <\(printf '%s\\n' 1_1\) --no-reply/,
  );
  expect(await text(study.plan({ leader: ["1_1"], follower: ["2_1"] }))).toContain(
    "No command repeats",
  );
});

test("a pixel leads to a point and a tip", async () => {
  const answer = await (await openStudy(street)).solve({ candidates: ["b", "c"], theirs: ["e"] });
  const look = { width: 472, height: 100, title: "" };
  const anywhere = { reach: Infinity };
  const [a, e] = [
    await answer.tipAt({ x: 0, y: 0 }, look, anywhere),
    await answer.tipAt({ x: 472, y: 0 }, look, anywhere),
  ];
  const between = { x: a.x + (e.x - a.x) / 8, y: a.y };
  expect(await answer.pointAt(between, look)).toEqual({ from: "a", to: "b", offset: 2 });
  expect(await answer.tipAt(between, look)).toBeUndefined();
  expect(await answer.tipAt(e, look)).toMatchObject({
    node: "e",
    lines: expect.arrayContaining(["Demand: 4", "The rival has a site here", "Prefers the rival"]),
  });
  expect((await answer.tipAt(e, look, { ...anywhere, among: "candidates" })).node).toBe("c");
});

test("the steps of the linear algorithm end at the optimum", async () => {
  const study = await openStudy(street);
  const last = (await study.steps({ alpha: 5 })).at(-1);
  expect(last.result.incumbent.score).toBe((await study.solve({ alpha: 5 })).result.score);
  expect([await last.text(), await last.svg()]).toEqual([
    expect.stringMatching(/is optimal/),
    expect.stringMatching(/^<svg/),
  ]);
});

test("check counts one-way edges, and lists the problems of files that do not open", async () => {
  expect((await checkFiles(block)).result).toMatchObject({ ok: true, cycles: 1, oneWayEdges: 4 });
  const failed = await checkFiles(file("bad.csv", "from,to,length\na,b,x\nb,c,-1"));
  expect(failed.result).toMatchObject({ ok: false, problemCount: 2 });
});

test("a distance table serves plan and check, and says so to the rest", async () => {
  const table = file("times.csv", "user,site,minutes\nu,s,1\nu,t,2\nv,t,3");
  const nodes = file("users.csv", "id,demand\nu,5\nv,7");
  const study = await openStudy(table, { distances: true, nodes });
  const answer = await study.plan({ theirs: ["t"], reply: false });
  expect(answer.result.demand).toMatchObject({ leader: 0, follower: 0, undecided: 12 });
  expect((await study.check()).result).toMatchObject({ nodes: 2, sites: 2, edges: 3, diameter: 3 });
  await expect(study.solve()).rejects.toThrow(/Use plan/);
  await expect(study.plan({ yours: ["u"] })).rejects.toThrow(/the table has no site "u"/);
});

test("JSON in pieces is the JSON in one piece", () => {
  const whole = (value) =>
    JSON.stringify(value, (_, item) => (item === Infinity ? "Infinity" : item), 2);
  const check = (value) => void expect([...jsonPieces(value)].join("")).toBe(whole(value));
  fc.assert(fc.property(fc.jsonValue(), check), { seed: 1 });
  const sites = Array.from({ length: 25_000 }, (_, node) => ({
    node: `${node}\n`,
    score: 1 / node,
  }));
  const result = { none: undefined, score: Infinity, optimal: { sites, nodes: [] } };
  check(result);
  expect([...jsonPieces(result)].filter((piece) => piece.length > 200_000)).toEqual([]);
});

test.each([
  ["users and sites", 4, (a, b) => b < 2 && `u${a},s${b}`, 1],
  ["all to all", 8, (a, b) => a < b && `${a},${b}`, 1],
  ["four nodes, all joined", 4, (a, b) => a < b && `${a},${b}`, 0],
  ["a ladder", 12, (a, b) => (b === a + 2 || (b === a + 1 && a % 2 === 0)) && `${a},${b}`, 0],
])(
  "a plan on %s doubts that it is a network only if it looks like a table",
  async (_, size, pair, count) => {
    const numbers = Array.from({ length: size }, (_, at) => at);
    const rows = numbers.flatMap((a) => numbers.map((b) => pair(a, b))).filter(Boolean);
    const study = await openStudy(file("pairs.csv", `from,to,length\n${rows.join(",3\n")},3`));
    const { doubts } = await study.plan();
    expect(doubts.filter((doubt) => doubt.includes("`distances: true`"))).toHaveLength(count);
  },
);

test("an α wider than a network with cycles gets its warning, in a sweep too", async () => {
  const study = await openStudy(grid(3));
  const answers = [
    study.solve(),
    study.solve({ alpha: 99 }),
    study.sweep({ maxAlpha: 99, steps: 1 }),
  ];
  const warns = ({ warnings }) => /Every site ties/.test(warnings.join());
  expect((await Promise.all(answers)).map(warns)).toEqual([false, true, true]);
});
