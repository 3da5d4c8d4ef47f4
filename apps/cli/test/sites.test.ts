import { openStudy } from "@tree/study";
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { file, street } from "../../../packages/study/test/support.ts";
import { bin, workspace } from "./support.ts";

// Invented shops and lots.
const files = {
  "street.json": JSON.stringify(street.content),
  "a.txt": "a",
  "c.txt": "c",
  "e.txt": "e",
  "shops.csv": "name,brand,node,m2\nCorner,Ours,a,400\nKiosk,Mini,c,30\nHall,Blue,e,2500",
  "few.csv": "id,demand\na,1",
  "many.csv": "id,demand\na,70",
};
const today = "plan street.json --sites 0 --rival-sites 0";

test("files of sites add up, and so do brands", () => {
  const { json } = workspace(files);
  expect(json(`${today} --yours a.txt --theirs c.txt --theirs e.txt`).theirs).toEqual(["c", "e"]);
  expect(json(`${today} --existing shops.csv --brand brand=ours --brand brand=mini`)).toMatchObject(
    {
      yours: ["a", "c"],
      theirs: ["e"],
    },
  );
});

test("of two files for another flag the last is used, with a warning", () => {
  const { stdout, stderr } = workspace(files).run(
    "check street.json --nodes few.csv --nodes many.csv --theirs e.txt",
  );
  expect(stdout).toMatch(/Demand: +70\n[^]*1 that the rival has/);
  expect(stderr).toMatch(/--nodes takes one file.*many.csv, and not few.csv/);
});

test.each([
  ["plan", { leader: [{ id: "b", name: `Al's "big", one`, size: 7 }], theirs: ["e", "d"] }],
  ["plan", { yours: [{ x: 5, y: 0, name: "Mid" }, "a"], sites: 2, reach: 9, reply: false }],
  ["plan", { existing: file("shops.csv", files["shops.csv"]), brand: "brand=Ours", size: "m2" }],
  ["plan", { gravity: { halving: 4, newSize: 3 }, theirs: [{ id: "e", size: 5 }] }],
  ["score", { leader: { from: "b", to: "c", offset: 1 }, gain: "security", alpha: 1 }],
])("the command that an answer names repeats %s %j", async (question, options) => {
  const answer = await (await openStudy(street))[question](options);
  const script = `treeloc() { "${process.execPath}" "${bin}" "$@" --json; }; ${answer.command()}`;
  const { stdout, stderr } = spawnSync("bash", ["-c", script], {
    cwd: workspace(files).folder,
    encoding: "utf8",
  });
  const { score, demand, leader } = answer.result;
  expect(stdout, stderr).not.toBe("");
  expect(JSON.parse(stdout)).toMatchObject({ score, demand, leader });
});
