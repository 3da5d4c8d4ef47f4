import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { workspace } from "../../../cli/test/support.ts";
import { FORMATS, homes, MARKUP, sample, shapefile, shops, streets } from "./samples.ts";

/** Opens a file of each format, and holds the plan against the command's. */
export async function openEveryFormat({ textOf, open, view, result, command }) {
  for (const [line, files] of Object.entries(FORMATS)) {
    await open(files);
    expect([line, await textOf("problems")]).toEqual([line, ""]);
    await view("plan");
    expect(await command(), line).toContain(`treeloc plan ${line.split(" ")[0]} `);
    expect(await result(), line).toEqual(
      workspace(files).json(`plan ${line} --sites 2 --goal market`),
    );
  }
}

/** The user's own files. */
export function fileTests(start) {
  test("it takes every format that the command does, with cycles", async () => {
    await openEveryFormat(await start());
  });

  test("on OpenStreetMap's streets, the way to travel is on offer", async () => {
    const { part, open, saved } = await start();
    const files = FORMATS["town.osm"];
    await open(files);
    const byCar = JSON.parse(await saved("json"));
    await part("travel").selectOption("on foot");
    const onFoot = JSON.parse(await saved("json"));
    expect(onFoot).toEqual(
      workspace(files).json("plan town.osm --sites 2 --goal market --travel walk"),
    );
    expect(onFoot).not.toEqual(byCar);
  });

  test("a failed load leaves no answer, and its buttons mend it and can be undone", async () => {
    const { page, part, textOf, drop, press } = await start();
    const expectNoAnswer = async () => {
      for (const name of ["map-sheet", "chart", "headline", "shares", "facts", "remarks"])
        expect(await part(name).innerHTML()).toBe("");
      expect(await part("downloads").isVisible()).toBe(false);
    };
    await drop({ "parts.csv": "from,to,length\na,b,1\nb,c,2\nc,a,3\nx,y,1" });
    expect(await textOf("problems")).toContain("Largest component");
    expect(await page.locator(".playground").innerText()).not.toMatch(/--|`|largestComponent/);
    await part("alpha").fill("1");
    await textOf("problems");
    await expectNoAnswer();

    await press("Largest component");
    expect([await textOf("problems"), await textOf("in-force")]).toEqual([
      "",
      "Largest component ×",
    ]);
    expect(await textOf("headline")).toContain("Best plan");
    await press("Undo Largest component");
    expect(await textOf("problems")).toContain("Largest component");
    await expectNoAnswer();
  });

  test("a remedy gives its value, or points at the field to fill", async () => {
    const { page, textOf, open, press } = await start();
    await open({ "pipes.csv": "from,to,alpha,beta\na,b,1,5\nb,c,2,6" });
    // The example's α of 7 is in another unit, and stays with the example.
    expect(await page.inputValue("[name=alpha]")).toBe("0");
    await press("Length column");
    await page.keyboard.type("beta\n");
    expect([await textOf("problems"), await textOf("in-force")]).toEqual([
      "",
      "Length column: beta ×",
    ]);

    await open(shapefile("gap", 3, [[[0, 0, 100, 0]], [[102, 0, 200, 0]]], ["a", "b"]));
    await press(/^Join gaps up to: 2/);
    expect([await textOf("problems"), await textOf("headline")]).toEqual([
      "",
      expect.stringContaining("Best site"),
    ]);
  });

  test("it reads shapefiles, loose or zipped, with layers of points", async () => {
    const { page, part, textOf, drop, open, press, saved } = await start();
    await drop({ ...homes, ...shops, ...streets });
    await press("Unit demands");
    expect(await textOf("unused")).toContain("shops.shp");
    await page.getByLabel("What shops.shp holds").selectOption("Rival's sites");
    expect(await textOf("facts")).toMatch(/Sites today\s+0 yours, 1 the rival's/);
    const unit = await page.locator("[name=alpha] + output").innerText();
    expect([await textOf("unused"), unit]).toEqual(["", "ft"]);
    const expected = workspace({ ...homes, ...shops, ...streets }).json(
      "plan streets.shp --nodes homes.shp --theirs shops.shp --unit-demands --sites 2 --goal market",
    );
    expect(JSON.parse(await saved("json"))).toEqual(expected);
    expect(JSON.parse(await saved("geojson")).type).toBe("FeatureCollection");

    await open({ "streets.zip": zipSync(streets) });
    await drop({ "candidates.shp": shops["shops.shp"], "candidates.dbf": shops["shops.dbf"] });
    expect(await textOf("headline")).toContain("open 1 site, at Corner.");
    expect(await part("layers").locator("li").count()).toBe(2);
  });

  test("layers may come in any order, and are kept with their network", async () => {
    const { page, textOf, open, press, view } = await start();
    await open(homes);
    expect(await textOf("problems")).toContain("No file is the network yet");
    await open(streets);
    await press("Unit demands");
    await view("site");
    expect(await textOf("headline")).toContain("of 3.");
    await page.getByLabel("Remove homes.shp").click();
    expect(await textOf("headline")).toContain("of 4.");
    await open({ "other.csv": "from,to\na,b" });
    expect([await textOf("headline"), await textOf("in-force")]).toEqual([
      expect.stringContaining("of 2."),
      "",
    ]);
  });

  test("the user's files stay in the menu while an example is shown", async () => {
    const { part, textOf, open, press } = await start();
    await open({ "lane.csv": "from,to\na,b\nb,c" });
    await press("Watch the algorithm on a tree");
    await part("example").selectOption("Your files: lane.csv");
    expect(await textOf("headline")).toContain("Best site: b.");
  });

  test("places that come after their city get a row, and wait for their role", async () => {
    const { open, drop, roles, textOf, setRole, result } = await start();
    const city = sample("town.osm.pbf");
    const people = { "sample.csv": "lon,lat,residents\n0.002,0.001,5\n-0.001,0,8" };
    await open(city);
    const headline = await textOf("headline");
    await drop(people);
    await drop({ "places.gpkg": sample("homes.gpkg")["homes.gpkg"] });
    expect(await roles()).toEqual({
      "town.osm.pbf": "network",
      "sample.csv": "",
      "places.gpkg": "",
    });
    expect(await textOf("headline")).toBe(headline);
    expect(await textOf("unused")).toContain("sample.csv is not used yet.");
    await setRole("sample.csv", "Users");
    expect(await result()).toEqual(
      workspace({ ...city, ...people }).json(
        "plan town.osm.pbf --nodes sample.csv --sites 2 --goal market",
      ),
    );
  });

  test("a file's options go with it, and come back with it", async () => {
    const { open, drop, press, textOf, result, unfold, click, roles } = await start();
    const road = { "road.csv": "from,to\na,b\nb,c" };
    const total = async () => Object.values((await result()).demand).reduce((a, b) => a + b);
    await open({ ...road, "homes.csv": "id,population,households\na,5,1\nb,6,2\nc,7,3" });
    expect(await roles()).toEqual({ "road.csv": "network", "homes.csv": "nodes" });
    await unfold("reading");
    await click("unitDemands");
    expect([await textOf("in-force"), await total()]).toEqual(["Unit demands ×", 3]);
    await press("Remove homes.csv");
    await drop({ "users.csv": "id,demand\na,100\nc,20" });
    expect([await textOf("in-force"), await total()]).toEqual(["", 120]);
    await press("Undo");
    await press("Undo");
    expect([await textOf("in-force"), await total()]).toEqual(["Unit demands ×", 3]);
    await press("Redo");
    expect(await textOf("in-force")).toBe("");
  });

  test("the content of a file decides what it is, and in doubt the page asks", async () => {
    const { open, roles, textOf, setRole } = await start();
    await open({ "road_distances.csv": "from,to,distance\na,b,4\nb,c,2\nc,d,3\nd,a,1\nd,e,2" });
    expect(await roles()).toEqual({ "road_distances.csv": "network" });
    await open({ "sf.csv": ",Depot,Mill,Quay\nu1,3,5,9\nu2,,2,4\nu3,8,6,1" });
    expect(await roles()).toEqual({ "sf.csv": "distances" });
    expect(await textOf("headline")).toMatch(/^Best plan: open 2 sites/);

    const pairs = [0, 1, 2, 3, 4].flatMap((a) =>
      [0, 1, 2, 3, 4].slice(a + 1).map((b) => [a, b, a + b]),
    );
    await start();
    await open({ "streets.csv": `from,to,km\n${pairs.join("\n")}` });
    expect(await roles()).toEqual({ "streets.csv": "" });
    expect(await textOf("unused")).toContain("It could be a network or a table of distances.");
    await setRole("streets.csv", "Network");
    expect([await textOf("unused"), await textOf("problems")]).toEqual(["", ""]);
  });

  test("another network leaves the earlier work in the menu, or takes its place", async () => {
    const { open, drop, roles, press, select, textOf } = await start();
    const first = { "road.csv": "network", "homes.csv": "nodes" };
    await open({ "road.csv": "from,to\na,b", "homes.csv": "id,demand\na,5\nb,6" });
    await drop({ "lane.csv": "from,to\na,b\nb,c" });
    expect(await roles()).toEqual({ "lane.csv": "network" });
    await press("Put it in the place of road.csv");
    expect(await roles()).toEqual({ "lane.csv": "network", "homes.csv": "nodes" });
    expect(await textOf("headline")).toContain("of 11.");
    await press("Undo");
    await select("example", "Your files: road.csv");
    expect(await roles()).toEqual(first);
  });

  test("a reading that changes the unit of the lengths says which rules it touches", async () => {
    const { page, part, textOf, open, unfold, press, type } = await start();
    await open(sample("town.osm"));
    await type("alpha", "0.5");
    await type("reach", "4");
    await unfold("reading");
    await part("measure").check();
    expect(await textOf("unit-change")).toMatch(
      /^Lengths are now in m\. Farthest trip is still 4, which you set in min\. Tolerance α is still 0.5/,
    );
    await type("reach", "2000");
    // At once, so that the last keys have not been stored yet.
    await page.reload();
    expect(await textOf("unit-change")).toMatch(/^Lengths are now in m\. Tolerance α is still 0.5/);
    await press("Keep the numbers");
    expect(await textOf("unit-change")).toBe("");
  });

  test("the sites of a distance table can be clicked, if its files say where they are", async () => {
    const { page, open, centreOf, textOf } = await start();
    await open({
      "matrix.csv": ",Depot,Mill,Quay\nu1,3,5,9\nu2,7,2,4\nu3,8,6,1",
      "users.csv": "id,population,lon,lat\nu1,10,9,50\nu2,20,9.1,50.1\nu3,40,9.2,50",
      "candidates.csv": "id,lon,lat\nDepot,9,50.05\nMill,9.1,50.05\nQuay,9.2,50.05",
    });
    await page.mouse.click(...(await centreOf("[data-site=new]")));
    expect(await textOf("headline")).toContain("Your plan: open 1 site");
    await page.mouse.click(...(await centreOf("[data-site=candidate]")));
    expect(await textOf("headline")).toContain("Your plan: open 2 sites");
  });

  test("names stay text", async () => {
    const { page, part, textOf, open, drop, centreOf, view, saved } = await start();
    await drop({ [`${MARKUP}.csv`]: `from,to\na,"${MARKUP}"\n"${MARKUP}",c` });
    await page.mouse.move(...(await centreOf(".star")));
    for (const name of ["layers", "facts", "tip"]) expect(await textOf(name)).toContain(MARKUP);
    await view("plan");
    await part("site").pressSequentially(`${MARKUP}\n`);
    expect(await textOf("site-list")).toContain(MARKUP);
    expect(await saved("report")).not.toContain("<img");
    await open({ "bad.csv": `from,to,length\na,b,"${MARKUP}"\nb,c,1\nc,d,2` });
    expect(await textOf("problems")).toContain(MARKUP);
    expect(await page.locator(".playground img").count()).toBe(0);
  });
}
