import { treeFromEdges } from "@tree/graph";
import {
  Ground,
  lineAt,
  measureLines,
  placeFinder,
  polylinesOf,
  Snapper,
  splitLines,
} from "@tree/maps";
import { describe, expect, test } from "vitest";

const plane = new Ground("plane");
const degrees = new Ground("degrees");
const snapperOn = (lines, ground = plane, isUsable = undefined) =>
  new Snapper(splitLines(polylinesOf(lines), ground), ground, isUsable);
const shapesOf = ({ from, shapes }) => Array.from(from, (_, edge) => lineAt(shapes, edge));

function placeOf(lines, [x, y], ground) {
  const snapper = snapperOn(lines, ground);
  const [node] = snapper.snap({ x: [x], y: [y] }).nodeOf;
  return [snapper.nodes.x[node], snapper.nodes.y[node]];
}

/** Short lines far away. They fill the index, and set what is usual in it. */
const filler = (x, y, size) =>
  Array.from({ length: 40 }, (_, i) => [x + 2 * i * size, y, x + (2 * i + 1) * size, y]);

describe("the search radius", () => {
  test.each([
    ["far north of most lines", 0, 80],
    ["far south of most lines", 0, -80],
    ["nearer the equator than most lines", 80, 0],
  ])("reaches as far east as north, %s", (_, usual, y) => {
    // On the ground the eastern line is a hundredth nearer than the northern one.
    const east = 0.99 * (0.01 / Math.cos((y * Math.PI) / 180));
    const lines = filler(100, usual, 0.001).concat([
      [10 - 1e-4, y + 0.01, 10 + 1e-4, y + 0.01],
      [10 + east, y - 1e-4, 10 + east, y + 1e-4],
    ]);
    expect(placeOf(lines, [10, y], degrees)[0]).toBe(10 + east);
  });

  test.each([1, 30, 5000])("holds a line just nearer than the first one found, at %d", (size) => {
    // The diagonal's box holds the point, so it is found first.
    const nearer = 0.9995 * size * Math.SQRT2;
    const lines = filler(1e6, 1e6, 1).concat([
      [-size, 3 * size, 3 * size, -size],
      [-nearer, -0.1, -nearer, 0.1],
    ]);
    expect(placeOf(lines, [0, 0], plane)).toEqual([-nearer, expect.closeTo(0, 9)]);
  });

  test("is in metres on a Mercator map, which are less than its own", () => {
    const y = 8_399_738;
    const lines = filler(1e6, y, 1).concat([
      [-100, y + 300, 300, y - 100],
      [-140, y - 1, -140, y + 1],
    ]);
    expect(placeOf(lines, [0, y], new Ground("mercator"))[0]).toBe(-140);
  });

  test("reaches across the antimeridian", () => {
    const lines = filler(170, 0, 0.01).concat([[-179.99, -1, -179.99, 1]]);
    expect(placeOf(lines, [179.99, 0], degrees)).toEqual([-179.99, 0]);
  });

  test("covers every segment of a long line", () => {
    const zigzag = Array.from({ length: 12 }, (_, i) => [10 * i, i % 2 ? 10 * i : -10 * i]);
    const others = zigzag.map(([x, y]) => [x + 0.5, y, x + 0.6, y]);
    for (const vertex of zigzag)
      expect(placeOf([zigzag.flat(), ...others], vertex, plane)).toEqual(vertex);
  });
});

describe("cutting", () => {
  test("the pieces run as their line does, keep its bends, and share it by length", () => {
    const snapper = snapperOn([[10, 10, 10, 0, 0, 0]]);
    snapper.snap({ x: [2, 11, 12], y: [-1, 6, -2] });
    const cut = snapper.cut();
    expect(shapesOf(cut)).toEqual([
      [10, 10, 10, 6],
      [10, 6, 10, 0],
      [10, 0, 2, 0],
      [2, 0, 0, 0],
    ]);
    expect([[...cut.from], [...cut.to], [...cut.shares]]).toEqual([
      [1, 2, 3, 4],
      [2, 3, 4, 0],
      [0.2, 0.3, 0.4, 0.1],
    ]);
  });

  test("a line that is there in both directions is cut at the same node, each in its own", () => {
    const snapper = snapperOn([
      [0, 0, 4, 0, 4, 4],
      [4, 4, 4, 0, 0, 0],
    ]);
    snapper.snap({ x: [5], y: [2] });
    const cut = snapper.cut();
    expect(Array.from(cut.from, (from, i) => `${from}>${cut.to[i]} ${cut.shares[i]}`)).toEqual([
      "0>2 0.75",
      "2>1 0.25",
      "2>0 0.75",
      "1>2 0.25",
    ]);
    expect(shapesOf(cut)[2]).toEqual([4, 2, 4, 0, 0, 0]);
  });

  test("two ways round between the same nodes are cut apart", () => {
    const snapper = snapperOn([
      [0, 0, 5, 5, 10, 0],
      [0, 0, 5, -5, 10, 0],
    ]);
    snapper.snap({ x: [5], y: [-6] });
    expect([...snapper.cut().origin]).toEqual([0, 1, 1]);
  });

  test("a later layer finds the nodes of an earlier one, and changes none of their numbers", () => {
    const snapper = snapperOn([[0, 0, 100, 0]]);
    const first = snapper.snap({ x: [200 / 3, 50], y: [1, 1] });
    const second = snapper.snap({ x: [10, 200 / 3, 300, -5], y: [0, 1, 0, 0] });
    expect([[...first.nodeOf], [...second.nodeOf], [...second.distance]]).toEqual([
      [3, 2],
      [4, 3, 1, 0],
      [0, 1, 200, 5],
    ]);
    expect([...snapper.cut().to]).toEqual([4, 2, 3, 1]);
  });

  test("an edge that is not usable is passed over", () => {
    const lines = [
      [0, 0, 9, 0],
      [0, 5, 9, 5],
    ];
    const { distance } = snapperOn(lines, plane, (edge) => edge === 1).snap({ x: [1], y: [0] });
    expect(distance[0]).toBe(5);
  });

  test("coordinates that are no numbers are refused", () => {
    expect(() => snapperOn([[0, 0, 1, 0]]).snap({ x: [NaN], y: [0] })).toThrow(/no numbers/);
  });
});

describe("splitting", () => {
  const cross = polylinesOf([
    [0, 5, 5, 5, 9, 5],
    [5, 0, 5, 5, 5, 9],
  ]);

  test.each([
    ["by place", {}, 4],
    ["on two levels", { levels: [0, 0, 0, 0, 1, 0] }, 2],
    ["with two ids at one place", { ids: [1, 2, 3, 4, 5, 6] }, 2],
    ["with one id at two places", { ids: [1, 2, 3, 2, 5, 6] }, 3],
  ])("%s", (_, options, edges) => {
    expect(splitLines(cross, plane, options).from).toHaveLength(edges);
  });

  test("lines with ids meet at every shared one, also where they run together", () => {
    const twice = polylinesOf([0, 1].map(() => [0, 0, 1, 0, 2, 0]));
    expect([...splitLines(twice, plane, { ids: [7, 8, 9, 7, 8, 9] }).id]).toEqual([7, 8, 9]);
  });

  test("a line that turns back has a node there", () => {
    const { shapes } = splitLines(polylinesOf([[0, 0, 5, 0, 0, 0]]), plane);
    expect([...measureLines(shapes, plane)]).toEqual([5, 5]);
  });

  test("repeated vertices and a line that stands still give nothing, and -0 is 0", () => {
    const lines = [
      [7, 7, 7, 7],
      [0, 0, 0, 0, 3, 0, 3, 0],
      [-0, -0, 0, 2],
    ];
    const network = splitLines(polylinesOf(lines), plane);
    expect([network.x.length, [...network.origin], shapesOf(network)[0]]).toEqual([
      3,
      [1, 2],
      [0, 0, 3, 0],
    ]);
  });
});

describe("the nearest place to some coordinates", () => {
  const tree = treeFromEdges({ edges: [{ from: "a", to: "b", length: 2 }] });
  const geometry = {
    x: [0, 300],
    y: [0, 100],
    bends: new Map([["1 0", [300, 100, 300, 0, 0, 0]]]),
  };

  test("lies as far along the length as along the line", () => {
    expect(placeFinder(tree, geometry)(310, 20)).toEqual({
      point: { from: "a", to: "b", offset: 1.6 },
      node: "b",
      x: 300,
      y: 20,
      distance: 10,
    });
    expect(placeFinder(tree, geometry)(100, 5).node).toBe("a");
  });

  test("is a node beyond the end of a line, and on a network of one node", () => {
    expect(placeFinder(tree, geometry)(300, 150).point).toEqual({ node: "b" });
    const lone = treeFromEdges({ nodes: [{ id: "a" }], edges: [] });
    expect(placeFinder(lone, { x: [500], y: [0] })(503, 4)).toMatchObject({
      point: { node: "a" },
      distance: 5,
    });
  });

  test.each([
    [{ geographic: true }, 9.01, 111],
    [{}, 9.01, 111],
    [{}, 12, 0],
    [{ crs: "EPSG:25832" }, 9.01, 0],
  ])("is measured on the ground: %j, up to x %d", (system, east, distance) => {
    const find = placeFinder(tree, { x: [9, east], y: [60, 60], ...system });
    expect(Math.round(find(9.005, 60.001).distance)).toBe(distance);
  });
});

test("points cut a segment in the order in which it runs, also toward the west", () => {
  const snapper = snapperOn([[100, 0, 0, 0]]);
  snapper.snap({ x: [20, 70], y: [5, 5] });
  expect(shapesOf(snapper.cut())).toEqual([
    [100, 0, 70, 0],
    [70, 0, 20, 0],
    [20, 0, 0, 0],
  ]);
});
