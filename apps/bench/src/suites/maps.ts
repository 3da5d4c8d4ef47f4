import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { inventMap } from "../invented-map.js";
import { assertAgree, digits, markdownTable, median } from "../measure.js";
import { child, runNode } from "../process.js";

const SIZES = { "10⁵": 1e5, "10⁶": 1e6 };

type Run = Record<"seconds" | "before" | "megabytes" | "demand", number>;

/** @param city - The paths of a real city's streets and of its homes. */
export function mapsSuite(city?: readonly [streets: string, homes: string]): string {
  const folder = mkdtempSync(join(tmpdir(), "treeloc-maps-"));
  try {
    const sizes = Object.entries(SIZES);
    const rows = [
      ...sizes.map(([name, size]) => rowOf(`${name}, in files`, writeMap(folder, size), size)),
      ...sizes.map(([name, size]) => rowOf(`${name}, as objects`, [String(size)], size)),
      ...(city ? [rowOf(basename(city[0]), city)] : []),
    ];
    return markdownTable(
      ["lines, and their homes", "seconds", "MB", "of that, before reading"],
      rows,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function rowOf(name: string, input: readonly string[], demand?: number): string[] {
  const runs = [1, 2, 3].map(
    () => JSON.parse(runNode(["--expose-gc", child("map"), ...input])) as Run,
  );
  assertAgree("the demand", runs.map((run) => run.demand).concat(demand ?? []));
  const figures = (["seconds", "megabytes", "before"] as const).map((key) =>
    digits(median(runs.map((run) => run[key]))),
  );
  return [name, ...figures];
}

function writeMap(folder: string, size: number): string[] {
  return Object.entries(inventMap(size)).map(([name, features]) => {
    const path = join(folder, `${name}.geojson`);
    writeFileSync(path, JSON.stringify({ type: "FeatureCollection", features }));
    return path;
  });
}
