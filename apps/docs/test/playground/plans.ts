import { expect, test } from "vitest";
import { workspace } from "../../../cli/test/support.ts";
import { FORMATS, OTTERBY } from "./samples.ts";

const ids = (sites) => sites.map(({ node }) => node).sort();
const percentages = (text) => text.match(/[\d.]+%/g);

/** Plans of several sites, and the map that they are edited on. */
export function planTests(open) {
  test("it opens on the best plan for a town, which is the command's", async () => {
    const { page, part, textOf, saved } = await open();
    const command = workspace();
    const line = `plan ${OTTERBY} --sites 3 --rival-sites 2`;
    const [decision, outcome, , , ...stages] = command.run(line).stdout.split("\n");
    expect(await textOf("headline")).toBe(`${decision} ${outcome}`);
    expect(percentages(await textOf("shares"))).toEqual(percentages(stages.slice(0, 3).join()));
    expect(await textOf("site-list")).toMatch(/^1\s+corner of \w+ \w+ and /);
    for (const seen of [page.locator("h1"), part("map"), part("shares"), part("report")]) {
      const { y, height } = await seen.boundingBox();
      expect(y + height).toBeLessThanOrEqual(800);
    }

    await part("sites").fill("2");
    await part("rivalSites").fill("1");
    await part("gain").selectOption("Lose the least demand to the rival");
    await part("alpha").fill("0.5");
    await part("reach").fill("4");
    await part("bothWays").check();
    expect(JSON.parse(await saved("json"))).toEqual(
      command.json(`plan ${OTTERBY} --sites 2 --gain simpson --alpha 0.5 --reach 4 --both-ways`),
    );
  });

  test("clicks make a plan of your own, which is compared with the best", async () => {
    const { page, part, textOf, saved, centreOf, press } = await open();
    const best = JSON.parse(await saved("json"));
    const bestShare = percentages(await textOf("shares")).at(-2);
    const { node } = best.leader[0];
    const place = await centreOf(`[data-site=new][data-node=${node}]`);
    await page.mouse.move(...place);
    expect(await textOf("tip")).toContain("Click to remove this site");
    await page.mouse.click(...place);
    const own = JSON.parse(await saved("json"));
    expect(ids(own.leader)).toEqual(ids(best.leader.slice(1)));
    const ownShare = percentages(await textOf("shares")).at(-2);
    const gap = (parseFloat(bestShare) - parseFloat(ownShare)).toFixed(1);
    expect(await textOf("comparison")).toMatch(
      new RegExp(`2 sites\\s+${ownShare}[^]*3 sites\\s+${bestShare}[^]*behind by ${Number(gap)}%`),
    );

    await page.getByRole("radio", { name: /^Best plan/ }).check();
    expect(JSON.parse(await saved("json"))).toEqual(best);
    await page.getByRole("radio", { name: /^Your choice/ }).check();
    await page.mouse.click(...(await centreOf(`[data-site=candidate][data-node=${node}]`)));
    expect(await textOf("difference")).toBe("Your choice is as good as the best plan.");

    await press(/^Remove corner of/);
    await press("You open: 2");
    expect(await textOf("best-title")).toBe("Best plan, 2 sites");
    await press("Reset");
    expect([await textOf("headline"), await part("comparison").isVisible()]).toEqual([
      expect.stringContaining("Best plan: open 2 sites"),
      false,
    ]);
  });

  test("clicks add and remove the sites of today, and the shares follow", async () => {
    const { page, part, textOf, saved, centreOf } = await open();
    await part("sites").fill("1");
    const today = async () => parseFloat(percentages(await textOf("shares"))[0]);
    const before = await today();
    await page.getByRole("radio", { name: "The rival's" }).check();
    await page.mouse.click(...(await centreOf("[data-site=theirs]")));
    const withoutRival = await today();
    await page.getByRole("radio", { name: "Yours today" }).check();
    await page.mouse.click(...(await centreOf("[data-site=theirs]")));
    expect(withoutRival).toBeGreaterThan(before);
    expect(await today()).toBeGreaterThan(withoutRival);
    const { yours, theirs } = JSON.parse(await saved("json"));
    expect([yours.length, theirs.length]).toEqual([3, 2]);
  });

  test("a plan can be made by keyboard alone, also without a map", async () => {
    const { page, part, textOf, choose } = await open();
    await part("choose").focus();
    await page.keyboard.press("Enter");
    const isOnMap = () => part("map").evaluate((map) => map === document.activeElement);
    for (let tabs = 0; tabs < 5 && !(await isOnMap()); tabs++) await page.keyboard.press("Tab");
    for (let steps = 0; steps < 20 && !/Press Enter to add/.test(await textOf("tip")); steps++)
      await page.keyboard.press("ArrowRight");
    const [corner] = /^corner of [^(]*\w/.exec(await textOf("tip"));
    await page.keyboard.press("Enter");
    expect(await textOf("headline")).toContain(`Your plan: open 1 site, at the ${corner}.`);

    await choose(FORMATS["matrix.csv --distances --nodes users.csv"]);
    await textOf("headline");
    await part("choose").press("Enter");
    await part("site").pressSequentially("Depot\n");
    expect(await textOf("headline")).toContain("Your plan: open 1 site, at Depot.");
  });

  test("the wheel zooms about the pointer, and a drag pans without placing a site", async () => {
    const { page, part, textOf, centreOf, drag } = await open();
    const headline = await textOf("headline");
    const shop = () => centreOf("[data-site=theirs]");
    const expectShopAt = async (x, y) => {
      const [atX, atY] = await shop();
      expect(Math.hypot(atX - x, atY - y)).toBeLessThan(3);
    };
    const [x, y] = await shop();
    await page.mouse.move(x + 30, y - 20);
    await page.mouse.wheel(0, -500);
    await page.locator(".map.zoomed").waitFor();
    await expectShopAt(x - 30, y + 20);
    await drag([x, y], 60, -40);
    await expectShopAt(x + 30, y - 20);
    await part("fit").click();
    await expectShopAt(x, y);
    expect(await textOf("headline")).toBe(headline);
  });

  test("a long search shows the best so far, and stopping keeps it", async () => {
    const { part, textOf, saved } = await open();
    await part("timeLimit").fill("");
    await part("rivalSites").fill("8");
    await part("sites").fill("15");
    await part("headline").getByText("Best plan so far: open 15 sites").waitFor();
    expect(await part("progress").textContent()).toMatch(/best so far: you have [\d.]+%/);
    await part("stop").click();
    expect(await textOf("remarks")).toContain("The search was stopped");
    const { leader, proven } = JSON.parse(await saved("json"));
    expect([leader.length, proven]).toEqual([15, false]);
    // What is a button on the page is a flag in the report.
    expect(await saved("report")).toContain("raise --time-limit.");

    await part("again").click();
    await part("stop").waitFor();
    await part("sites").fill("1");
    await part("rivalSites").fill("1");
    expect(await textOf("headline")).toMatch(/^Best plan: open 1 site/);
  });

  test("too many sites get a message, and fewer bring the map back", async () => {
    const { page, part, textOf } = await open();
    await part("sites").fill("99");
    expect(await textOf("problems")).toContain("41");
    // With no plan on the map, a site is added to those of the file.
    await page.getByRole("radio", { name: "The rival's" }).check();
    await part("site").pressSequentially("3.01,2.02\n");
    await part("sites").fill("1");
    expect([await textOf("problems"), await part("map").isVisible()]).toEqual(["", true]);
    expect(await textOf("facts")).toContain("2 yours, 4 the rival's");
  });

  test("it saves the report, and the picture as PNG", async () => {
    const { page, textOf, saved } = await open();
    const report = await saved("report");
    expect(report).toMatch(/^<!doctype html>/i);
    expect(report).toContain(/keep at least [\d.]+%/.exec(await textOf("headline"))[0]);
    expect(report).toMatch(/treeloc plan streets.geojson .*--sites 3 --rival-sites 2/);

    const png = await saved("png", "base64");
    const picture = await page.evaluate(async (png) => {
      const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return { width: image.width, hasYourBlue: new Uint32Array(data.buffer).includes(0xffb27200) };
    }, png);
    expect([atob(png).slice(1, 4), picture]).toEqual(["PNG", { width: 2000, hasYourBlue: true }]);
  });

  test("it fits a phone in dark mode, with the shares right below the map", async () => {
    const device = { viewport: { width: 390, height: 844 }, colorScheme: "dark", hasTouch: true };
    const { page, part, textOf, centreOf } = await open({ device });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await part("legend").locator("rect").first().getAttribute("fill")).toBe("#1b1b1f");
    const map = await part("map").boundingBox();
    await page.touchscreen.tap(...(await centreOf("[data-site=candidate]")));
    expect(await textOf("headline")).toContain("Your plan: open 4 sites");
    expect(await part("map").boundingBox()).toEqual(map);
    expect((await part("shares").boundingBox()).y - map.y - map.height).toBeLessThan(20);
  });
}
