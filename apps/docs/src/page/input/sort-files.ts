import type { Layer, Role } from "../../messages.js";

const SIDE_FILE = /\.(dbf|prj|cpg|shx|sbn|sbx|qix|qpj|qmd|shp\.xml)$/i;
const TELLING_NAMES: readonly [Role, RegExp][] = [
  ["rivalCandidates", /(their|rival|competit).*candidate/i],
  ["candidates", /candidate/i],
  ["theirs", /their|rival|competit/i],
  ["yours", /yours|(^|[^a-z])(y?ours?|own)([^a-z]|$)/i],
  ["distances", /distances|matrix|travel.?times/i],
  ["nodes", /node|load|demand|home|house|popul|user|customer|junction|building|census|hexgrid/i],
  ["network", /street|road|edge|link|line|pipe|network/i],
];
const OPENSTREETMAP = /\.(osm|pbf)(\.gz|\.zip)?$/i;
/** A .shp tells its kind of shape in this byte, where the last digit 3 stands for lines. */
const SHAPE_TYPE_AT = 32;
const SAMPLE_BYTES = 2 ** 24;

const stemOf = ({ name }: File): string => name.toLowerCase().replace(/(\.shp\.xml|\.[^.]*)$/, "");
/** A distance table stands in the place of a network, so only one file can be either. */
export const slotOf = (role?: Role): Role | undefined => (role === "distances" ? "network" : role);
export const isOpenStreetMap = ({ name }: File): boolean => OPENSTREETMAP.test(name);
const isShp = ({ name }: File): boolean => /\.shp$/i.test(name);

/**
 * The layers after files have come. A side file joins the .shp of its name. Each other file gets a
 * role where its name or its shapes tell one, and otherwise waits for the user to choose.
 */
export async function withFiles(
  layers: readonly Layer[],
  files: readonly File[],
): Promise<Layer[]> {
  const shapefiles = files.concat(layers.map(({ file }) => file)).filter(isShp);
  const isSide = (file: File): boolean =>
    SIDE_FILE.test(file.name) && shapefiles.some((shp) => stemOf(shp) === stemOf(file));
  const mainFiles = files.filter((file) => !isSide(file));
  const [lines, named] = [await Promise.all(mainFiles.map(holdsLines)), mainFiles.map(roleByName)];

  const roles = mainFiles.map((): Role | undefined => undefined);
  const isTaken = (role: Role): boolean =>
    roles.concat(layers.map((layer) => layer.role)).some((other) => slotOf(other) === slotOf(role));
  const give = (role: Role, fits: (index: number) => boolean): void => {
    const fitting = Array.from(roles.keys()).filter((index) => !roles[index] && fits(index));
    if (fitting.length === 1 && !isTaken(role)) roles[fitting[0]] = role;
  };
  give("network", (index) => lines[index] === true);
  give("network", (index) => lines[index] !== false && named[index] === "network");
  give("distances", (index) => named[index] === "distances");
  give("network", (index) => lines[index] !== false && !named[index]);
  give("network", (index) => lines[index] !== false && roles.length === 1);
  for (const [role] of TELLING_NAMES)
    if (slotOf(role) !== "network") give(role, (index) => named[index] === role);
  if (isTaken("network")) give("nodes", (index) => !lines[index] && !named[index]);

  const added = mainFiles.map((file, index): Layer => ({
    file,
    sideFiles: [],
    role: roles[index],
  }));
  return layers.concat(added).map((layer) => {
    const sides = files.filter((file) => isSide(file) && stemOf(file) === stemOf(layer.file));
    return isShp(layer.file) ? { ...layer, sideFiles: sides.concat(layer.sideFiles) } : layer;
  });
}

/**
 * Whether none of these files is a network, so that they belong with the one that is open.
 *
 * @param goesByName - Whether a name such as loads.csv is enough to tell.
 */
export async function areAdditions(files: readonly File[], goesByName: boolean): Promise<boolean> {
  const mainFiles = files.filter(({ name }) => !SIDE_FILE.test(name));
  const lines = await Promise.all(mainFiles.map(holdsLines));
  return mainFiles.every((file, index) =>
    lines[index] === undefined
      ? goesByName && (slotOf(roleByName(file)) ?? "network") !== "network"
      : !lines[index],
  );
}

function roleByName({ name }: File): Role | undefined {
  return TELLING_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** Whether a map's layer has lines. Of any other file, that is not known. */
async function holdsLines(file: File): Promise<boolean | undefined> {
  if (isOpenStreetMap(file)) return true;
  if (!/\.(shp|(geo|nd)?json[ls]?)$/i.test(file.name)) return undefined;
  // A file that cannot be read is reported when it is loaded.
  const start = await file
    .slice(0, SAMPLE_BYTES)
    .arrayBuffer()
    .catch(() => undefined);
  if (!start) return undefined;
  if (isShp(file)) return new Uint8Array(start)[SHAPE_TYPE_AT] % 10 === 3;
  const text = new TextDecoder().decode(start);
  if (/"(Multi)?LineString"/.test(text)) return true;

  const hasPoints = /"type"\s*:\s*"(Multi)?(Point|Polygon)"/.test(text);
  return hasPoints && file.size <= SAMPLE_BYTES ? false : undefined;
}
