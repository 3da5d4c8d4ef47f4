import { buildSync } from "esbuild";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { libraries, root } from "../libraries.ts";
import { emptyProject, run } from "./support.ts";

const folder = join(root, "tarballs");
const tarballOf = (name) =>
  join(
    folder,
    readdirSync(folder).find((file) => file.startsWith(`${name}-`)),
  );
const tool = (name) => join(root, "node_modules/.bin", name);
const project = emptyProject();
const write = (name, content) => writeFileSync(join(project, name), content);

beforeAll(() => {
  run(root, "npm", "run", "-s", "pack");
  run(
    project,
    "npm",
    "install",
    tarballOf("treeloc"),
    ...libraries.map((name) => tarballOf(`tree-${name}`)),
  );
});

describe.each(libraries)("@tree/%s", (name) => {
  test("passes publint and arethetypeswrong", () => {
    run(root, tool("publint"), "--strict", tarballOf(`tree-${name}`));
    run(
      root,
      tool("attw"),
      "--profile",
      "esm-only",
      "--no-definitely-typed",
      tarballOf(`tree-${name}`),
    );
  });

  test("has its licence, its README and the sources that its maps name", () => {
    const installed = join(project, "node_modules/@tree", name);
    const maps = readdirSync(installed, { recursive: true }).filter((file) =>
      /^dist.*\.map$/.test(file),
    );
    const sources = maps.flatMap((map) =>
      JSON.parse(readFileSync(join(installed, map), "utf8")).sources.map((source) =>
        join(dirname(map), source),
      ),
    );
    expect(sources).toContain("src/index.ts");
    expect(
      ["LICENSE", "README.md", ...sources].filter((file) => !existsSync(join(installed, file))),
    ).toEqual([]);
  });

  test("gives the same exports to import and to require", () => {
    const keysBy = (load) =>
      run(
        project,
        "node",
        "-e",
        `Promise.resolve(${load}("@tree/${name}")).then((exports) => console.log(Object.keys(exports).join()))`,
      );
    expect(keysBy("require")).toBe(keysBy("import"));
    expect(keysBy("require")).toContain(",");
  });
});

test("a strict TypeScript consumer compiles and runs, with a gain of its own that the bin takes too", () => {
  write(
    "gain.ts",
    `
    import { defineGain, type GainDefinition, type User } from "@tree/voting";
    const heads = (user: User): number => Math.sign(user.demand);
    const gain: GainDefinition = defineGain({ name: "heads", evaluate: (f, l) => 10 * f - l, followerWeight: heads, leaderWeight: heads });
    export default gain;`,
  );
  write(
    "main.ts",
    `
    import { readTree } from "@tree/formats";
    import type { Point } from "@tree/graph";
    import { plotOutcome } from "@tree/plot";
    import { select } from "@tree/select";
    import { solve } from "@tree/solver";
    import { checkGain } from "@tree/voting";
    import gain from "./gain.js";
    const { tree } = await readTree({ name: "a.csv", content: 'from,to\\n"a",b\\nb,c' });
    const outcome = solve(tree, { gain, alpha: 0.5 });
    const leader: Point = outcome.leader;
    // @ts-expect-error The types must be real ones.
    void (() => solve(tree, { alpha: "1" }));
    console.log(JSON.stringify([leader, outcome.score, checkGain(gain), select([3, 1], 0), plotOutcome(tree, outcome).slice(0, 4)]));`,
  );
  write("a.csv", "from,to\na,b\nb,c");
  run(
    project,
    tool("tsc"),
    "--strict",
    "--noUncheckedIndexedAccess",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "main.ts",
  );
  expect(JSON.parse(run(project, "node", "main.js"))).toEqual([{ node: "b" }, 8, null, 1, "<svg"]);
  const printed = run(
    project,
    "node_modules/.bin/treeloc",
    "solve",
    "a.csv",
    "--alpha",
    "0.5",
    "--gain",
    "./gain.js",
    "--json",
  );
  expect(JSON.parse(printed).score).toBe(8);
});

describe("a study outside the checkout", () => {
  const samples = ["town.gpkg", "town.osm.pbf"];
  const planOf = (name) =>
    JSON.parse(run(project, "node_modules/.bin/treeloc", "plan", name, "--sites", "2", "--json"));

  test("compiles under the strictest options, and plans on a GeoPackage and a PBF as the bin does", () => {
    for (const name of samples)
      cpSync(join(root, "packages/formats/test/samples", name), join(project, name));
    write(
      "plans.ts",
      `
      import { openStudy, type Source } from "@tree/study";
      export async function plan(source: Source, alpha?: number, nodes?: Source) {
        const study = await openStudy(source, { nodes, layer: undefined, sites: { yours: undefined } });
        const { leader } = (await study.solve({ gain: "security", alpha })).result;
        const against = await study.plan({ theirs: [leader], alpha, timeLimit: undefined });
        const answer = await study.plan({ sites: 2, alpha });
        // @ts-expect-error The types must be real ones.
        void (() => study.plan({ site: 2 }));
        const [svg, page] = [await answer.svg({ width: undefined }), await against.report()];
        return { result: answer.result, svg: svg.slice(0, 4), page: page.slice(0, 15) };
      }`,
    );
    const strictest = ["--strict", "--exactOptionalPropertyTypes", "--noUncheckedIndexedAccess"];
    run(
      project,
      tool("tsc"),
      ...strictest,
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "plans.ts",
    );
    write(
      "study.js",
      `
      import { readFileSync } from "node:fs";
      import { plan } from "./plans.js";
      const name = process.argv[2];
      console.log(JSON.stringify(await plan({ name, content: readFileSync(name) })));`,
    );
    for (const name of samples) {
      expect(JSON.parse(run(project, "node", "study.js", name))).toEqual({
        result: { ...planOf(name), proven: true },
        svg: "<svg",
        page: "<!doctype html>",
      });
    }
  });

  test("bundles for a browser, with its heavy parts apart", () => {
    const { metafile } = buildSync({
      stdin: { contents: 'export { openStudy } from "@tree/study";', resolveDir: project },
      ...{ bundle: true, splitting: true, format: "esm", outdir: "out" },
      ...{ write: false, metafile: true },
      // sql.js asks for these only under Node.
      external: ["node:fs", "node:crypto"],
    });
    const atStart = new Set(Object.keys(metafile.outputs).filter((path) => /stdin/.test(path)));
    for (const path of atStart)
      for (const { path: next, kind } of metafile.outputs[path].imports)
        if (kind === "import-statement") atStart.add(next);
    const heavyIn = (paths) => {
      const sources = [...paths]
        .flatMap((path) => Object.keys(metafile.outputs[path].inputs))
        .join();
      return ["/proj4/", "/pbf/", "/sql.js/", "/d3-", "/@tree/network/"].filter((part) =>
        sources.includes(part),
      );
    };
    expect(heavyIn(Object.keys(metafile.outputs)).length).toBeGreaterThan(3);
    expect([atStart.size > 0, heavyIn(atStart)]).toEqual([true, []]);
  });
});

test.each([
  ["select", 'export { select } from "@tree/select";', 2000],
  [
    "solve",
    'export { treeFromEdges } from "@tree/graph"; export { simpson } from "@tree/voting"; export { solve } from "@tree/solver";',
    15_000,
  ],
])("%s bundles small", (name, contents, limit) => {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  console.log(`${name}: ${size} bytes, minified and gzipped`);
  expect(size).toBeLessThan(limit);
});

test("@tree/select works with only its own dependency, and cannot get that from a registry", () => {
  const alone = emptyProject();
  expect(() => run(alone, "npm", "install", tarballOf("tree-select"))).toThrow(/protocol/);
  run(alone, "npm", "install", tarballOf("tree-select"), tarballOf("tree-graph"));
  expect(readdirSync(join(alone, "node_modules/@tree"))).toEqual(["graph", "select"]);
  expect(run(alone, "node", "-p", 'String(require("@tree/select").select([9, 1, 5], 1))')).toBe(
    "5\n",
  );
});
