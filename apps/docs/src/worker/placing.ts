import type { Point, Wording } from "@tree/graph";
import type { Answer } from "@tree/study";
import type { Atlas, SiteEntry } from "@tree/study/internal";
import type { Question } from "../messages.js";
import type { Target } from "../state/hand.js";
import { LISTS, type Hand, type HandSite, type List } from "../state/state.js";

type FileList = "candidates" | "yours" | "theirs";

/** Which of the files' sites each list picks from. */
const SOURCES: Record<List, FileList> = {
  ...{ leader: "candidates", site: "candidates", open: "candidates" },
  ...{ yours: "yours", notYours: "yours", keep: "yours", closed: "yours" },
  ...{ theirs: "theirs", notTheirs: "theirs" },
};
const TAKEN = { yours: "notYours", theirs: "notTheirs" } as const;

/** A site on the network as it is read now. */
interface Placed {
  readonly record: SiteEntry;
  /** See {@link HandSite.row}. */
  readonly row?: string;
  /** What the state has of it, if anything. */
  readonly site?: HandSite;
}

type Listed = Omit<SiteEntry, "id"> & { readonly node: string };

const isSame = (one: Placed, other: Placed): boolean =>
  one.row === other.row && one.record.id === other.record.id;

/** Puts the sites that were placed by hand on one reading of a network, and the other way round. */
export class Placing {
  /** Says which have no place on it. They stay in the state, and come back with a reading that has. */
  readonly asides: Wording[] = [];
  readonly atlas: Atlas;
  private readonly ofFiles: Record<FileList, Placed[]>;
  private readonly lists: Partial<Record<List, Placed[]>> = {};
  /** The one site on trial. */
  private point?: Point;

  private constructor(atlas: Atlas) {
    this.atlas = atlas;
    const [candidates, yours, theirs] = (["candidates", "yours", "theirs"] as const).map((list) =>
      withRowKeys(list, atlas.sites[list] ?? []),
    );
    this.ofFiles = { candidates, yours, theirs };
  }

  static async of(atlas: Atlas, hand: Hand): Promise<Placing> {
    const placing = new Placing(atlas);
    for (const list of LISTS) {
      const sites = list === "site" ? undefined : hand[list];
      if (!sites) continue;
      const placed = await Promise.all(sites.map((site) => placing.place(list, site)));
      placing.lists[list] = placed.filter((one) => one !== undefined);
    }
    const site = hand.site?.at(0);
    placing.point = site && (await atlas.pointOf(site));
    if (site && !placing.point) placing.setAside(site);
    return placing;
  }

  get hasOwnPlan(): boolean {
    return this.lists.leader !== undefined;
  }

  /** Beside sites that have sizes, one that stands without any pulls next to nothing. */
  get sizeWarnings(): Wording[] {
    const standing = this.sitesOf("yours").concat(this.sitesOf("theirs"));
    if (standing.every(({ record }) => record.size === undefined)) return [];
    return standing.flatMap(({ record, site }) =>
      site && record.size === undefined
        ? `The site that you placed at ${site.name} has no size, so it has the size 1. Type one beside its name, among the sites that stand today.`
        : [],
    );
  }

  /** The question with these sites in it. */
  complete({ method, options }: Question): Question {
    if (method === "steps") return { method, options };
    const all = { ...options, ...this.standing() };
    if (method === "plan") return { method, options: { ...all, ...this.planLists(options) } };
    if (method !== "score") return { method, options: all };
    const leader = this.point;
    return leader ? { method, options: { ...all, leader } } : { method: "solve", options: all };
  }

  /** A map of the sites that are known without a search. */
  bareMap(isForPlan: boolean): Promise<Answer | undefined> {
    const decided = isForPlan ? (this.lists.leader ?? this.lists.open) : undefined;
    return this.atlas.map({ ...this.standing(), leader: decided && recordsOf(decided) });
  }

  /**
   * What a list would keep for the site at a node: the one that it has there, or else a file's, or else
   * the bare place.
   *
   * @param details - Tell apart the sites that share the node.
   */
  async siteAt(
    target: Target,
    node: string,
    details: Pick<SiteEntry, "name" | "size"> = {},
  ): Promise<HandSite> {
    const source = SOURCES[target];
    const akin = LISTS.filter((list) => SOURCES[list] === source);
    const known = [target, ...akin].flatMap((list) => this.lists[list] ?? []);
    const inPlay = source === "candidates" ? known : this.sitesOf(source);
    const atNode = [...inPlay, ...this.ofFiles[source]].filter(({ record }) => record.id === node);
    const fits = ({ record }: Placed): boolean =>
      record.name === details.name && record.size === (details.size ?? record.size);
    const found = atNode.find(fits) ?? atNode.at(0);
    const site = found && known.find((other) => isSame(other, found))?.site;
    if (site) return site;
    const pin = await this.atlas.pinAt({ node });
    return { ...pin, name: found?.record.name ?? pin.name, row: found?.row };
  }

  private sitesOf(side: "yours" | "theirs"): Placed[] {
    const taken = new Set(this.lists[TAKEN[side]]?.map(({ row }) => row));
    return this.ofFiles[side].filter(({ row }) => !taken.has(row)).concat(this.lists[side] ?? []);
  }

  /** The sites that stand, where they are not just the files'. */
  private standing(): Partial<Record<"yours" | "theirs", Listed[]>> {
    const [yours, theirs] = (["yours", "theirs"] as const).map((side) => {
      const isEdited = [side, TAKEN[side]].some((list) => this.lists[list]?.length);
      return isEdited ? recordsOf(this.sitesOf(side)) : undefined;
    });
    return { yours, theirs };
  }

  /** To close given sites is to close that many, and to keep all others. */
  private planLists({ close }: Question["options"]): Question["options"] {
    const { leader, open = [] } = this.lists;
    const yours = this.sitesOf("yours");
    const [closed, kept] = [this.lists.closed, this.lists.keep].map((list = []) =>
      yours.filter((site) => list.some((other) => isSame(other, site))),
    );
    const keep = closed.length > 0 ? yours.filter((site) => !closed.includes(site)) : kept;
    const count = closed.length > 0 ? closed.length : close;
    return {
      ...(leader ? { leader: recordsOf(leader) } : open.length > 0 && { open: recordsOf(open) }),
      ...(count ? { close: count, keep: keep.length > 0 ? recordsOf(keep) : undefined } : {}),
    };
  }

  private async place(list: List, site: HandSite): Promise<Placed | undefined> {
    const source = SOURCES[list];
    const listed = this.ofFiles[source];
    const own = listed.find(({ row }) => row === site.row);
    if (own) return { ...own, site };
    // What was said of one of a file's existing sites goes with that site.
    if (site.row !== undefined && source !== "candidates") return undefined;

    const id = await this.atlas.nodeOf(site);
    if (id === undefined) {
      if (list !== "keep" && list !== "closed") this.setAside(site);
      return undefined;
    }
    const candidate = source === "candidates" && listed.find(({ record }) => record.id === id);
    if (candidate) return { ...candidate, site };
    return { record: { id, ...(site.size && { size: Number(site.size) }) }, site };
  }

  private setAside({ name }: HandSite): void {
    this.asides.push(
      `You placed a site at ${name}, which is not on the network as it is read now. It is left out until it is.`,
    );
  }
}

/** As a question lists them. */
function recordsOf(placed: readonly Placed[]): Listed[] {
  return placed.map(({ record: { id, ...details } }) => ({ ...details, node: id }));
}

function withRowKeys(list: FileList, rows: readonly SiteEntry[]): Placed[] {
  const counts = new Map<string, number>();
  return rows.map((record) => {
    const said = JSON.stringify([list, record.name, record.x ?? record.id, record.y]);
    counts.set(said, (counts.get(said) ?? 0) + 1);
    return { record, row: `${said} ${counts.get(said)}` };
  });
}
