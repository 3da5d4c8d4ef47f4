import { Bench } from "tinybench";

export const MILLION = 1_000_000;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median time of each task, in milliseconds. The tasks take turns over several rounds, so that a
 * slow spell of the machine hits all alike, and garbage is collected between them. That also discards
 * compiled code, so each turn starts with a warm-up.
 */
export function race<Name extends string>(
  tasks: Record<Name, () => unknown>,
  { rounds = 3, time = 100, warmup = true } = {},
): Record<Name, number> {
  const names = Object.keys(tasks) as Name[];
  const times = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    names.forEach((name, index) => {
      globalThis.gc?.();
      const bench = new Bench({
        time,
        iterations: 1,
        warmup,
        warmupTime: time,
        warmupIterations: 1,
        throws: true,
      });
      const [{ result }] = bench.add(name, () => void tasks[name](), { async: false }).runSync();
      if (result.state === "completed") times[index].push(result.latency.p50);
    });
  }
  return Object.fromEntries(names.map((name, index) => [name, median(times[index])])) as Record<
    Name,
    number
  >;
}

/** The milliseconds of one call, and what it returns. */
export function timeOnce<Answer>(task: () => Answer): { time: number; answer: Answer } {
  const start = performance.now();
  const answer = task();
  return { time: performance.now() - start, answer };
}

/** A time is worth nothing if the answer is wrong. */
export function assertAgree(subject: string, answers: readonly unknown[]): void {
  if (
    answers.length < 2 ||
    answers.some((answer) => answer === undefined || answer !== answers[0])
  ) {
    throw new Error(`The answers differ for ${subject}: ${answers.join(", ")}`);
  }
}

export function digits(value: number): string {
  return value >= 100
    ? Math.round(value).toLocaleString("en-US")
    : value.toPrecision(value >= 1 ? 3 : 2);
}

export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  return [header, header.map(() => "---")]
    .concat(rows)
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
