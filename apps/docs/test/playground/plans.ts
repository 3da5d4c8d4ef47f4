import { expect, test } from "vitest";
import { workspace } from "../../../cli/test/support.ts";
import { FORMATS, namesOf, OTTERBY, otterbyFiles, percentages } from "./samples.ts";

/** Plans of several sites, and the map that they are edited on. */
export function planTests(open) {
  test("the first screen has the question, the map and the shares, and its rules are the command's", async () => {
    const { page, part, textOf, result } = await open();
    for (const seen of [page.locator("h1"), part("map"), part("shares"), part("report")]) {
      const { y, height } = await seen.boundingBox();
      expect(y + height).toBeLessThanOrEqual(800);
    }
    for (const folded of ["budget", "alternatives", "exclusive", "gravity"])
      expect(await part(folded).isVisible()).toBe(false);
    expect(await textOf("site-list")).toMatch(/^1\s+Lot \d+/);

    await part("sites").fill("2");
    await part("rivalSites").fill("1");
    await part("gain").selectOption("Lose the least demand to the rival");
    await part("alpha").fill("0.5");
    await part("reach").fill("4");
    await part("bothWays").check();
    expect(await result()).toEqual(
      workspace().json(
        `plan ${OTTERBY} --sites 2 --gain simpson --alpha 0.5 --reach 4 --both-ways`,
      ),
    );
  });

  test("clicks make a plan of your own, which is compared with the best", async () => {
    const { page, part, textOf, result, centreOf, press, plan } = await open();
    const best = await result();
    const bestShare = percentages(await textOf("shares")).at(-2);
    const [first, ...others] = best.leader;
    const place = await centreOf(`[data-site=new][data-node=${first.node}]`);
    await page.mouse.move(...place);
    expect(await textOf("tip")).toContain("Click to remove this site");
    await page.mouse.click(...place);
    expect(namesOf((await result()).leader)).toEqual(namesOf(others));
    expect(await part("sites").inputValue()).toBe("2");

    await part("site").pressSequentially("Lot 1\n");
    const ownShare = percentages(await textOf("shares")).at(-2);
    expect(await textOf("comparison")).toMatch(
      new RegExp(`Your choice\\s+${ownShare}[^]*Best plan\\s+${bestShare}`),
    );
    const [, gap] = /is better by .* \(([\d.]+) points?\)/.exec(await textOf("headline"));
    expect(Math.abs(parseFloat(bestShare) - parseFloat(ownShare) - gap)).toBeLessThan(0.11);
    expect(await textOf("status")).toMatch(/^Not the best plan/);
    await plan("best");
    expect(namesOf((await result()).leader)).toEqual(namesOf(best.leader));
    await plan("own");

    await press("Remove Lot 1");
    await page.mouse.click(...(await centreOf(`[data-site=candidate][data-node=${first.node}]`)));
    expect(await textOf("headline")).toContain("No plan of 3 sites is better.");
    await press("Reset");
    expect([await textOf("headline"), await part("comparison").isVisible()]).toEqual([
      expect.stringContaining("Best plan: open 3 sites"),
      false,
    ]);
    await press("Undo resetting the sites");
    expect(await textOf("headline")).toContain("Your plan: open 3 sites");
  });

  test("sites that are no candidates may beat the best plan, and the page says why", async () => {
    const user = await open("valley");
    await user.open({ "road.csv": "from,to\na,b\nb,c\nc,d\nd,e", "candidates.txt": "a\ne" });
    await user.view("plan");
    await user.press("Clear");
    await user.type("site", "c\n");
    expect(await user.textOf("headline")).toContain(
      "That beats every plan of 1 site among your candidates, which do not include all of these.",
    );
    expect(await user.textOf("status")).not.toMatch(/^Not/);
  });

  test("the site box takes the names that the page shows, and warns of swapped coordinates", async () => {
    const { page, part, textOf, result, press, type, tool, centreOf } = await open();
    await page.mouse.move(...(await centreOf("[data-site=candidate]")));
    await textOf("tip");
    const shown = await part("tip").locator("strong").innerText();
    const { name, node } = (await result()).leader[0];
    const coordinates = await part("site-list")
      .locator("li > [title^=lon]")
      .first()
      .getAttribute("title");
    for (const typed of [name.toLowerCase(), coordinates]) {
      await press("Clear");
      await textOf("headline");
      await type("site", `${typed}\n`);
      expect((await result()).leader, typed).toMatchObject([{ name, node }]);
    }
    await type("site", `${shown}\n`);
    expect((await result()).leader).toHaveLength(2);

    await tool("theirs");
    await type("site", "3.01,2.02\n");
    await textOf("headline");
    const corner = await part("site-list")
      .getByText(/^corner of /)
      .first()
      .evaluate((name) => name.firstChild.data);
    await press("Undo");
    await textOf("headline");
    await type("site", `${corner}\n`);
    expect(await textOf("site-problem")).toBe("");
    expect(await part("site-list").textContent()).toContain(corner);

    const before = await result();
    await type("site", "2.02,3.01\n");
    expect(await textOf("site-problem")).toContain(
      "far off the map: the longitude comes first, as in 3.01,2.02.",
    );
    expect(await result()).toEqual(before);
  });

  test("clicks add and remove the sites of today, in every view, and the shares follow", async () => {
    const { page, part, textOf, result, centreOf, view } = await open();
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
    const { yours, theirs } = await result();
    expect([yours.length, theirs.length]).toEqual([3, 2]);
    await view("site");
    await textOf("headline");
    const marks = (side) => part("map").locator(`[data-site=${side}]`).count();
    expect([await marks("yours"), await marks("theirs")]).toEqual([3, 2]);
    expect(await result()).toMatchObject({ yours, theirs });
  });

  test("a plan can be made by keyboard alone, also without a map", async () => {
    const { page, part, textOf, open: openFiles } = await open();
    await part("choose").focus();
    await page.keyboard.press("Enter");
    const isOnMap = () => part("map").evaluate((map) => map === document.activeElement);
    for (let tabs = 0; tabs < 25 && !(await isOnMap()); tabs++)
      await page.keyboard.press("Shift+Tab");
    for (let steps = 0; steps < 20 && !/Press Enter to add/.test(await textOf("tip")); steps++)
      await page.keyboard.press("ArrowRight");
    const [, node] = /\((\w+)\)/.exec(await textOf("tip"));
    await page.keyboard.press("Enter");
    expect(await textOf("headline")).toContain("Your plan: open 1 site, at Lot ");
    expect(await part("map").locator("[data-site=new]").getAttribute("data-node")).toBe(node);

    await openFiles(FORMATS["matrix.csv --distances --nodes users.csv"]);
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
    const { part, textOf, saved, open: openFiles } = await open();
    await openFiles(otterbyFiles("streets.geojson"));
    await part("timeLimit").fill("");
    await part("rivalSites").fill("3");
    await part("sites").fill("15");
    await part("headline").getByText("Best plan so far: open 15 sites").waitFor();
    await part("progress")
      .getByText(/best so far: you have [\d.]+%/)
      .waitFor();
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

  test("a stop before the first result keeps the map", async () => {
    const { page, part, textOf, centreOf } = await open();
    // The first search of this page goes to a worker that never answers.
    const deaf = `{
      const Real = Worker;
      self.Worker = function () { self.Worker = Real; return { postMessage() {}, terminate() {} }; };
    }`;
    await page.route(
      /assets\/main-[^/]*\.js$/,
      async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: deaf + (await response.text()) });
      },
      { times: 1 },
    );
    await page.reload();
    await part("stop").click();
    expect(await textOf("headline")).toBe("The search was stopped before it had a first result.");
    expect([await textOf("shares"), await part("downloads").isVisible()]).toEqual(["", false]);
    await page.mouse.click(...(await centreOf("[data-site=candidate]")));
    expect(await textOf("headline")).toContain("Your plan: open 1 site");
  });

  test("too many sites get a message beside the bare map, and fewer bring the answer back", async () => {
    const { page, part, textOf } = await open();
    await part("sites").fill("99");
    expect(await textOf("problems")).toContain("41");
    expect([await textOf("headline"), await part("map").isVisible()]).toEqual(["", true]);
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
    expect(report).toMatch(/treeloc plan streets.geojson [^<]*--sites 3 --rival-sites 2/);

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
}
