// What the page and its worker send to each other. Both know the state, and nothing else of each other.
import type { FileKinds } from "@tree/formats/internal";
import type { GenerateOptions, Point, Wording } from "@tree/graph";
import type { PlanTable, PlanWords, SiteRow, Stage } from "@tree/plot/words";
import type { Form, Look, Outline, Pixel, StudyOptions, Tip } from "@tree/study";
import type { Target } from "./state/hand.js";
import type { FileRef, Hand, HandSite, Role } from "./state/state.js";

/** A file with its bytes. */
export interface Upload extends FileRef {
  readonly blob: Blob;
}

/** A layer to read. */
export interface UploadedLayer {
  readonly role: Role;
  readonly file: Upload;
  readonly sideFiles: readonly Upload[];
}

export type Input =
  | { readonly layers: readonly UploadedLayer[]; readonly options: StudyOptions }
  | { readonly generate: GenerateOptions };

/** What the page must know of an input that was read. */
export interface Loaded extends Omit<Outline, "records"> {
  readonly notes: readonly Wording[];
}

/** A method of a study, with its options. */
export interface Question {
  readonly method: "plan" | "solve" | "score" | "rank" | "sweep" | "steps";
  readonly options: Readonly<Record<string, unknown>>;
}

/** What the page wants to see. */
export interface Scene {
  /** Without the sites that were placed by hand. */
  readonly question: Question;
  readonly hand: Hand;
  /** Is set while a field is wrong. Nothing is searched then, and the last picture stays. */
  readonly isOnHold: boolean;
  /** Which of the answer's other plans to show: a next best one, from 0, or the best beside the user's own. */
  readonly variant?: number | "optimum";
  /** Which step of the algorithm to show, from 0. */
  readonly step: number;
  readonly look: Look;
}

export interface Table {
  readonly header: readonly string[];
  readonly caption?: string;
  /** The column whose cells are links. */
  readonly linked: number;
  /** Each row leads to a site to judge, or to a value of α. */
  readonly rows: readonly {
    readonly cells: readonly string[];
    readonly leadsTo: { readonly leader?: Point; readonly alpha?: number };
  }[];
}

/** A site of the plan on the map, with what a list that the user keeps would call it. */
export interface ToldSite extends SiteRow {
  readonly site: HandSite;
}

/** A plan, as far as the page lays it out itself. */
export interface ToldPlan extends Pick<PlanWords, "stages" | "status"> {
  readonly sites: readonly ToldSite[];
  readonly tables: readonly PlanTable[];
}

/** The user's own plan beside the best one of as many sites. */
export interface Comparison {
  readonly own?: Stage;
  /** There is none until its search has a result. */
  readonly best?: Stage;
  readonly isBestProven: boolean;
}

/** An answer in words. */
export interface Told {
  /** By default, the picture's. */
  readonly headline?: string;
  readonly facts: readonly (readonly [label: string, text: Wording])[];
  readonly remarks: readonly Wording[];
  /** Why the files may not mean what was read. */
  readonly doubts: readonly Wording[];
  readonly notes: readonly Wording[];
  readonly forms: readonly Form[];
  readonly table?: Table;
}

export interface Shown {
  /** The answer's picture. Without an answer it is the last one, or the bare map, if there is either. */
  readonly svg?: string;
  /** There is none until the search has its first result. */
  readonly answer?: Told;
  readonly plan?: ToldPlan;
  readonly comparison?: Comparison;
  /** The command that gives this answer. */
  readonly command?: string;
  readonly failure?: Failure;
  /** Says which sites that were placed by hand have no place on this network, or lack a size. */
  readonly asides: readonly Wording[];
  readonly alternativeCount?: number;
  readonly stepCount?: number;
  /** Says how far the search has come, while it runs. */
  readonly progress?: string;
  readonly wasStopped?: boolean;
}

/** Which nodes a pixel may stand for, and for which list. */
export interface Aim {
  readonly reach?: number;
  readonly among?: readonly string[] | "candidates";
  readonly target?: Target;
}

export interface AimedTip extends Tip {
  /** Is there if the aim that found the node has a target. */
  readonly pick?: { readonly target: Target; readonly site: HandSite };
}

/** What the worker can be asked. From `siteNamed` on, all are about the scene that it showed last. */
export interface Calls {
  readonly kindsOf: (file: Upload) => Promise<FileKinds>;
  readonly load: (input: Input) => Promise<Loaded>;
  readonly diameter: () => Promise<number>;
  /** Starts the search if need be, and tells what it has found so far. */
  readonly show: (scene: Scene) => Promise<Shown>;
  readonly stop: () => void;
  /** Forgets what was found, so that a search that was stopped runs again. */
  readonly forget: () => void;
  /** Without a target, the site may lie inside an edge. */
  readonly siteNamed: (name: string, target?: Target) => Promise<HandSite>;
  readonly siteAt: (place: Point) => Promise<HandSite>;
  readonly pointAt: (pixel: Pixel, look: Look) => Promise<Point | undefined>;
  /** Tells of the node that the first of these aims finds. */
  readonly tipAt: (pixel: Pixel, look: Look, aims: readonly Aim[]) => Promise<AimedTip | undefined>;
  readonly write: (form: Form, look: Look) => Promise<Blob>;
}

export interface Request {
  readonly id: number;
  readonly call: keyof Calls;
  readonly inputs: readonly unknown[];
}

/** Why a call failed. Remedies stay data, for the page to turn into buttons. */
export interface Failure {
  readonly problems: readonly Wording[];
  /** How a file was read, as far as that went. */
  readonly notes?: readonly Wording[];
}

export type Reply = { readonly id: number } & ({ readonly output: unknown } | Failure);

/** What the worker says unasked, while it reads a long file. */
export interface ReadingProgress {
  readonly reading: string;
}

/** A {@link Failure} that can be thrown. */
export class Refusal extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super("The request was refused.");
    this.failure = failure;
  }
}
