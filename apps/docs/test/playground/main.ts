import { expect, test } from "vitest";
import { workspace } from "../../../cli/test/support.ts";
import { FORMATS, namesOf, OTTERBY, otterbyFiles, percentages } from "./samples.ts";

/** What must work in every browser. */
export function mainTests(open) {
  test("it opens on the best plan for a town, which is the command's", async () => {
    const { textOf, result, saved } = await open();
    const command = workspace();
    const line = `plan ${OTTERBY} --sites 3 --rival-sites 2 --goal market`;
    const [decision, outcome, , , ...stages] = command.run(line).stdout.split("\n");
    expect(await textOf("headline")).toBe(`${decision} ${outcome}`);
    expect(percentages(await textOf("shares"))).toEqual(percentages(stages.slice(0, 4).join()));
    expect(await result()).toEqual(command.json(line));
    expect((await saved("png", "latin1")).slice(1, 4)).toBe("PNG");
  });

  test("files, rules and sites survive a reload, a visit to the manual and an example", async () => {
    const user = await open("valley");
    const { page, textOf, type, press, roles, valueOf, select, centreOf } = user;
    await user.open(otterbyFiles("streets.geojson", "candidates.csv"));
    await user.drop(otterbyFiles("shops.csv"));
    await user.unfold("reading");
    await type("maxSnap", "500\n");
    await type("alpha", "0.25");
    await press("Clear");
    await page.mouse.click(...(await centreOf("[data-site=candidate]")));
    await press("Zoom in");
    const look = async () => ({
      problems: await textOf("problems"),
      words: await Promise.all(["headline", "site-list", "in-force", "unused"].map(textOf)),
      fields: [await valueOf("alpha"), await valueOf("maxSnap")],
      roles: await roles(),
      site: await page.$$eval("[data-site=new] path", (marks) => marks[0]?.getAttribute("d")),
    });
    const before = await look();
    expect(before.site).toMatch(/^M/);
    expect(before.words).toEqual([
      expect.stringContaining("Your plan: open 1 site"),
      expect.stringContaining("corner of"),
      "Snap limit: 500 ×",
      expect.stringContaining("shops.csv"),
    ]);

    await page.reload();
    expect(await look()).toEqual(before);
    await page.click('.playground a[href="./gains.html"]');
    await page.waitForSelector(".vp-doc h1");
    // The manual's outline throws if its page goes before its first frame.
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn, 150))),
    );
    await page.evaluate(() => history.back());
    expect(await look()).toEqual(before);
    await select("example", "town");
    expect(await valueOf("alpha")).toBe("0.5");
    await select("example", "Your files");
    expect(await look()).toEqual(before);

    await press("Start again");
    expect(await page.$eval("[name=example]", (menu) => menu.textContent)).not.toContain(
      "Your files",
    );
    await press("Undo starting again");
    expect(await look()).toEqual(before);
  });

  test("a mended file replaces the old one, which can be undone", async () => {
    const { drop, textOf, roles, press } = await open("valley");
    await drop({ "road.csv": "from,to,length\na,b,1\nb,c,far\nc,d,2" });
    expect(await textOf("problems")).toContain('"far"');
    await drop({ "road.csv": "from,to,length\na,b,1\nb,c,5\nc,d,2" });
    expect([await textOf("problems"), await roles()]).toEqual(["", { "road.csv": "network" }]);
    expect(await textOf("headline")).toContain("Best site");
    expect(await textOf("news")).toContain("road.csv replaces the earlier file.");
    await press("Undo adding road.csv");
    expect(await textOf("problems")).toContain('"far"');
  });

  test("sites placed by hand stay through a new file, another reading and the best plan", async () => {
    const user = await open();
    const { page, type, press, tool, result, centreOf } = user;
    await press("Clear");
    await user.settled();
    for (const name of ["Lot 1", "3.01,2.02"]) await type("site", `${name}\n`).then(user.settled);
    const places = async () => {
      await user.settled();
      const titles = (names) => names.map(({ title }) => title).sort();
      return page.$$eval(".site-list > ul > .leader > [title^=lon]", titles);
    };
    const before = await places();
    expect(before).toHaveLength(2);

    // Each point cuts a street, so the nodes get other ids.
    await user.drop({ "rival.csv": "name,lon,lat,sales_m2\nKiosk,3.0051,2.0101,50" });
    await user.setRole("rival.csv", "Rival's sites");
    await user.drop({ "homes.csv": "lon,lat,residents\n3.00054,2.00809,27\n3.03,2.02,9" });
    expect(await places()).toEqual(before);
    await user.click("bothWays");
    expect(await places()).toEqual(before);

    await user.plan("best");
    await tool("leader");
    await page.mouse.click(...(await centreOf("[data-site=new]")));
    expect(await places()).toEqual(expect.arrayContaining(before));
    expect(namesOf((await result()).leader)).toContain("Lot 1");
  });

  test("a count that is empty or no whole number gets a message, and the answer fades", async () => {
    const { type, textOf, isFaded, page } = await open();
    const canSave = () => page.$eval("[data-part=downloads]", ({ inert }) => !inert);
    for (const [typed, fault] of [
      ["", "empty"],
      ["2.5", "2.5"],
      ["1e", "no number"],
    ]) {
      await type("sites", typed);
      expect(await textOf("faults")).toBe(`You open is ${fault}. Give a whole number, 0 or more.`);
      expect([await isFaded(), await canSave(), await textOf("status")]).toEqual([true, false, ""]);
    }
    await type("sites", "1");
    expect([await textOf("faults"), await isFaded(), await canSave()]).toEqual(["", false, true]);
    expect(await textOf("headline")).toContain("open 1 site");
  });

  test("it reads a GeoPackage and an extract, whose readers are loaded on demand", async () => {
    const user = await open("valley");
    for (const name of ["town.gpkg", "town.osm.pbf"]) {
      await user.open(FORMATS[name]);
      await user.view("plan");
      expect(await user.result()).toEqual(
        workspace(FORMATS[name]).json(`plan ${name} --sites 2 --goal market`),
      );
    }
  });
}
