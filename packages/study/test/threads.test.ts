import { finish, finishOn, inParallel } from "@tree/graph/internal";
import { openStudy } from "@tree/study";
import { EventEmitter } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { JOBS } from "../src/threads/jobs.ts";
import { Pool } from "../src/threads/pool.ts";
import { serve } from "../src/threads/serve.ts";
import { street } from "./support.ts";

const scale = {
  name: "scale",
  prepare: ({ factor }) => factor,
  run(factor, input) {
    if (input < 0) throw new RangeError("negative");
    return factor * input;
  },
};
const context = { factor: 3 };
const inputs = Array.from({ length: 400 }, (_, at) => at);
const tripled = inputs.map((input) => 3 * input);

/** A pool whose threads are message channels in this process, so that a test sees what they get. */
function poolOf(threads, { job = scale, patience = Number.MIN_VALUE, isWeb = false } = {}) {
  const started = [];
  function start() {
    const { port1, port2 } = new MessageChannel();
    const thread = Object.assign(new EventEmitter(), { requests: [], isEnded: false });
    serve(port2, { scale: () => Promise.resolve(job) });
    port1.on("message", (reply) => thread.emit("message", reply));
    thread.postMessage = (request) => {
      port1.postMessage(request);
      thread.requests.push(request);
    };
    thread.terminate = () => {
      thread.isEnded = true;
      port1.close();
    };
    started.push(thread);
    const { postMessage, terminate } = thread;
    return isWeb
      ? { postMessage, terminate, addEventListener: port1.addEventListener.bind(port1) }
      : thread;
  }
  const pool = new Pool(threads, start, patience);
  onTestFinished(() => pool.close());
  const sent = (field) => started.map(({ requests }) => requests.filter((one) => field in one));
  return { pool, started, sent };
}

test.each([false, true])(
  "all threads share a batch, and get its context once (web: %s)",
  async (isWeb) => {
    const { pool, sent } = poolOf(3, { isWeb });
    const seen = [];
    expect(await pool.map({ job: scale, context, inputs })).toEqual(tripled);
    await pool.map({ job: scale, context, inputs }, { each: (output) => seen.push(output) });
    expect(seen).toEqual(tripled);
    expect(sent("prepare").map((all) => all.length)).toEqual([1, 1]);
    for (const jobs of sent("ticket")) expect(jobs.length).toBeGreaterThan(0);
    expect(sent("ticket").flat().length).toBeLessThan(2 * inputs.length);
  },
);

test("little work starts no thread, and packs no context", async () => {
  const { pool, started } = poolOf(4, { patience: Infinity });
  const batch = { job: scale, context: () => expect.unreachable(), state: 3, inputs };
  expect([await pool.map(batch), started]).toEqual([tripled, []]);
});

test("a thread that fails leaves its jobs to the others, and an error keeps its class", async () => {
  const broken = {
    ...scale,
    run: (factor, input) => (input > 50 ? expect.unreachable() : factor * input),
  };
  const { pool, started } = poolOf(2, { job: broken });
  expect(await pool.map({ job: scale, context, inputs })).toEqual(tripled);
  expect(started.map(({ isEnded }) => isEnded)).toEqual([true]);
  const withFault = { job: scale, context, inputs: inputs.with(300, -1) };
  await expect(poolOf(2).pool.map(withFault)).rejects.toThrow(RangeError);
});

test("a stop ends a thread that never answers, and keeps what is done", async () => {
  const { pool, started, sent } = poolOf(2, {
    job: { ...scale, run: () => new Promise(() => {}) },
  });
  let asked = 0;
  const shouldStop = () => ++asked > inputs.length;
  const outputs = await pool.map({ job: scale, context, inputs }, { shouldStop });
  const stuck = sent("ticket")[0].map(({ ticket }) => ticket);
  expect(stuck.length).toBeGreaterThan(0);
  expect(outputs).toEqual(tripled.map((output, at) => (stuck.includes(at) ? undefined : output)));
  expect(started[0].isEnded).toBe(true);
});

test("a part of a large buffer is sent alone", async () => {
  const first = { ...scale, run: (factor, { bytes }) => factor * bytes[0] };
  const { pool, sent } = poolOf(2, { job: first });
  const all = Uint16Array.from(inputs);
  const views = inputs.map((at) => ({ bytes: all.subarray(at, at + 1) }));
  expect(await pool.map({ job: first, context, inputs: views })).toEqual(tripled);
  expect(sent("ticket")[0][0].input.bytes.buffer.byteLength).toBe(2);
});

test("a work gives the same on one thread and on several, over many contexts", async () => {
  function* work() {
    const contexts = inputs.slice(0, 6).map((factor) => ({ factor }));
    const sums = [];
    for (const context of contexts.concat(contexts))
      sums.push((yield* inParallel({ job: scale, context, inputs })).reduce((a, b) => a + b));
    return sums;
  }
  expect(finish(work()).slice(0, 3)).toEqual([0, 79800, 159600]);
  expect(await finishOn(poolOf(3).pool, work())).toEqual(finish(work()));
});

test.each(Object.keys(JOBS))("the job %j is listed under its own name", async (name) => {
  expect((await JOBS[name]()).name).toBe(name);
});

test("threads that cannot be started are no fault, and a note says what to pass", async () => {
  const study = await openStudy(street);
  const answer = await study.plan({ threads: 2 });
  expect(answer.result).toEqual((await study.plan()).result);
  expect(answer.notes.at(-1)).toMatch(/`threads` needs `startThread`/);
});
