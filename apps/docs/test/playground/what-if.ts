import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, workspace } from "../../../cli/test/support.ts";
import { namesOf, OTTERBY } from "./samples.ts";

/** What the page's own command prints, in a shell in the example's folder. */
function inShell(command) {
  const script = `treeloc() { "$0" "${bin}" "$@" --json; }\n${command}`;
  const cwd = join(workspace().folder, "otterby");
  const options = { cwd, encoding: "utf8", stdio: "pipe" };
  return JSON.parse(execFileSync("bash", ["-c", script, process.execPath], options));
}

/** Two JavaScript engines may differ in the last bit of a power. */
const rounded = (text) => text.replace(/\d+\.\d{9,}/g, (number) => Number(number).toPrecision(9));

/** The questions that follow a plan. */
export function whatIfTests(open) {
  test("gravity, one store to a lot and a budget are the command's, with the new downloads", async () => {
    const { page, part, unfold, result, saved, textOf, tool } = await open();
    await part("alpha").fill("1");
    await part("choice").selectOption("halving");
    expect(await textOf("faults")).toContain("The pull halves every is empty.");
    await part("halving").fill("2");
    await unfold("what-if");
    await part("exclusive").check();
    await part("budget").fill("300");
    await part("sites").fill("");
    expect([await part("alpha").isVisible(), await part("size").isVisible()]).toEqual([
      false,
      true,
    ]);

    const command = workspace();
    const rules = "--halving 2 --exclusive --budget 300 --rival-sites 2 --goal market";
    const files = { csv: "sites.csv", byUser: "users.csv", catchments: "areas.geojson" };
    const outputs = "--csv sites.csv --by-user users.csv --catchments areas.geojson";
    const expected = command.json(`plan ${OTTERBY} ${rules} ${outputs}`);
    expect(rounded(JSON.stringify(await result()))).toBe(rounded(JSON.stringify(expected)));
    for (const [part, name] of Object.entries(files))
      expect(rounded(await saved(part)), part).toBe(rounded(command.read(name)));
    await unfold("table-brands");
    expect(await textOf("tables")).toMatch(/Otter\s+[\d,]+ residents/);

    await part("budget").fill("0");
    await tool("theirs");
    await part("site").pressSequentially("3.01,2.02\n");
    expect(await textOf("asides")).toContain("has no size, so it has the size 1.");
    await unfold("today");
    await page.getByLabel(/^Size of corner/).pressSequentially("900\n");
    expect([await textOf("asides"), (await result()).existing.theirs.at(-1).size]).toEqual([
      "",
      900,
    ]);

    await part("choice").selectOption("");
    expect(await part("alpha").inputValue()).toBe("1");
  });

  test("a click fixes or closes a site, and the page's command repeats the answer", async () => {
    const { page, part, tool, centreOf, result, textOf, press, command } = await open();
    await part("sites").fill("2");
    await tool("fix");
    await page.mouse.move(...(await centreOf("[data-site=candidate]")));
    expect(await textOf("tip")).toContain("Click to fix a new site here");
    const node = await part("map")
      .locator("[data-site=candidate]")
      .first()
      .getAttribute("data-node");
    await page.mouse.click(...(await centreOf("[data-site=candidate]")));
    await tool("close");
    await page.mouse.click(...(await centreOf("[data-site=yours]")));
    await tool("theirs");
    await part("site").pressSequentially("3.01,2.02\n");

    const found = await result();
    expect(found).toMatchObject({ open: [{ node }], closed: [{}], proven: true });
    expect(found.leader.map(({ node }) => node)).toContain(node);
    expect(await textOf("headline")).toContain(`close ${found.closed[0].name}, and open 2 sites`);
    const figuresOf = ({ score, market, sites }) => [
      score,
      market,
      sites.map(({ served }) => served),
    ];
    expect(figuresOf(inShell(await command()))).toEqual(figuresOf(found));

    await press(`Fix ${found.open[0].name}`);
    await tool("close");
    await page.mouse.click(...(await centreOf("[data-site=closed]")));
    const freed = await result();
    expect([freed.open, freed.closed]).toEqual([undefined, undefined]);
  });

  test("the search closes a site, but for those that are fixed", async () => {
    const { page, part, tool, centreOf, result, unfold } = await open();
    await part("sites").fill("0");
    await unfold("what-if");
    await part("close").fill("1");
    const [first] = (await result()).closed;
    await tool("fix");
    await page.mouse.click(...(await centreOf("[data-site=closed]")));
    const [second] = (await result()).closed;
    expect([first.name, second.name].sort()).toEqual(["Abbey shop", "Market shop"]);
  });

  test("the alternatives can be stepped through on the map", async () => {
    const { part, unfold, result, press, textOf } = await open();
    await unfold("what-if");
    await part("alternatives").fill("2");
    const { leader, alternatives } = await result();
    const onMap = async () => {
      await textOf("headline");
      const marks = part("map").locator("[data-site=new]");
      return marks.evaluateAll((marks) => marks.map(({ dataset }) => dataset.node).sort());
    };
    const nodesOf = (sites) => sites.map(({ node }) => node).sort();
    expect(await onMap()).toEqual(nodesOf(leader));
    await press("Next best");
    expect(await onMap()).toEqual(nodesOf(alternatives[0].leader));
    await press("Alternative 2");
    expect(await onMap()).toEqual(nodesOf(alternatives[1].leader));
    expect(await textOf("plan-number")).toBe("Next best: 2 of 2");
    expect(namesOf((await result()).leader)).toEqual(namesOf(alternatives[1].leader));
    expect(await textOf("status")).not.toContain("best plan");
    await part("sites").fill("1");
    expect(await textOf("plan-number")).toBe("The best plan");
  });

  test("the least travel has no rival", async () => {
    const { part, select, result, textOf } = await open();
    await select("gain", "distance");
    expect(await result()).toEqual(workspace().json(`plan ${OTTERBY} --sites 3 --goal distance`));
    expect(await textOf("headline")).toContain("The mean trip is then");
    expect(await part("rivalSites").isVisible()).toBe(false);
  });
}
