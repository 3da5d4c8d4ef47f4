import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { grid } from "../../../packages/study/test/support.ts";
import { bin, workspace } from "./support.ts";

// A search with this gain takes hours. It leaves a mark once it has gone on for a while, which is
// counted from its first call after the 25,000 at most that check it before the search.
const SLOW_GAIN = `import { writeFileSync } from "node:fs";
  let calls = 0, since;
  export default (follower, leader) => {
    if (++calls > 9000) {
      since ??= Date.now();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      if (Date.now() - since > 1500) writeFileSync("searching", "");
    }
    return follower - leader;
  };`;

function start(folder, line) {
  const child = spawn(process.execPath, [bin, ...line.split(" ")], { cwd: folder });
  onTestFinished(() => child.kill("SIGKILL"));
  let stdout = "";
  child.stdout.on("data", (chunk) => (stdout += chunk));
  const ended = once(child, "close").then(([status, signal]) => ({ status, signal, stdout }));
  return { child, ended };
}

test.each(["solve", "score --leader 0_0", "rank", "sweep", "plan --sites 3 --time-limit 9999"])(
  "Ctrl-C during %s prints the best so far",
  async (command) => {
    const { folder } = workspace({
      "grid.json": JSON.stringify(grid(20).content),
      "slow.mjs": SLOW_GAIN,
    });
    const { child, ended } = start(folder, `${command} --keep-cycles --gain ./slow.mjs grid.json`);
    while (!existsSync(join(folder, "searching")) && child.exitCode === null) await setTimeout(50);
    child.kill("SIGINT");
    expect(await ended).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/stopped|ended early/),
    });
  },
);

test("Ctrl-C at any other time ends the process", async () => {
  const { child, ended } = start(workspace().folder, "plan -");
  await new Promise((resolve) => child.stdin.write(Buffer.alloc(2 ** 20), resolve));
  child.kill("SIGINT");
  expect(await ended).toEqual({ status: null, signal: "SIGINT", stdout: "" });
});

test("Ctrl-C during a write leaves neither a draft nor half a file", async () => {
  const rows = Array.from({ length: 200_000 }, (_, node) => `${node},${node + 1}`);
  const { folder, read } = workspace({
    "path.csv": `from,to\n${rows.join("\n")}`,
    "out.json": "old",
  });
  const { child, ended } = start(folder, "convert path.csv --output out.json");
  const drafts = () => readdirSync(folder).filter((name) => name.endsWith(".tmp"));
  // The notes come after the reading, and so after the draft that tests the disk.
  await once(child.stderr, "data");
  while (drafts().length === 0 && child.exitCode === null) await setTimeout(1);
  child.kill("SIGINT");
  expect([(await ended).signal, drafts(), read("out.json")]).toEqual(["SIGINT", [], "old"]);
});

test("two outputs that links make one file are refused, though it is not there yet", () => {
  const { folder, run } = workspace();
  symlinkSync("real.svg", join(folder, "link.csv"));
  symlinkSync(".", join(folder, "here"));
  for (const other of ["link.csv", "here/real.svg"]) {
    expect(run(`solve valley.json --plot real.svg --allocation ${other}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/are one file/),
    });
  }
});

test.each([
  "solve --plot",
  "plan --report",
  "rank --csv",
  "score --leader a --allocation",
  "convert --output",
])("%s finds that its output cannot be written before it reads anything", (command) => {
  const { status, stderr } = workspace().run(`${command} absent/out.svg no-network.csv`);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: Cannot write absent\/out.svg: there is no such/),
  ]);
});

test.skipIf(!existsSync("/dev/full"))("a full disk gets a clear error", () => {
  const full = openSync("/dev/full", "w");
  onTestFinished(() => closeSync(full));
  const { run } = workspace({ "a.csv": "from,to\na,b" });
  expect(run("solve valley.json", undefined, { stdio: ["ignore", full, "pipe"] })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^error: Cannot write the standard output: the disk is full[^\n]*\n$/,
    ),
  });
  expect(run("solve a.csv", undefined, { stdio: ["ignore", "pipe", full] }).status).toBe(0);
});

test("a closed standard error does not end the run", async () => {
  const { child, ended } = start(workspace().folder, "solve - --json");
  child.stderr.destroy();
  child.stdin.end("from,to\na,b\nb,c");
  const { status, stdout } = await ended;
  expect([status, JSON.parse(stdout).leader]).toEqual([0, { node: "b" }]);
});
