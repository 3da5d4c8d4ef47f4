import { generateParents, shapes, TreeError, treeFromEdges, treeFromParents } from "@tree/graph";
import { describe, expect, test } from "vitest";

const edge = (from, to, length = 1) => ({ from, to, length });
const nodes = (...ids) => ids.map((id) => ({ id }));

function errorOf(build) {
  try {
    build();
  } catch (error) {
    expect(error).toBeInstanceOf(TreeError);
    return error;
  }
  throw new Error("The input was accepted.");
}

describe("treeFromEdges", () => {
  test.each([
    [
      "cycle",
      /"c" - "b" - "d"|"d" - "c" - "b"|"b" - "c" - "d"/,
      { edges: [edge("a", "b"), edge("b", "c"), edge("c", "d"), edge("d", "b")] },
    ],
    ["cycle", /"a"/, { edges: [edge("a", "b"), edge("b", "a")] }],
    ["disconnected", /3 components/, { nodes: nodes("a", "b", "c", "d"), edges: [edge("a", "b")] }],
    ["self-loop", /"b"/, { edges: [edge("a", "b"), edge("b", "b")] }],
    ["duplicate-id", /nodes\[1\].*"7"/, { nodes: nodes(7, "7"), edges: [] }],
    ["unknown-node", /edges\[0\].*"z"/, { nodes: nodes("a"), edges: [edge("a", "z")] }],
    ["negative-number", /"a" - "b".*-2/, { edges: [edge("a", "b", -2)] }],
    ["missing-number", /"a" - "b"/, { edges: [{ from: "a", to: "b" }] }],
    ["non-finite-number", /NaN/, { edges: [edge("a", "b", NaN)] }],
    ["non-finite-number", /"3"/, { edges: [edge("a", "b", "3")] }],
    [
      "non-finite-number",
      /demand of node "a"/,
      { nodes: [{ id: "a", demand: Infinity }], edges: [] },
    ],
    ["out-of-range", /0 to 1/, { nodes: [{ id: "a", followerShare: 2 }], edges: [] }],
    ["out-of-range", /too large/, { edges: [edge("a", "b", 1e308), edge("b", "c", 1e308)] }],
    [
      "invalid-input",
      /both kinds/,
      { nodes: [{ id: "a", demand: 1, leaderDemand: 1, followerDemand: 1 }], edges: [] },
    ],
    ["invalid-input", /edges\[0\]/, { edges: [null] }],
    ["invalid-input", /`edges`/, {}],
    ["empty", /no nodes/, { nodes: [], edges: [] }],
  ])("refuses with %s, saying %s", (code, message, input) => {
    expect(errorOf(() => treeFromEdges(input))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test("ids are text", () => {
    const { ids } = treeFromEdges({ edges: [edge(7, "007"), edge("7", "__proto__")] });
    expect([0, 1, 2].map((node) => ids.idOf(node))).toEqual(["7", "007", "__proto__"]);
    expect(ids.indexOf("constructor")).toBe(-1);
  });

  test("ids with the same hash are two nodes", () => {
    const { ids } = treeFromEdges({ edges: [edge("costarring", "liquid")] });
    expect([ids.indexOf("costarring"), ids.indexOf("liquid")]).toEqual([0, 1]);
  });

  test("there is room for the ids of edges that share no end", () => {
    for (let count = 2; count < 70; count++) {
      const edges = Array.from({ length: count }, (_, i) => edge(`a${i}`, `b${i}`));
      expect(errorOf(() => treeFromEdges({ edges })).message).toContain(`${count} components`);
    }
  });

  test("each node counts 1 until one has a demand", () => {
    const totalOf = (nodes) => {
      const { unit, leader } = treeFromEdges({ nodes, edges: [edge("a", "b")] }).demand;
      return unit.fromUnits(leader.total);
    };
    expect([totalOf(nodes("a", "b")), totalOf([{ id: "a" }, { id: "b", demand: 5 }])]).toEqual([
      2, 5,
    ]);
  });

  test("an edge of length 0 makes one place with two names", () => {
    const { places, placeOf } = treeFromEdges({
      edges: [edge("a", "b"), edge("b", "c", 0), edge("c", "d")],
    });
    expect([places.count, ...placeOf]).toEqual([3, 0, 1, 1, 2]);
  });
});

describe("treeFromParents", () => {
  test.each([
    ["cycle", { parent: [-1, 2, 3, 1], length: [0, 1, 1, 1] }],
    ["cycle", { parent: [1, 0], length: [1, 1] }],
    ["disconnected", { parent: [-1, -1], length: [0, 0] }],
    ["self-loop", { parent: [-1, 1], length: [0, 1] }],
    ["unknown-node", { parent: [-1, 2], length: [0, 1] }],
    ["unknown-node", { parent: [-1, 0.5], length: [0, 1] }],
    ["negative-number", { parent: [-1, 0], length: [0, 1], demand: [1, -1] }],
    ["invalid-input", { parent: [-1, 0], length: [0] }],
    ["invalid-input", { parent: [-1], length: [0], leaderDemand: [1] }],
  ])("refuses with %s", (code, arrays) => {
    expect(errorOf(() => treeFromParents(arrays)).code).toBe(code);
  });

  test("takes any node order, and keeps none of its arrays", () => {
    const arrays = {
      parent: Int32Array.of(2, -1, 1),
      length: Float64Array.of(3, NaN, 4),
      demand: Float64Array.of(1, 2, 3),
    };
    const tree = treeFromParents(arrays);
    const before = structuredClone([tree.parentOf, tree.places, tree.demand.leader]);
    for (const array of Object.values(arrays)) array.fill(0);
    expect([tree.parentOf, tree.places, tree.demand.leader]).toEqual(before);
    expect([tree.height, Object.isFrozen(tree), tree.ids.indexOf("02")]).toEqual([7, true, -1]);
  });
});

describe("units", () => {
  const pathOf = (...lengths) =>
    treeFromEdges({ edges: lengths.map((length, i) => edge(i, i + 1, length)) });

  test.each([
    [[0.1, 0.2], 0.3],
    [[1.1e-30, 2.2e-30], 3.3e-30],
    [[1.1e40, 2.2e40], 3.3e40],
    [[999999.000001, 0.000002], 999999.000003],
  ])("%j add up to exactly %d", (lengths, sum) => {
    expect(pathOf(...lengths)).toMatchObject({ diameter: sum, lengthUnit: { rounded: false } });
  });

  test("longer digits are rounded, and that is reported", () => {
    expect(pathOf(1 / 3, 2).lengthUnit).toMatchObject({ size: 1e-14, rounded: true });
  });

  test("the unit does not depend on the root", () => {
    const edges = [edge("a", "b", 6), edge("b", "c", 6)];
    const sizeFrom = (...ids) => treeFromEdges({ nodes: nodes(...ids), edges }).lengthUnit.size;
    expect(sizeFrom("b", "a", "c")).toBe(sizeFrom("a", "b", "c"));
  });
});

describe("generateParents", () => {
  test.each(shapes)("%s is a tree, and the seed decides which", (shape) => {
    const make = (seed) => generateParents({ shape, size: 100, seed });
    expect(treeFromParents(make(1)).places.count).toBe(100);
    expect(make(1)).toEqual(make(1));
    expect(make(1)).not.toEqual(make(2));
  });

  test("a deep tree's nodes hang on one of the eight before", () => {
    const gaps = generateParents({ shape: "deep", size: 500 }).parent.map(
      (parent, node) => node - parent,
    );
    expect([Math.min(...gaps), Math.max(...gaps)]).toEqual([1, 8]);
  });

  test("bad options are refused", () => {
    for (const options of [
      { shape: "ring", size: 3 },
      { shape: "path", size: NaN },
    ]) {
      expect(errorOf(() => generateParents(options)).code).toBe("invalid-option");
    }
  });
});
