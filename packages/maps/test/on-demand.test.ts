import { describeCrs, findTransformation, groundIfStretched } from "@tree/maps";
import { expect, test, vi } from "vitest";

const loaded = vi.hoisted(() => vi.fn());
vi.mock("proj4", (importOriginal) => {
  loaded();
  return importOriginal();
});

test("proj4 is loaded only when coordinates have to move", async () => {
  const wayOf = (...texts) => findTransformation(...texts.map(describeCrs));
  await wayOf("EPSG:32632", "+proj=utm +zone=32 +datum=WGS84");
  await wayOf("EPSG:32632", "EPSG:25832");
  await wayOf("CRS84", "EPSG:4258");
  await groundIfStretched(describeCrs("EPSG:25832"), [300_000, 5_400_000]);
  expect(loaded).not.toHaveBeenCalled();
  await wayOf("EPSG:32632", "EPSG:32633");
  expect(loaded).toHaveBeenCalledOnce();
});
