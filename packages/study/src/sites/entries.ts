import type { SiteRow } from "@tree/formats";

export const SIDES = ["candidates", "rivalCandidates", "yours", "theirs"] as const;
export const MOVES = ["open", "keep", "leader", "follower"] as const;

export type SiteKind = (typeof SIDES)[number] | (typeof MOVES)[number];

/** The kinds of site that may be named as those of another. */
export const NAMED_BY = { open: "candidates", leader: "candidates", keep: "yours" } as const;

/** A site from a row of a file, or from a question's list. */
export interface SiteEntry extends Omit<SiteRow, "file"> {
  readonly file?: string | undefined;
  /** Whether its node was made for this question, so that no file can name it. */
  readonly isOnEdge?: boolean;
}

export type SiteEntries = Partial<Record<SiteKind, readonly SiteEntry[]>>;
