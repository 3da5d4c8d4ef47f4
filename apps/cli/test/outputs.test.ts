import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeWhole } from "../src/outputs.ts";
import { workspace } from "./support.ts";

test("the allocation and the GeoJSON agree with the printed parties", () => {
  const { json, read } = workspace();
  const { demand } = json("solve valley.json --alpha 7 --allocation who.csv --geojson map.geojson");
  const rows = read("who.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  const users = JSON.parse(read("map.geojson")).features.map(({ properties }) => properties);
  for (const [party, total] of Object.entries(demand)) {
    expect(rows.reduce((sum, row) => sum + (row[4] === party ? Number(row[1]) : 0), 0)).toBe(total);
    expect(users.reduce((sum, user) => sum + (user.choice === party ? user.demand : 0), 0)).toBe(
      total,
    );
  }
});

test.each([
  ["solve valley.json --all", "optimal sites"],
  ["score valley.json --leader Mill", "Your site: Mill. A rival wins at most 770 of 1100."],
  ["rank valley.json --top 1", "Best node: Market"],
  ["sweep valley.json", "tolerance α"],
])("%s draws its picture", (line, text) => {
  const { json, read } = workspace();
  json(`${line} --plot out.svg`);
  expect(read("out.svg")).toContain(text);
});

test("no input is written over, under any name", () => {
  const { folder, run, read } = workspace();
  symlinkSync("valley.json", join(folder, "link.svg"));
  const before = read("valley.json");
  for (const line of [
    "solve valley.json --plot link.svg",
    "convert valley.json --output ./valley.json",
    "solve valley.json --plot a --allocation a",
  ]) {
    expect(run(line).status).toBe(2);
  }
  expect(read("valley.json")).toBe(before);
});

test("a write that fails leaves the old file, and nothing else", async () => {
  const { folder, read, run } = workspace({ "out.csv": "old" });
  const before = readdirSync(folder);
  function* failing() {
    yield "x".repeat(100_000);
    throw new Error("interrupted");
  }
  await expect(writeWhole(join(folder, "out.csv"), failing())).rejects.toThrow(/interrupted/);
  expect([read("out.csv"), readdirSync(folder)]).toEqual(["old", before]);
  expect(run("solve valley.json --plot absent/out.svg")).toMatchObject({ status: 1, stdout: "" });
});
