import type { FileKind, FileKinds } from "@tree/formats/internal";
import { slotOf } from "./layers.js";
import type { FileRef, Layer, Role } from "./state.js";

/** A file that has come, with what its content tells. */
export interface Arrival extends FileKinds {
  readonly file: FileRef;
}

const SIDE_FILE = /\.(dbf|prj|cpg|shx|sbn|sbx|qix|qpj|qmd|shp\.xml)$/i;
/** Users and sites are all places. Only a name can tell them apart. */
const TELLING_NAMES: readonly [Role, RegExp][] = [
  ["rivalCandidates", /(their|rival|competit).*candidate/i],
  ["candidates", /candidate/i],
  ["theirs", /their|rival|competit/i],
  ["yours", /yours|(^|[^a-z])(y?ours?|own)([^a-z]|$)/i],
  ["nodes", /node|load|demand|home|house|popul|user|customer|junction|building|census|hexgrid/i],
];

const stemOf = ({ name }: FileRef): string =>
  name.toLowerCase().replace(/(\.shp\.xml|\.[^.]*)$/, "");
const isShp = ({ name }: FileRef): boolean => /\.shp$/i.test(name);
const roleByName = ({ file }: Layer): Role | undefined =>
  TELLING_NAMES.find(([, pattern]) => pattern.test(file.name))?.[0];
const isGround = (kind: FileKind): kind is "network" | "distances" =>
  kind === "network" || kind === "distances";

export const isSideFile = ({ name }: FileRef): boolean => SIDE_FILE.test(name);
/** Whether it surely has a network or a table of distances. */
export const holdsGround = ({ kinds, doubt }: FileKinds): boolean => !doubt && kinds.some(isGround);
const holdsOnlyPlaces = ({ kinds, doubt }: FileKinds): boolean => !doubt && !kinds.some(isGround);

function mayHold({ kinds }: FileKinds, role: Role): boolean {
  if (role === "network" || role === "distances") return kinds.includes(role);
  return kinds.some((kind) => !isGround(kind));
}

/**
 * The layers after files have come. One of a known name replaces the old one, in its role and with its
 * options. A side file joins the .shp of its name. The others get a role where there is no doubt.
 */
export function withFiles(layers: readonly Layer[], arrivals: readonly Arrival[]): Layer[] {
  const shapefiles = [...arrivals, ...layers].map(({ file }) => file).filter(isShp);
  const belongs = (side: FileRef, shp: FileRef): boolean =>
    isSideFile(side) && isShp(shp) && stemOf(shp) === stemOf(side);
  const isSide = ({ file }: Pick<Layer, "file">): boolean =>
    shapefiles.some((shp) => belongs(file, shp));

  const all = [...layers];
  const fresh = new Set<Layer>();
  for (const { file, kinds, doubt } of arrivals) {
    const at = all.findIndex((layer) => layer.file.name === file.name);
    const old = at < 0 ? undefined : all[at];
    const layer = { sideFiles: [], options: {}, ...old, file, kinds, doubt };
    // A file that still cannot be read keeps its role, so that the reader says why.
    if (layer.role && kinds.length > 0 && !mayHold(layer, layer.role)) layer.role = undefined;
    all[old ? at : all.length] = layer;
    if (!layer.role && !isSide(layer)) fresh.add(layer);
  }

  const sides = all.filter(isSide).map(({ file }) => file);
  const roles = rolesFor(Array.from(fresh), all);
  return all
    .filter((layer) => !isSide(layer))
    .map((layer) => {
      const come = sides.filter((side) => belongs(side, layer.file));
      const stay = layer.sideFiles.filter(({ name }) => !come.some((side) => side.name === name));
      return { ...layer, sideFiles: [...stay, ...come], role: roles.get(layer) ?? layer.role };
    });
}

function rolesFor(fresh: readonly Layer[], all: readonly Layer[]): Map<Layer, Role> {
  const roles = new Map<Layer, Role>();
  const isTaken = (role: Role): boolean =>
    all
      .map((layer) => roles.get(layer) ?? layer.role)
      .some((other) => (slotOf(other) ?? other) === (slotOf(role) ?? role));
  const give = (role: Role, fits: (layer: Layer) => boolean): void => {
    const fitting = fresh.filter((layer) => !roles.has(layer) && fits(layer));
    if (fitting.length === 1 && !isTaken(role)) roles.set(fitting[0], role);
  };

  const grounds = fresh.filter(holdsGround);
  if (grounds.length === 1) give(grounds[0].kinds.find(isGround) ?? "network", holdsGround);
  // Of a lone file that nothing can be made of, the network's reader says most.
  if (all.length === 1)
    give("network", ({ file, kinds }) => kinds.length === 0 && !isSideFile(file));
  const cameWithGround = roles.size > 0;
  for (const [role] of TELLING_NAMES)
    give(role, (layer) => holdsOnlyPlaces(layer) && roleByName(layer) === role);
  if (cameWithGround)
    give("nodes", (layer) => holdsOnlyPlaces(layer) && mayBeUsers(layer) && !roleByName(layer));
  return roles;
}

const mayBeUsers = ({ kinds }: FileKinds): boolean => kinds.includes("places");
