import { canTransform } from "@tree/maps";
import { unitOf } from "@tree/maps/internal";
import type { Frame } from "./drawn-tables.js";

/** A distance on the ground for a message, to three digits. */
export function showDistance(distance: number, frame: Frame): string {
  const rounded = distance >= 1000 ? Math.round(distance) : Number(distance.toPrecision(3));
  return [rounded, unitOf(frame)].join(" ").trim();
}

export function showPlace(x: number, y: number): string {
  return `x ${Number(x.toPrecision(10))}, y ${Number(y.toPrecision(10))}`;
}

/** How lengths are measured, to follow "measured". */
export function howMeasured(frame: Frame): string {
  const { ground, system } = frame;
  if (ground.surface === "degrees")
    return "in metres along great circles, from longitude and latitude";
  if (ground.surface === "mercator")
    return "in metres on the ground, which a Mercator map stretches";
  if (ground.isStretched && system?.degreesPerUnit)
    return "in metres along great circles, from angles that are no degrees";
  if (ground.isStretched)
    return "in metres on the ground, because the projection's scale is off by more than 1% there";
  const unit = unitOf(frame);
  const doubt =
    system?.surface === "degrees"
      ? ". They are no longitudes and latitudes, although the file says so"
      : system && !system.surface
        ? ". If they are degrees, name the system by its EPSG code"
        : system && (system.code ?? /PROJ/i.exec(system.text)) && !canTransform(system)
          ? ". The projection is not known here, so its scale was not checked"
          : "";
  return `in the plane, in the unit of the coordinates${unit ? ` (${unit})` : ""}${doubt}`;
}

/** A round distance that is a little more than one that was measured, to offer as a limit. */
export function roundUp(distance: number): number {
  return Number((1.1 * distance).toPrecision(2));
}
