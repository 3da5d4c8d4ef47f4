import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { workbook } from "../../../packages/formats/test/support.ts";
import { workspace } from "../../cli/test/support.ts";
import { executablePath, startSite } from "./browser.ts";

if (!executablePath) {
  if (process.env.REQUIRE_BROWSER)
    throw new Error("No Chromium was found. Install it, or set CHROME_PATH.");
  process.stderr.write(
    "Skipped the playground's tests: no Chromium was found. Install it, or set CHROME_PATH.\n",
  );
}

describe.skipIf(!executablePath)("the playground", () => {
  let site;
  beforeAll(async () => ((site = await startSite()), undefined), 600_000);
  afterAll(() => site?.stop());

  async function open(options = {}) {
    const page = await site.browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) =>
        /^(blob|data):/.test(request.url()) ||
        request.url().startsWith(site.url) ||
        faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`${site.url}playground.html`);
    const part = (name) => page.locator(`[data-part=${name}], [name=${name}]`).last();
    const settled = () => page.waitForSelector('.playground[aria-busy="false"]');
    const textOf = async (name) => (await settled(), part(name).innerText());
    const centreOf = async (shape) => {
      await settled();
      const { x, y, width, height } = await page.locator(`svg svg .${shape}`).boundingBox();
      return [x + width / 2, y + height / 2];
    };
    await settled();
    return { page, part, textOf, centreOf };
  }

  async function drag(page, [x, y], dx, dy) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y + dy, { steps: 4 });
    await page.mouse.up();
  }

  test("the optimum follows α and the gain", async () => {
    const { part, textOf } = await open();
    expect(await textOf("facts")).toMatch(/2.1 from Bridge toward Mill\s+Score\s+210/);
    await part("slider").fill("0");
    expect(await textOf("facts")).toMatch(/at Market\s+Score\s+420/);
    await part("gain").selectOption("security");
    expect(await textOf("facts")).toContain("Flat");
  });

  test("the leader can be dragged, and the map panned and zoomed", async () => {
    const { page, part, textOf, centreOf } = await open();
    await drag(page, await centreOf("star"), -150, 0);
    const facts = await textOf("facts");
    expect(facts).toMatch(
      /Your site\s+[\d.]+ from Market toward Bridge\s+Score\s+\d+, where the optimum is 210/,
    );

    const [x, y] = await centreOf("star");
    await drag(page, [x, y - 120], 40, 30);
    expect((await centreOf("star")).map(Math.round)).toEqual([x + 40, y + 30].map(Math.round));
    const spread = async () =>
      Math.abs((await centreOf("star"))[0] - (await centreOf("diamond"))[0]);
    const before = await spread();
    await part("in").click();
    expect((await spread()) / before).toBeCloseTo(1.5, 1);
    expect(await textOf("facts")).toBe(facts);
  });

  test("it works by keyboard alone", async () => {
    const { page, part, textOf, centreOf } = await open();
    await part("source").focus();
    for (
      let tabs = 0;
      tabs < 30 && !(await part("map").evaluate((map) => map === document.activeElement));
      tabs++
    )
      await page.keyboard.press("Tab");
    await page.keyboard.press("Shift+ArrowRight");
    expect(await textOf("facts")).toMatch(/Your site\s+2\.[2-9]\d* from Bridge toward Mill/);
    const [x] = await centreOf("star");
    await page.keyboard.press("ArrowLeft");
    expect((await centreOf("star"))[0]).toBeGreaterThan(x + 30);
    await part("site").pressSequentially("Falls\n");
    expect(await textOf("facts")).toContain("at Falls");
  });

  test("it steps through the algorithm, with both discards in words", async () => {
    const { part, textOf } = await open();
    await part("source").selectOption("creek");
    await part("steps").check();
    const steps = [await textOf("facts")];
    while (!steps.at(-1).includes("is optimal") && steps.length < 20) {
      await part("next").click();
      steps.push(await textOf("facts"));
    }
    for (const words of [
      "Halve the leader tree",
      "Discard near",
      "Discard far",
      "weight at distance",
      "is optimal",
    ]) {
      expect(steps.join()).toContain(words);
    }
  });

  test("it reads the formats that need a parser library, and names stay text", async () => {
    const { page, part, textOf } = await open();
    await part("source").selectOption("files");
    const name = "<img src=x>";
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
        '<graphml><graph><edge source="a" target="&lt;img src=x>"/><edge source="c" target="&lt;img src=x>"/></graph></graphml>',
    };
    for (const [file, content] of Object.entries(files)) {
      await part("network").setInputFiles({
        name: file,
        mimeType: "text/plain",
        buffer: Buffer.from(content),
      });
      expect([await textOf("problems"), await textOf("notes"), await textOf("facts")]).toEqual([
        "",
        expect.stringContaining(file),
        expect.stringContaining(`at ${name}`),
      ]);
    }
    expect(await page.locator(".playground img").count()).toBe(0);
  });

  test("a dropped file gets the command's error, and its flag mends it", async () => {
    const { page, part, textOf } = await open();
    const ring = "from,to\na,b\nb,c\nc,a";
    await page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "ring.csv"));
      document.querySelector(".playground").dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, ring);
    expect(await textOf("problems")).toContain("ring.csv, line 4: this edge closes a cycle");
    await page.getByText("How to read them").click();
    await part("spanningTree").check();
    expect([await textOf("problems"), await textOf("notes")]).toEqual([
      "",
      expect.stringContaining("Dropped 1 edge"),
    ]);
  });

  test("100,000 nodes are solved in the worker, while the page goes on", async () => {
    const { page, part, textOf } = await open();
    const framesWhileBusy = await page.evaluate(async () => {
      const source = document.querySelector("[name=source]");
      source.value = "forest";
      source.dispatchEvent(new Event("change", { bubbles: true }));
      let frames = 0;
      for (; document.querySelector(".playground").ariaBusy === "true"; frames++)
        await new Promise(requestAnimationFrame);
      return frames;
    });
    expect([framesWhileBusy > 1, page.workers().length]).toEqual([true, 1]);
    expect(await textOf("notes")).toContain("100,000 nodes");
    await part("source").selectOption("generate");
    expect(await textOf("notes")).toContain("200 nodes");
  });

  test("the downloads are the picture, and the command's JSON", async () => {
    const { page, part } = await open();
    const downloaded = async (name) => {
      const [download] = await Promise.all([page.waitForEvent("download"), part(name).click()]);
      return readFileSync(await download.path(), "utf8");
    };
    expect(await downloaded("svg")).toMatch(/^<svg[^]*Harbour/);
    expect(JSON.parse(await downloaded("json"))).toEqual(
      workspace().json("solve valley.json --alpha 7"),
    );
  });

  test("it fits a phone, in dark mode", async () => {
    const { page } = await open({ viewport: { width: 360, height: 740 }, colorScheme: "dark" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.locator("[data-part=map] > svg > rect").first().getAttribute("fill")).toBe(
      "#1b1b1f",
    );
  });
});
