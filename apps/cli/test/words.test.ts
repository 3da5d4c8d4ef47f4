import { expect, test } from "vitest";
import { workspace } from "./support.ts";

// An invented street, on which two nodes have one name.
const street = {
  "roads.csv": "from,to,Length [m]\n1,2,4\n2,3,4\n3,4,4\n4,5,4",
  "loads.csv": "id,name,kW\n1,Farm,1\n2,Mill,1\n3,Church,1\n4,Farm,1\n5,Quay,1",
};
const input = "roads.csv --nodes loads.csv --demand kW";

test("the answer states α, the units, the names and the ties", () => {
  const { run } = workspace(street);
  expect(run(`solve ${input} --alpha 12`).stdout).toMatch(
    /^Best site: +at \w+ \(\d\)\nScore: +0 kW[^]*Alpha: +12 m .*\nTies: +3 nodes are equally good.*Mill \(2\), Church \(3\), Farm \(4\)/,
  );
  expect(run(`sweep ${input} --max-alpha 24 --steps 2`).stdout).toMatch(
    /0 +2 +none +at Church \(3\)\n +12 +0 +3 nodes[^]*in m;[^]*Every site ties: alpha is 24 m.*16 m across/,
  );
  expect(run(`rank ${input} --top 2`).stdout).toMatch(/3 +Mill \(2\)\n[^]*raise --top/);
  expect(run(`score ${input} --leader Farm`).stderr).toMatch(
    /2 nodes are called "Farm".*"1" or "4"/,
  );
});
