/** What a file can be read as. `places` are users or sites: points, polygons, or a table of them. */
export type FileKind = "network" | "distances" | "places" | "ids";

/** What a file's content tells of its use. */
export interface FileKinds {
  /** The likeliest first. There are none if the file cannot be read. */
  readonly kinds: readonly FileKind[];
  /**
   * Why the user must be asked, as a sentence. Without it, a file of several kinds holds them all, as a
   * GeoPackage with streets and homes does.
   */
  readonly doubt?: string;
}

export const only = (kind: FileKind): FileKinds => ({ kinds: [kind] });

const NOUNS: Record<FileKind, string> = {
  network: "a network",
  distances: "a table of distances",
  places: "a table of users or sites",
  ids: "a list of sites",
};

export function either(...kinds: FileKind[]): FileKinds {
  return { kinds, doubt: `It could be ${kinds.map((kind) => NOUNS[kind]).join(" or ")}.` };
}

/** The kinds of a file with several layers or sheets. A part that surely is a network or a table of distances decides. */
export function together(parts: readonly FileKinds[]): FileKinds {
  const sure = parts.filter(({ doubt }) => doubt === undefined).flatMap(({ kinds }) => kinds);
  const kinds = (Object.keys(NOUNS) as FileKind[]).filter((kind) => sure.includes(kind));
  if (sure.includes("network") && sure.includes("distances")) return either(...kinds);
  const open = parts.filter(({ doubt }) => doubt !== undefined).flatMap((part) => part.kinds);
  if (open.length === 0 || sure.includes("network") || sure.includes("distances")) return { kinds };
  return either(...new Set(open.concat(kinds)));
}
