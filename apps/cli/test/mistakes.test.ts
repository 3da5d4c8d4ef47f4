import { expect, test } from "vitest";
import { workspace } from "./support.ts";

const files = {
  "rising.mjs": "export default (f, l) => f + l;",
  "nan.mjs": "export default (f, l) => f / l;",
  "throws.mjs": 'export default () => { throw new Error("oops"); };',
  "broken.mjs": "export default (;",
  "empty.mjs": "",
  "plain.csv": "from,to\na,b",
};

test.each([
  [2, "", /Usage/],
  [2, "solve", /missing required argument/],
  [2, "solve valley.json --alhpa 1", /--alpha/],
  [2, "solve valley.json --alpha NaN", /Give a number/],
  [2, "solve valley.json --alpha -1", /0 or more/],
  [2, "solve valley.json --gain simson", /simpson, security/],
  [2, "solve valley.json --all --discrete", /cannot be used with/],
  [2, "solve valley.json --sheet A", /--sheet does not apply/],
  [2, "solve plain.csv homes.csv", /--nodes homes.csv/],
  [2, "solve valley.json --plot map.PNG", /only SVG. Write map.svg/],
  [2, "solve valley.json --title Wells", /--plot/],
  [2, "plan absent.csv --gravity 2 --alpha 1", /--gravity cannot be used with --alpha/],
  [2, "plan absent.csv --existing plain.csv", /--existing needs --brand/],
  [2, "plan absent.csv --threads 0", /1 or more/],
  [2, "score valley.json", /--leader/],
  [2, "solve - --nodes -", /Only one input/],
  [2, "score valley.json --leader Mill Bridge", /FROM TO OFFSET/],
  [2, "sweep valley.json --gain nash --target 0", /every alpha/],
  [1, "sweep valley.json --target -1", /No alpha reaches/],
  [1, "solve absent.csv", /absent.csv: there is no such file/],
  [1, "plan valley.json --leader Mill", /Mill: .*--leader takes a file/],
  [1, "solve .", /folder/],
  [1, "score valley.json --leader Makret", /"Makret". Did you mean "Market"/],
  [1, "score valley.json --leader Mill Bridge 9", /offset 9/],
  [1, "solve plain.csv --geojson out.geojson", /needs coordinates/],
  [1, "solve valley.json --gain ./rising.mjs", /not monotonous: gain\(.*\) = .*, but gain\(/],
  [1, "solve valley.json --gain ./nan.mjs", /returned NaN/],
  [1, "solve valley.json --gain ./throws.mjs", /oops/],
  [1, "solve valley.json --gain ./broken.mjs", /broken.mjs/],
  [1, "solve valley.json --gain ./empty.mjs", /default export/],
  [1, "solve valley.json --gain ./absent.mjs", /no such file/],
])("exit %d without a stack trace: treeloc %s", (code, line, message) => {
  const { status, stdout, stderr } = workspace(files).run(line);
  expect({ status, stdout, stderr }).toEqual({
    status: code,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a name cannot steer the terminal", () => {
  const name = "\x1b[2J\x9b\u202eb";
  const { run, json } = workspace({ "a.csv": `from,to\na,${name}\n${name},c` });
  for (const line of [
    "solve a.csv",
    "rank a.csv --json",
    "convert a.csv",
    `score a.csv --leader ${name}!`,
  ]) {
    const { stdout, stderr } = run(line);
    expect(stdout + stderr).toContain("\\u001b[2J\\u009b\\u202eb");
  }
  expect(json("solve a.csv").leader).toEqual({ node: name });
});
