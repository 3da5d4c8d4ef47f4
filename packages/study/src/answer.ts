import type { Point } from "@tree/graph";
import type { BrandMarket, Plan, PlanAssessment, SiteMarket } from "@tree/plan";
import type { Fact, PlanWords } from "@tree/plot/words";
import type { Finding } from "./finding.js";
import type { Look, ReportLook } from "./options.js";

/**
 * The forms in which an answer can be written.
 *
 * @category Study a file
 */
export type Form =
  "text" | "json" | "svg" | "csv" | "allocation" | "geojson" | "report" | "byUser" | "catchments";

/**
 * What an answer's GeoJSON takes.
 *
 * @category Study a file
 */
export interface GeoJsonLook {
  /** Leaves out the nodes that have no demand, such as most of a city's junctions. */
  readonly demandOnly?: boolean | undefined;
}

/**
 * A table whose rows are made when they are asked for.
 *
 * @category Study a file
 */
export interface Listing {
  /** The names of the columns. */
  readonly header: readonly string[];
  /** The number of rows. */
  readonly count: number;
  /** The cells of a row, from 0. The rows are in the order of the result's list. */
  readonly row: (index: number) => readonly string[];
}

/**
 * An answer in words, for a page to lay out. All is plain text: escape it before it goes into HTML.
 *
 * @category Study a file
 */
export interface Account {
  /** The answer in a sentence or two. Without one, the picture's title says it. */
  readonly headline?: string;
  /** The labelled lines. */
  readonly facts: readonly Fact[];
  /** The list of a ranking or a sweep. */
  readonly table?: Listing;
  /** What helps to read the picture. The text leaves these out. */
  readonly remarks?: readonly string[];
}

/**
 * A place in a picture's map, from its top left corner.
 *
 * @category Study a file
 */
export interface Pixel {
  /** Pixels to the right. */
  readonly x: number;
  /** Pixels down. */
  readonly y: number;
}

/**
 * What an answer says of one node, and where that is drawn.
 *
 * @category Study a file
 */
export interface Tip extends Pixel {
  /** Its id. */
  readonly node: string;
  /** What it is called. */
  readonly name: string;
  /** Its demand, its sites, and whom it prefers or what it scores. */
  readonly lines: readonly string[];
}

/**
 * Which nodes a tip may be about.
 *
 * @category Study a file
 */
export interface TipOptions {
  /** Only those within this many pixels. 20 by default. */
  readonly reach?: number | undefined;
  /** Only those with these ids, or only the question's candidates if it has any. */
  readonly among?: readonly string[] | "candidates" | undefined;
}

/**
 * The answer to a question, in all its forms. Each is made when it is asked for, and only then is
 * its code loaded. A form that the answer does not have is refused with a `TreeError`.
 *
 * @category Study a file
 */
export interface Answer<Result = unknown> {
  /** Plain data: what `--json` prints. */
  readonly result: Result;
  /** How the files were read for this answer, and what was assumed or rounded. Show these. */
  readonly notes: readonly string[];
  /** Those of the notes which say that the files may not mean what was read, that rounding lost much, or that a rule may be missing. */
  readonly doubts: readonly string[];
  /** What to know before acting on the result. The text ends with them. */
  readonly warnings: readonly string[];
  /** The forms that this answer has. */
  readonly forms: readonly Form[];
  /** What the command prints. */
  text(): Promise<string>;
  /** The same words in parts. */
  account(): Promise<Account>;
  /** The picture. */
  svg(look?: Look): Promise<string>;
  /** The table of a ranking, or a plan's sites with their own columns, as CSV. */
  csv(): Promise<string>;
  /** Each user's demand, distances and choice, as CSV. */
  allocation(): Promise<string>;
  /** The sites and the users for a GIS. The input needs coordinates. */
  geojson(look?: GeoJsonLook): Promise<string>;
  /** One HTML page with the decision, the map and the assumptions, for `solve` and `plan`. */
  report(look?: ReportLook): Promise<string>;
  /** Any form in pieces, for an answer that is too large for one string. */
  pieces(form: Form, look?: Look & ReportLook & GeoJsonLook): Promise<Iterable<string>>;
  /** The point of the network that is nearest to a pixel of the map with this look. */
  pointAt(pixel: Pixel, look?: Look): Promise<Point>;
  /** What there is to say of the node nearest to a pixel, if one is near and the picture is a map. */
  tipAt(pixel: Pixel, look?: Look, options?: TipOptions): Promise<Tip | undefined>;
}

/**
 * An answer that a search found.
 *
 * @category Study a file
 */
export interface FoundAnswer<Result = unknown> extends Answer<Result> {
  /** The question and the result, from which {@link Study.answer} makes this answer again. */
  readonly finding: Finding;
  /** The command that gives the same answer, for bash or zsh. Where there is none, a comment says why. */
  command(): string;
}

/**
 * A plan with what it does to the market. All numbers are demand, and exact.
 *
 * @category Study a file
 */
export interface PlanResult extends Plan {
  /** The leader's market at each stage. */
  readonly market: {
    /** With the existing sites alone. */
    readonly today: number;
    /** If it does nothing, and the rival replies to that. It is absent if the search stopped too early. */
    readonly unchanged?: number | undefined;
    /** With the plan, before the reply. */
    readonly built: number;
    /** After the reply. It is absent with `replyGuessed`. */
    readonly replied?: number | undefined;
  };
  /** All sites. One without a name of its own has its node's label, or else its id. */
  readonly sites: readonly (SiteMarket & { readonly name: string })[];
  /** The sites' brands, by falling sales today. */
  readonly brands: readonly BrandMarket[];
}

/**
 * The answer of {@link Study.plan}.
 *
 * @category Study a file
 */
export interface PlanAnswer extends FoundAnswer<PlanResult> {
  /** The markets today, with the new sites and after the reply, and what each site serves. */
  assessment(): Promise<PlanAssessment>;
  /** The same in words, with the shares and the sites apart, for a page to lay out. */
  words(): Promise<PlanWords>;
  /** A row for each row of the users' file, under its own id, with its sites and the leader's share, as CSV. */
  byUser(): Promise<string>;
  /** Each site's catchment with its figures, as GeoJSON. The input needs coordinates. */
  catchments(): Promise<string>;
  /** The answer for one of the result's `alternatives`, by its index, or for its `optimum`. It needs no search. */
  variant(which: number | "optimum"): Promise<PlanAnswer>;
}
