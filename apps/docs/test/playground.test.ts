import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { dbf, inFeet, shp } from "../../../packages/formats/test/shapefile-support.ts";
import { workbook } from "../../../packages/formats/test/support.ts";
import { workspace } from "../../cli/test/support.ts";
import { executablePath, openPlayground, startSite } from "./browser.ts";

if (!executablePath) {
  if (process.env.REQUIRE_BROWSER)
    throw new Error("No Chromium was found. Install it, or set CHROME_PATH.");
  process.stderr.write(
    "Skipped the playground's tests: no Chromium was found. Install it, or set CHROME_PATH.\n",
  );
}

const town = readFileSync(new URL("../../cli/examples/town.json", import.meta.url));
const ring = "from,to,length\na,b,1\nb,c,2\nc,a,3";

/** A square of streets in feet, with three homes and a shop beside them. */
const square = [[[0, 0, 100, 0]], [[100, 0, 100, 100]], [[100, 100, 0, 100]], [[0, 100, 0, 0]]];
const shapefile = (stem, type, shapes, names) => ({
  [`${stem}.shp`]: shp(type, shapes),
  [`${stem}.dbf`]: dbf(
    { NAME: "C" },
    names.map((name) => [name]),
  ),
  [`${stem}.prj`]: inFeet,
});
const streets = shapefile("streets", 3, square, ["s", "e", "n", "w"]);
const homes = shapefile("homes", 1, [[[20, -5]], [[105, 30]], [[60, 104]]], ["Ash", "Elm", "Oak"]);
const shops = shapefile("shops", 1, [[[-3, 50]]], ["Corner"]);

describe.skipIf(!executablePath)("the playground", () => {
  let site;
  beforeAll(async () => ((site = await startSite()), undefined), 600_000);
  afterAll(() => site?.stop());
  const open = (device) => openPlayground(site, device);

  test("a newcomer sees the map, what the score means, and why a flat gain is grey", async () => {
    const { page, part, textOf, press } = await open();
    expect(await textOf("headline")).toBe(
      "Best site: between Bridge and Mill, 2.1 from Bridge. A rival wins at most 210 of 1100.",
    );
    await part("slider").fill("0");
    expect(await textOf("facts")).toMatch(/at Market\s+Score\s+420 \(simpson: the demand that/);
    await part("alpha").fill("7");
    await part("gain").selectOption("security");
    expect(await textOf("remarks")).toMatch(/^All is grey because .* share your site/);
    for (const seen of [page.locator("h1"), part("map"), part("remarks"), part("facts")]) {
      const { y, height } = await seen.boundingBox();
      expect(y + height).toBeLessThanOrEqual(800);
    }
    await press("Keep the rival apart");
    expect([await textOf("remarks"), await textOf("facts")]).toEqual([
      "",
      expect.stringMatching(/Score\s+-360/),
    ]);
    await part("alpha").fill("500");
    expect(await textOf("remarks")).toContain("Every site ties");
  });

  test("its words and downloads are the command's", async () => {
    const { part, textOf, saved } = await open();
    const command = workspace();
    const { stdout } = command.run("solve valley.json --alpha 7 --allocation users.csv");
    const flat = (text) => text.replace(/[:\s]+/g, " ").trim();
    expect(flat(await textOf("facts"))).toBe(flat(stdout));
    expect(JSON.parse(await saved("json"))).toEqual(command.json("solve valley.json --alpha 7"));
    expect(await saved("csv")).toBe(command.read("users.csv"));
    expect(await saved("svg")).toMatch(/^<svg[^]*>Best site: between[^]*Harbour/);
    await part("all").check();
    expect(JSON.parse(await saved("json"))).toEqual(
      command.json("solve valley.json --alpha 7 --all"),
    );
  });

  test("the mouse places the leader, gets a tooltip, and pans and zooms", async () => {
    const { page, part, textOf, centreOf, drag } = await open();
    const abbey = await centreOf("diamond");
    await page.mouse.move(...abbey);
    expect(await textOf("tip")).toMatch(/Demand: \d+\s+Prefers the rival\s+To you: [\d.]+/);
    await drag(await centreOf("star"), -120, 0);
    expect(await textOf("facts")).toMatch(/Your site\s+between Market and Bridge[^]*Optimum\s+210/);
    await page.mouse.click(...abbey);
    const facts = await textOf("facts");
    expect(facts).toMatch(/^Your site\s+(at|between) /);
    const [x, y] = await centreOf("star");
    expect(Math.hypot(x - abbey[0], y - abbey[1])).toBeLessThan(4);

    await drag([x, y + 120], -40, 30);
    expect((await centreOf("star")).map(Math.round)).toEqual([x - 40, y + 30].map(Math.round));
    const spread = async () => (await centreOf("star"))[0] - (await centreOf("diamond"))[0];
    const before = await spread();
    await part("in").click();
    expect((await spread()) / before).toBeCloseTo(1.5, 1);
    expect(await textOf("facts")).toBe(facts);
    await part("optimum").click();
    expect(await textOf("headline")).toContain("Best site");
  });

  test("it works by keyboard alone", async () => {
    const { page, part, textOf, centreOf } = await open();
    await part("example").focus();
    const isOnMap = () => part("map").evaluate((map) => map === document.activeElement);
    for (let tabs = 0; tabs < 30 && !(await isOnMap()); tabs++) await page.keyboard.press("Tab");
    await page.keyboard.press("Shift+ArrowRight");
    expect(await textOf("facts")).toMatch(/Your site\s+between Bridge and Mill, 2\.[2-9]/);
    const [x] = await centreOf("star");
    await page.keyboard.press("ArrowLeft");
    expect((await centreOf("star"))[0]).toBeGreaterThan(x + 30);
    await part("site").pressSequentially("Mil\n");
    expect(await textOf("site-problem")).toContain("Did you mean “Mill”?");
    await part("site").pressSequentially("l\n");
    expect(await textOf("tip")).toMatch(/^Mill\s+Demand/);
  });

  test("the ranking and the sweep are the command's, and lead back to the map", async () => {
    const { part, textOf, saved, view, press } = await open();
    const command = workspace();
    await view("ranking");
    expect(JSON.parse(await saved("json"))).toEqual(command.json("rank valley.json --alpha 7"));
    await press("Ferry");
    expect(await textOf("headline")).toContain("Your site: Ferry.");
    await view("sweep");
    expect(JSON.parse(await saved("json"))).toEqual(command.json("sweep valley.json"));
    await press("0");
    expect([await textOf("headline"), await part("alpha").inputValue()]).toEqual([
      "Best site: Market. A rival wins at most 420 of 1100.",
      "0",
    ]);
  });

  test("it steps through the algorithm in sentences", async () => {
    const { part, textOf, view } = await open();
    await part("example").selectOption("creek");
    await view("steps");
    const steps = [await textOf("facts")];
    while (!steps.at(-1).includes("is optimal") && steps.length < 20) {
      await part("next").click();
      steps.push(await textOf("facts"));
    }
    expect(await textOf("headline")).toBe(`Step ${steps.length} of ${steps.length}`);
    for (const words of [
      "The middle of what is left",
      "are all within α",
      "are all beyond α",
      /Behind \d+, a rival can win \d+ by standing \d+ away/,
    ]) {
      expect(steps.join()).toMatch(words);
    }
  });

  test("it solves cycles and existing sites as the command does", async () => {
    const { part, textOf, saved, view } = await open();
    const command = workspace({ "town.json": town, yours: "Park", theirs: "Station\nVineyard" });
    const expectSameAs = async (line) =>
      expect(JSON.parse(await saved("json"))).toEqual(command.json(`${line} --keep-cycles`));
    await part("example").selectOption("town");
    expect(await textOf("alpha-change")).toContain("α was 7, and is now 0.5.");
    await expectSameAs("solve town.json --alpha 0.5");
    await view("ranking");
    await expectSameAs("rank town.json --alpha 0.5");
    await view("sweep");
    await expectSameAs("sweep town.json");
    await view("site");
    await part("example").selectOption("shops");
    await part("noReply").check();
    expect(await textOf("facts")).toMatch(/adds no site[^]*Demand today/);
    const model = "town.json --alpha 0.5 --yours yours --theirs theirs --no-reply";
    await expectSameAs(`solve ${model}`);
    await part("site").pressSequentially("Chapel\n");
    await expectSameAs(`score ${model} --leader Chapel`);
  });

  test("a long search shows its progress, and stopping keeps the best site so far", async () => {
    const { part, textOf, saved, choose, press } = await open();
    // A large ring is the search's worst case.
    const size = 6000;
    const edges = Array.from({ length: size }, (_, i) => `${i},${(i + 1) % size},${1 + (i % 7)}`);
    await choose({ "ring.csv": `from,to,length\n${edges.join("\n")}` });
    await press("Keep cycles");
    await part("progress")
      .getByText(/best score so far is \d+, and none is below \d+/)
      .waitFor();
    await part("stop").click();
    expect(await textOf("headline")).toMatch(/^Best so far: /);
    const { score, bound } = JSON.parse(await saved("json"));
    expect(bound).toBeLessThan(score);
    expect(await textOf("remarks")).toContain(
      `may not be optimal. The optimum is at least ${bound}`,
    );

    await part("again").click();
    await part("stop").waitFor();
    await part("example").selectOption("town");
    expect(await textOf("headline")).toMatch(/^Best site: .* of 1210/);
  });

  test("a failed load leaves no answer, and its buttons mend it and can be undone", async () => {
    const { page, part, textOf, drop, press } = await open();
    const expectNoAnswer = async () => {
      for (const name of ["map", "headline", "facts", "remarks"])
        expect(await part(name).innerHTML()).toBe("");
      expect(await part("downloads").isVisible()).toBe(false);
    };
    await drop({ "ring.csv": ring });
    expect(await textOf("problems")).toMatch(/^ring.csv, line 4: this edge closes a cycle/);
    expect(await page.locator(".playground").innerText()).not.toMatch(/--|`|keepCycles/);
    await part("alpha").fill("1");
    await textOf("problems");
    await expectNoAnswer();

    await press("Spanning tree");
    expect([await textOf("problems"), await textOf("in-force")]).toEqual(["", "Spanning tree ×"]);
    expect(await textOf("notes")).toContain("Dropped 1 edge");
    await press("Keep cycles");
    expect(await textOf("in-force")).toBe("Keep cycles ×");
    expect(await textOf("headline")).toContain("of 3");
    await press("Undo Keep cycles");
    expect(await textOf("problems")).toContain("closes a cycle");
    await expectNoAnswer();
  });

  test("a remedy gives its value, or points at the field to fill", async () => {
    const { page, textOf, choose, press } = await open();
    await choose({ "pipes.csv": "from,to,alpha,beta\na,b,1,5\nb,c,2,6" });
    expect(await textOf("alpha-change")).toContain("α was 7, and is now 0.");
    await press("Length column");
    await page.keyboard.type("beta\n");
    expect([await textOf("problems"), await textOf("in-force")]).toEqual([
      "",
      "Length column: beta ×",
    ]);

    await choose({ "grid.csv": "from,to,length,status\na,b,1,closed\nb,c,2,closed\nc,a,3,open" });
    await press("Skip edges: status=open");
    expect(await textOf("in-force")).toBe("Skip edges: status=open ×");
    expect(await textOf("headline")).toContain("Best site: b.");

    await choose(shapefile("gap", 3, [[[0, 0, 100, 0]], [[102, 0, 200, 0]]], ["a", "b"]));
    await press(/^Join gaps up to: 2/);
    expect([await textOf("problems"), await textOf("headline")]).toEqual([
      "",
      expect.stringContaining("Best site"),
    ]);
  });

  test("it reads shapefiles, loose or zipped, with layers of points", async () => {
    const { page, part, textOf, drop, choose, press, saved } = await open();
    await drop({ ...homes, ...shops, ...streets });
    await press("Unit demands");
    await press("Keep cycles");
    expect(await textOf("unused")).toContain("shops.shp");
    await page.getByLabel("What shops.shp holds").selectOption("Rival's sites");
    expect(await textOf("facts")).toMatch(/Sites today\s+0 yours, 1 the rival's/);
    expect([await textOf("unused"), await textOf("length-unit")]).toEqual(["", "ft"]);
    const expected = workspace({ ...homes, ...shops, ...streets }).json(
      "solve streets.shp --nodes homes.shp --theirs shops.shp --unit-demands --keep-cycles",
    );
    expect(JSON.parse(await saved("json"))).toEqual(expected);
    expect(JSON.parse(await saved("geojson")).type).toBe("FeatureCollection");

    await choose({ "streets.zip": zipSync(streets) });
    await press("Keep cycles");
    await drop({ "candidates.shp": shops["shops.shp"], "candidates.dbf": shops["shops.dbf"] });
    expect(await textOf("headline")).toContain("Best candidate: Corner.");
    expect(await part("layers").locator("li").count()).toBe(2);
  });

  test("layers may come in any order, and are kept with their network", async () => {
    const { page, textOf, drop, choose, press } = await open();
    await drop(homes);
    expect(await textOf("problems")).toContain("No file is the network yet");
    await choose(streets);
    await press("Unit demands");
    await press("Keep cycles");
    expect(await textOf("headline")).toContain("of 3.");
    await page.getByLabel("Remove homes.shp").click();
    expect(await textOf("headline")).toContain("of 4.");
    await choose({ "other.csv": "from,to\na,b" });
    expect([await textOf("headline"), await textOf("in-force")]).toEqual([
      expect.stringContaining("of 2."),
      "",
    ]);
  });

  test("it reads the other formats, and names stay text", async () => {
    const { page, textOf, choose, centreOf } = await open();
    const name = "<img/src=x>";
    const files = {
      "a.csv": `from,to\na,"${name}"\n"${name}",c`,
      "a.xlsx": workbook({
        Edges: [
          ["from", "to"],
          ["a", name],
          [name, "c"],
        ],
      }),
      "a.graphml":
        '<graphml><graph><edge source="a" target="&lt;img/src=x>"/><edge source="c" target="&lt;img/src=x>"/></graph></graphml>',
      [`${name}.inp`]: `[JUNCTIONS]\na 0 1\n${name} 0 1\nc 0 1\n[PIPES]\n1 a ${name} 5 8 100\n2 ${name} c 5 8 100`,
    };
    for (const [file, content] of Object.entries(files)) {
      await choose({ [file]: content });
      expect([await textOf("problems"), await textOf("layers"), await textOf("facts")]).toEqual([
        "",
        expect.stringContaining(file),
        expect.stringContaining(`at ${name}`),
      ]);
    }
    await page.mouse.move(...(await centreOf("star")));
    expect(await textOf("tip")).toContain(name);
    await choose({ "loop.csv": `${files["a.csv"]}\nc,a` });
    expect(await textOf("problems")).toContain(name);
    expect(await page.locator(".playground img").count()).toBe(0);
  });

  test("100,000 nodes are solved in the worker, while the page goes on", async () => {
    const { page, part, textOf } = await open();
    const framesWhileBusy = await page.evaluate(async () => {
      const example = document.querySelector("[name=example]");
      example.value = "large";
      example.dispatchEvent(new Event("change", { bubbles: true }));
      let frames = 0;
      for (; document.querySelector(".playground").ariaBusy === "true"; frames++)
        await new Promise(requestAnimationFrame);
      return frames;
    });
    // A tree needs no second worker for the search on networks.
    expect([framesWhileBusy > 1, page.workers().length]).toEqual([true, 1]);
    expect(await textOf("notes")).toContain("100,000 nodes");
    await part("example").selectOption("generate");
    expect(await textOf("notes")).toContain("200 nodes");
  });

  test("it fits a phone in dark mode, where a tap gives the tooltip", async () => {
    const phone = { viewport: { width: 390, height: 844 }, colorScheme: "dark", hasTouch: true };
    const { page, part, textOf, centreOf } = await open(phone);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await part("map").locator("rect").first().getAttribute("fill")).toBe("#1b1b1f");
    await page.touchscreen.tap(...(await centreOf("diamond")));
    expect(await textOf("headline")).toContain("Your site");
    expect(await textOf("tip")).toContain("Demand");
  });
});
