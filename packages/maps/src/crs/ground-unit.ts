import type { CoordinateSystem } from "./coordinate-system.js";
import type { Ground } from "./ground.js";

/** How long each unit is. */
export const METRES: Readonly<Record<string, number>> = {
  m: 1,
  km: 1000,
  cm: 0.01,
  mm: 0.001,
  mi: 1609.344,
  nmi: 1852,
  ft: 0.3048,
  kft: 304.8,
  yd: 0.9144,
  in: 0.0254,
};

/** The unit of what is measured on a map, if it is known. */
export function unitOf({
  ground,
  system,
}: {
  ground: Ground;
  system?: CoordinateSystem | undefined;
}): string | undefined {
  return ground.surface === "plane" && !ground.isStretched ? system?.unit : "m";
}
