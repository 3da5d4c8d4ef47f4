import { readNetwork, writeNativeJson } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { messageOf, spellRemedy } from "./support.ts";

const read = (name, content, options = {}) =>
  readNetwork({ name, content }, { spellRemedy, directions: true, ...options });

/** Every way that is open, as "a>b:length". */
function waysOf({ network: { ids, from, to, length, reverseLength = length } }) {
  return Array.from(from, (_, edge) => {
    const [a, b] = [ids.idOf(from[edge]), ids.idOf(to[edge])];
    return [`${a}>${b}:${length[edge]}`, `${b}>${a}:${reverseLength[edge]}`];
  })
    .flat()
    .filter((way) => !way.endsWith("Infinity"))
    .sort()
    .join(" ");
}
const ways = async (...args) => waysOf(await read(...args));
const notes = async (...args) => (await read(...args)).notes.join("\n");

const path = (name, first, second) => `from,to,length,${name}\na,b,1,${first}\nb,c,2,${second}`;
const [FORWARD, BACKWARD, BOTH] = ["a>b:1", "b>a:1", "a>b:1 b>a:1"];

describe("a one-way column", () => {
  test.each([
    ["oneway", "yes", "no", FORWARD],
    ["oneway", "TRUE", "", FORWARD],
    ["ONE_WAY", "1.0", "0.0", FORWARD],
    ["oneway", "FT", "", FORWARD],
    ["oneway", "Y", "N", FORWARD],
    ["oneway", "-1", "0", BACKWARD],
    ["oneway", "reverse", "no", BACKWARD],
    ["oneway", "TF", "NULL", BACKWARD],
    ["oneway", "F", "B", FORWARD],
    ["DIR_TRAVEL", "T", "B", BACKWARD],
    ["oneway", "T", "F", FORWARD],
    ["oneway", "F", "", BOTH],
    ["direction", "backward", "both", BACKWARD],
    ["Dir", "-1", "0", BACKWARD],
  ])("%s with %j beside %j", async (name, first, second, expected) => {
    expect(await ways("a.csv", path(name, first, second))).toBe(`${expected} b>c:2 c>b:2`);
  });

  test.each([
    ["oneway", "reversible", "yes", /"reversible" on 1 edge.*--skip oneway=reversible/],
    ["oneway", "N", "FT", /"N" on 1 edge.*--skip oneway=N/],
    ["oneway", "2", "3", /"2", "3" on 2 edges/],
    ["direction", "N", "S", /"direction" was not read as directions/],
  ])("%s with %j beside %j is not guessed in silence", async (name, first, second, note) => {
    const reading = await read("a.csv", path(name, first, second));
    expect(waysOf(reading)).toContain(BOTH);
    expect(reading.warnings.join()).toMatch(note);
  });

  test("is explained to a plan, and names plan to the others", async () => {
    const content = path("oneway", "T", "B");
    expect(await notes("a.csv", content)).toMatch(/"T" backward only; "B" both.*--both-ways/);
    expect(await notes("a.csv", content, { directions: undefined })).toMatch(/both ways.*`plan`/);
    expect(await notes("a.csv", content, { directions: false })).not.toMatch(/direction/i);
  });

  test("leaves a tree a tree", async () => {
    const { tree, network } = await read("a.csv", path("oneway", "yes", "no"));
    expect(tree.ids.count).toBe(3);
    expect(Array.from(network.reverseLength)).toEqual([Infinity, 2]);
  });
});

describe("a cost for the way back", () => {
  const costs = "source,target,cost,reverse_cost\na,b,5,-1\nb,c,-1,7\nc,d,3,2\nd,a,-1,-1";

  test("is its length, and closes it if negative", async () => {
    expect(await ways("a.csv", costs)).toBe("a>b:5 c>b:7 c>d:3 d>c:2");
    expect(await notes("a.csv", costs)).toMatch(/1 edge of a.csv whose costs close both ways/);
  });

  test("counts where a pair is listed from both ends", async () => {
    expect(await ways("a.csv", "from,to,cost,reverse_cost\na,b,9,3\nb,a,9,3")).toBe("a>b:3 b>a:3");
  });

  test("leaves the searches for one site their length", async () => {
    const { network } = await read("a.csv", costs, { directions: undefined });
    expect(Array.from(network.length)).toEqual([5, 7, 3]);
  });

  test("still closes a way where another column has the lengths", async () => {
    const content = "source,target,length_m,cost,reverse_cost\na,b,10,1,-1\nb,c,20,2,3";
    expect(await ways("a.csv", content)).toBe("a>b:10 b>c:20 c>b:20");
    expect(await notes("a.csv", content)).toMatch(/only used to tell.*--length cost/);
  });

  test.each([
    ["cost_s", "reverse_cost_s"],
    ["cost", "reverse_co"],
    ["FT_Minutes", "TF_Minutes"],
    ["cost_forward", "cost_reverse"],
  ])("is found for %s in %s", async (there, back) => {
    const content = `from,to,${there},${back}\na,b,1,2`;
    expect(await ways("a.csv", content, { length: there })).toBe("a>b:1 b>a:2");
  });

  test("is never negative in the native file", async () => {
    const edges = [{ from: "a", to: "b", length: 1, reverseLength: -1 }];
    expect(await messageOf(read("a.json", { edges }))).toMatch(/negative/);
  });
});

describe("rows that are one way each", () => {
  const links = (...pairs) => pairs.map(([source, target]) => ({ source, target }));

  test("are told by most pairs being listed both ways", async () => {
    const content = "from,to,cost\nh,a,10\na,h,30\nh,b,20\nb,h,5\nb,c,1";
    expect(await ways("a.csv", content)).toBe("a>h:30 b>c:1 b>h:5 h>a:10 h>b:20");
    expect(await notes("a.csv", content)).not.toMatch(/No shortest way/);
    expect(await ways("a.csv", "from,to,cost\nh,a,10\na,h,30\nh,b,20")).toContain("a>h:10");
  });

  test("are told by a directed cycle in a directed file", async () => {
    const ring = links("ab", "bc", "ca");
    expect(await ways("a.json", { directed: true, links: ring })).toBe("a>b:1 b>c:1 c>a:1");
    expect(await ways("a.json", { directed: false, links: ring })).toContain("b>a:1");
  });

  test("show a flow where there is no directed cycle", async () => {
    const reading = await read("a.json", { directed: true, links: links("ab", "bc", "ac") });
    expect(reading.network.reverseLength).toBeUndefined();
    expect(reading.notes.join()).toMatch(/flow.*both ways/);
  });

  test("in a flow are only those that are marked", async () => {
    const [first, second] = links("ab", "bc");
    const data = { directed: true, links: [{ ...first, oneWay: true }, second] };
    expect(await ways("a.json", data)).toBe("a>b:1 b>c:1 c>b:1");
  });

  test("may be mixed with others in GraphML and in graphology", async () => {
    const xml = `<graphml><graph edgedefault="undirected"><edge source="a" target="b" directed="true"/><edge source="b" target="c"/></graph></graphml>`;
    const [first, second] = links("ab", "bc");
    const data = { options: { type: "mixed" }, edges: [first, { ...second, undirected: true }] };
    expect(await ways("a.graphml", xml)).toBe("a>b:1 b>c:1 c>b:1");
    expect(await ways("a.json", data)).toBe("a>b:1 b>c:1 c>b:1");
  });
});

describe("on a map", () => {
  const line = (properties, ...coordinates) => ({
    type: "Feature",
    properties,
    geometry: { type: "LineString", coordinates },
  });
  const map = (...features) => ({
    type: "FeatureCollection",
    crs: { type: "name", properties: { name: "EPSG:25832" } },
    features,
  });
  const nodes = { name: "homes.csv", content: "name,x,y,demand\nh,25,1,1" };

  test("a snapped point cuts an edge into two that run the same way", async () => {
    const against = map(line({ oneway: "-1" }, [100, 0], [0, 0]));
    expect(await ways("a.json", against, { nodes })).toBe("h>n2:75 n1>h:25");
    const uphill = map(line({ cost: 4, reverse_cost: 8 }, [100, 0], [0, 0]));
    expect(await ways("a.json", uphill, { nodes, length: "cost" })).toBe(
      "h>n1:1 h>n2:6 n1>h:2 n2>h:3",
    );
  });

  test("the halves of a ring are not one street listed both ways", async () => {
    const ring = map(line({}, [0, 0], [0, 30], [40, 0]), line({}, [40, 0], [0, -75], [0, 0]));
    expect(await ways("a.json", ring)).toBe("n1>n2:80 n2>n1:80");
  });

  test("two one-way lines of one length stay one-way for a point on one of them", async () => {
    const ring = map(
      line({ oneway: "yes" }, [0, 0], [100, 0], [100, 100]),
      line({ oneway: "yes" }, [100, 100], [0, 100], [0, 0]),
    );
    expect(await ways("a.json", ring, { nodes })).toBe("h>n2:175 n1>h:25 n2>n1:200");
    expect(await notes("a.json", ring)).toMatch(/2 edges are one-way/);
  });

  test.each([
    [{ highway: "primary", other_tags: '"source"=>"a \\"b\\"","oneway"=>"yes"' }, true],
    [{ highway: "primary", other_tags: '"junction"=>"roundabout","length"=>"3"' }, true],
    [{ highway: "motorway" }, true],
    [{ highway: "motorway", other_tags: '"oneway"=>"no"' }, false],
    [{ highway: "motorway_link" }, false],
  ])("the tags %j are read", async (tags, isOneWay) => {
    expect(await ways("a.json", map(line(tags, [0, 0], [100, 0])))).toBe(
      isOneWay ? "n1>n2:100" : "n1>n2:100 n2>n1:100",
    );
  });

  test("ways that are not built get a warning whose advice leaves them out", async () => {
    const kinds = ["residential", "proposed", "construction", undefined];
    const star = map(...kinds.map((highway, i) => line({ osm_id: i, highway }, [0, 0], [900, i])));
    const skip = Array.from(
      (await read("a.json", star)).warnings.join().matchAll(/--skip (highway=\w*)/g),
      ([, rule]) => rule,
    );
    const { network, warnings } = await read("a.json", star, { skip });
    expect(Array.from(network.length)).toEqual([900]);
    expect(warnings ?? []).toEqual([]);
  });
});

/** All distances by Floyd and Warshall, from a list of [from, to, length]. */
function distances(count, arcs) {
  const all = Array.from({ length: count }, (_, a) =>
    Array.from({ length: count }, (_, b) => (a === b ? 0 : Infinity)),
  );
  for (const [a, b, length] of arcs) all[a][b] = Math.min(all[a][b], length);
  for (let via = 0; via < count; via++)
    for (const row of all)
      for (let b = 0; b < count; b++) row[b] = Math.min(row[b], row[via] + all[via][b]);
  return all;
}

test("random networks keep their distances, through the native file too, and their largest part", async () => {
  let seed = 7;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const arcsOf = (reading) =>
    Array.from(waysOf(reading).matchAll(/(\d+)>(\d+):(\d+)/g), (way) => way.slice(1).map(Number));
  for (let run = 0; run < 200; run++) {
    const count = 2 + below(6);
    const edges = Array.from({ length: count - 1 + below(8) }, (_, i) => {
      const ends = i < count - 1 ? [i + 1, below(i + 1)] : [below(count), below(count)];
      const [from, to] = below(2) ? ends : ends.reverse();
      const way = [{ oneWay: false }, { oneWay: true }, { reverseLength: below(5) }][below(3)];
      return { from, to, length: below(5), ...way };
    });
    const expected = distances(
      count,
      edges.flatMap(({ from, to, length, oneWay, reverseLength = length }) => [
        [from, to, length],
        [to, from, oneWay ? Infinity : reverseLength],
      ]),
    );
    const reading = await read("a.json", { edges });
    expect(distances(count, arcsOf(reading))).toEqual(expected);

    const written = Array.from(writeNativeJson(reading.network)).join("");
    expect(distances(count, arcsOf(await read("b.json", written)))).toEqual(expected);
    for (const edge of JSON.parse(written).edges)
      expect(edge.length).toBeLessThanOrEqual(edge.reverseLength ?? Infinity);

    const most = Math.max(
      ...expected.map(
        (row, a) => row.filter((there, b) => there + expected[b][a] < Infinity).length,
      ),
    );
    const part = read("a.json", { edges }, { largestComponent: true });
    if (most === 1) expect(await messageOf(part)).toMatch(/no two nodes reach each other/);
    else expect((await part).network.ids.count).toBe(most);
  }
});
