import { describe, expect, test } from "vitest";
import { contentOf, read, refusal } from "./support.ts";

// All of the files in these tests are invented.
const notesOf = ({ notes }) => notes.join("\n");
const withNodes = (nodes, options) => read("a.csv", "from,to\n1,2\n2,3", { nodes, ...options });

describe("a column is told by its words", () => {
  test.each([
    "Beginning Node,Ending Node,Pipe length (ft)",
    "Start Node,Stop Node,Length of pipe",
    "US_MH,DS_MH,SHAPE__Length",
    "From Station,To Station,Road distance km",
    "Anfangsknoten,Endknoten,Leitungslänge",
    "von,bis,Entfernung",
    "node_i,node_j,cableLength",
    "init_node,term_node,length_3d",
  ])("%s", async (names) => {
    const reading = await read("a.csv", `${names},cost\na,b,4,1000`);
    expect(contentOf(reading).edges).toEqual(["a-b:4"]);
  });

  test.each([
    "Number of customers",
    "No. of households",
    "base_demand",
    "BASEDEMAND",
    "homes",
    "Einwohner",
    "Wärmebedarf",
    "Peak load (kW)",
    "customer_count",
    "pop2020",
    "Population served",
    "annual kWh",
  ])("%s beats size", async (name) => {
    const reading = await withNodes(`id,size,${name}\n1,150,7`);
    expect(contentOf(reading).nodes[0]).toBe("1=7");
  });

  test.each([
    "cumulative demand",
    "upstream_population",
    "Downstream customers",
    "demand_pattern",
    "load_id",
    "load factor",
    "population density",
    "Total population (per km²)",
    "customer",
    "reactive load",
    "pct_households",
  ])("%s is no demand", async (name) => {
    expect((await refusal(withNodes(`id,${name}\n1,7`))).message).toMatch(/name for the demand/);
  });

  test.each(["cum_length", "total length", "length_class", "DIST_DN_KM", "distance to outlet"])(
    "%s is no length",
    async (name) => {
      const { message } = await refusal(read("a.csv", `from,to,${name}\na,b,4`));
      expect(message).toMatch(/no column has a usual name for the length/);
    },
  );

  test.each(["start_date,end_date", "start time,end time", "from_elevation,to_elevation"])(
    "%s are no ends",
    async (names) => {
      const reading = await read("a.csv", `${names},Beginning Node,Ending Node,length\n1,2,a,b,4`);
      expect(contentOf(reading).edges).toEqual(["a-b:4"]);
    },
  );

  test("a name with the right words must stand over numbers", async () => {
    const reading = await withNodes("id,main load,value\n1,pump,7");
    expect(contentOf(reading).nodes[0]).toBe("1=7");
  });

  test("a parent by its words yields to the ends of an edge list", async () => {
    const reading = await read("a.csv", "from,to,parent code\na,b,x");
    expect(contentOf(reading).edges).toEqual(["a-b:1"]);
    expect(contentOf(await read("a.csv", "code,parent code\na,\nb,a")).edges).toEqual(["a-b:1"]);
  });
});

describe("a vague name", () => {
  test("is taken with a note that names the other numbers", async () => {
    expect(notesOf(await read("a.csv", "from,to,cost,minutes,kind\na,b,4,9,x"))).toMatch(
      /length was taken from "cost", .* numbers in "minutes"\. .*--length/,
    );
    expect(notesOf(await withNodes("id,value,pupils\n1,4,9"))).toMatch(/"value".*"pupils"/);
    expect(notesOf(await withNodes("id,value\n1,4"))).not.toMatch(/was taken/);
  });

  test.each([{ r: 1, g: 2, b: 3 }, { color: "#f00" }, { x: 1, y: 2 }])(
    "size is no demand beside %j",
    async (look) => {
      const nodes = ["a", "b"].map((id) => ({ id, size: 10, pupils: 5, ...look }));
      const content = JSON.stringify({ nodes, links: [{ source: "a", target: "b" }] });
      const reading = await read("a.json", content);
      expect(contentOf(reading).nodes).toEqual(["a=1", "b=1"]);
      expect(notesOf(reading)).toMatch(/"size" was taken for .* numbers in "pupils"\./);
      expect(contentOf(await read("a.json", content, { demand: "size" })).nodes[0]).toBe("a=10");
    },
  );

  test("size stays the demand of a coloured hierarchy", async () => {
    const content = JSON.stringify({ name: "r", children: [{ name: "a", size: 5, color: "red" }] });
    expect(contentOf(await read("a.json", content)).nodes).toEqual(["a=5", "r=0"]);
  });
});

describe("the id column", () => {
  test.each([
    ["id,floors,demand\nN1,1,5\nN2,3,1", /"N1"/],
    ["id,flats,demand\nN1,1,5\nN2,3,1", /"id", such as "N1", are not the network's.*"flats".*--id/],
    [",node,demand\n1,N1,5\n2,N2,1", /"N1"/],
    ["Village,floors,demand\nAsh,1,5\nElm,3,1", /"Ash"/],
  ])("of %j is not replaced by chance numbers", async (nodes, message) => {
    expect((await refusal(withNodes(nodes))).message).toMatch(message);
  });

  test.each([
    "id,connection_node,demand\nL1,3,5\nL2,1,2",
    ",id,demand\n1,3,5\n2,1,2",
    "id,floors,demand\n3,1,5\n1,2,2",
  ])("of %j is found", async (nodes) => {
    expect(contentOf(await withNodes(nodes)).nodes).toEqual(["1=2", "2=0", "3=5"]);
  });

  test("of a parent table is the one without repeats", async () => {
    const content = "reach,next_down,main_stem\nr1,r3,r3\nr2,r3,r3\nr3,0,r3";
    expect(contentOf(await read("a.csv", content)).edges).toEqual(["r1-r3:1", "r2-r3:1"]);
  });
});
