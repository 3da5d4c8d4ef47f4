import { canTransform, type CoordinateSystem, type Transformation } from "@tree/maps";
import { quote } from "../words.js";
import { showPlace } from "./map-words.js";

/** The title of degrees whose file names no system. */
export const IMPLIED_WGS_84 = "longitude and latitude (taken as WGS 84)";
const IN_ONE_SYSTEM = "Save both layers in one coordinate system, for example with ogr2ogr -t_srs.";

/** A note on what was transformed, from what to what, and on what became of the datums. */
export function describeChange(
  name: string,
  source: CoordinateSystem,
  target: CoordinateSystem,
  { moves, datums }: Transformation,
  error: number,
): string {
  const [from, to] = [source, target].map(nameOf);
  const change = moves
    ? `Transformed the points of ${name} from ${from} to the network's ${to}.`
    : `The points of ${name} are in ${from}, and keep their coordinates in the network's ${to}.`;
  if (!datums) return change;
  const [one, other] = [datums.from, datums.to].map((own) => quote(own || "unnamed"));
  return {
    applied: `${change} The datum was shifted from ${one} to ${other}, with an error of up to about ${error} m.`,
    negligible: `${change} The datums ${one} and ${other} are taken as one, with an error of up to about ${error} m.`,
    unknown: `${change} No shift is known from the datum ${one} to ${other}, so the points may be off by up to about ${Number(error.toPrecision(1))} m. If that matters, bring both layers into one system with a GIS.`,
  }[datums.shift];
}

/** A note for points that stay as they are, because one of the two systems is not known. */
export function describeDoubt(
  name: string,
  source: CoordinateSystem | undefined,
  target: CoordinateSystem | undefined,
): string {
  if (!source)
    return `The points of ${name} are no longitudes and latitudes, although the file says so. They are taken to be in the lines' coordinate system.`;
  const own = `${name} is in ${nameOf(source)}`;
  if (!target)
    return `${own}. The lines name no coordinate system, and are taken to be in that one.`;
  const unknown = canTransform(source) ? target : source;
  return `${own}, which is taken to be the same as the lines' ${nameOf(target)}. ${nameOf(unknown)} is not known here. If their datums differ, the points may be off by some hundred metres.`;
}

/** Why points cannot be brought to the lines, with the remedy. */
export function describeClash(
  source: CoordinateSystem | undefined,
  target: CoordinateSystem | undefined,
  { x, y }: { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> },
): string {
  if (!source)
    return `the points, such as ${showPlace(x[0], y[0])}, are in plane coordinates, but the lines are in longitude and latitude. Give the points as lon and lat, or in a file that names their coordinate system, such as a GeoPackage.`;
  const own = `the points are in ${nameOf(source)}`;
  if (!target)
    return `${own}, but the lines are in plane coordinates of no named system. Name it in their file, as a .prj does, or give the points in the lines' coordinates.`;
  const unknown = canTransform(source) ? target : source;
  return `${own}, but the lines are in ${nameOf(target)}, and ${nameOf(unknown)} is not among the systems that can be transformed here. ${IN_ONE_SYSTEM}`;
}

function nameOf({ title }: CoordinateSystem): string {
  return title === IMPLIED_WGS_84 ? title : quote(title);
}
