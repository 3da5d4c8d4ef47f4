import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { workspace } from "../../../cli/test/support.ts";
import { FORMATS, homes, MARKUP, shapefile, shops, streets } from "./samples.ts";

/** Opens a file of each format, and holds the plan against the command's. */
export async function openEveryFormat({ part, textOf, choose, view, saved }) {
  for (const [line, files] of Object.entries(FORMATS)) {
    await part("example").selectOption("valley");
    await choose(files);
    expect([line, await textOf("problems")]).toEqual([line, ""]);
    await view("plan");
    expect(JSON.parse(await saved("json")), line).toEqual(
      workspace(files).json(`plan ${line} --sites 2`),
    );
  }
}

/** The user's own files. */
export function fileTests(open) {
  test("it takes every format that the command does, with cycles", async () => {
    await openEveryFormat(await open());
  });

  test("on OpenStreetMap's streets, the way to travel is on offer", async () => {
    const { part, choose, saved } = await open();
    const files = FORMATS["town.osm"];
    await choose(files);
    const byCar = JSON.parse(await saved("json"));
    await part("travel").selectOption("on foot");
    const onFoot = JSON.parse(await saved("json"));
    expect(onFoot).toEqual(workspace(files).json("plan town.osm --sites 2 --travel walk"));
    expect(onFoot).not.toEqual(byCar);
  });

  test("a failed load leaves no answer, and its buttons mend it and can be undone", async () => {
    const { page, part, textOf, drop, press } = await open();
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
    const { page, textOf, choose, press } = await open();
    await choose({ "pipes.csv": "from,to,alpha,beta\na,b,1,5\nb,c,2,6" });
    expect(await textOf("alpha-change")).toContain("α was 7, and is now 0.");
    await press("Length column");
    await page.keyboard.type("beta\n");
    expect([await textOf("problems"), await textOf("in-force")]).toEqual([
      "",
      "Length column: beta ×",
    ]);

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
    expect(await textOf("unused")).toContain("shops.shp");
    await page.getByLabel("What shops.shp holds").selectOption("Rival's sites");
    expect(await textOf("facts")).toMatch(/Sites today\s+0 yours, 1 the rival's/);
    expect([await textOf("unused"), await textOf("length-unit")]).toEqual(["", "ft"]);
    const expected = workspace({ ...homes, ...shops, ...streets }).json(
      "plan streets.shp --nodes homes.shp --theirs shops.shp --unit-demands --sites 2",
    );
    expect(JSON.parse(await saved("json"))).toEqual(expected);
    expect(JSON.parse(await saved("geojson")).type).toBe("FeatureCollection");

    await choose({ "streets.zip": zipSync(streets) });
    await drop({ "candidates.shp": shops["shops.shp"], "candidates.dbf": shops["shops.dbf"] });
    expect(await textOf("headline")).toContain("open 1 site, at Corner.");
    expect(await part("layers").locator("li").count()).toBe(2);
  });

  test("layers may come in any order, and are kept with their network", async () => {
    const { page, textOf, drop, choose, press, view } = await open();
    await drop(homes);
    expect(await textOf("problems")).toContain("No file is the network yet");
    await choose(streets);
    await press("Unit demands");
    await view("site");
    expect(await textOf("headline")).toContain("of 3.");
    await page.getByLabel("Remove homes.shp").click();
    expect(await textOf("headline")).toContain("of 4.");
    await choose({ "other.csv": "from,to\na,b" });
    expect([await textOf("headline"), await textOf("in-force")]).toEqual([
      expect.stringContaining("of 2."),
      "",
    ]);
  });

  test("the user's files stay in the menu while an example is shown", async () => {
    const { part, textOf, choose, press } = await open();
    await choose({ "lane.csv": "from,to\na,b\nb,c" });
    await press("Watch the algorithm on a tree");
    await part("example").selectOption("Your files");
    expect(await textOf("headline")).toContain("Best site: b.");
  });

  test("names stay text", async () => {
    const { page, part, textOf, choose, centreOf, view, saved } = await open();
    await choose({ [`${MARKUP}.csv`]: `from,to\na,"${MARKUP}"\n"${MARKUP}",c` });
    await page.mouse.move(...(await centreOf(".star")));
    for (const name of ["layers", "facts", "tip"]) expect(await textOf(name)).toContain(MARKUP);
    await view("plan");
    await part("site").pressSequentially(`${MARKUP}\n`);
    expect(await textOf("site-list")).toContain(MARKUP);
    expect(await saved("report")).not.toContain("<img");
    await choose({ "bad.csv": `from,to,length\na,b,"${MARKUP}"\nb,c,1\nc,d,2` });
    expect(await textOf("problems")).toContain(MARKUP);
    expect(await page.locator(".playground img").count()).toBe(0);
  });
}
