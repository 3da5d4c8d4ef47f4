// What the page and its worker send to each other. Neither imports anything else of the other.
import type { GenerateOptions, Point, Wording } from "@tree/graph";
import type { PlanWords } from "@tree/plot/words";
import type { Form, Look, Outline, Pixel, StudyOptions, Tip } from "@tree/study";
import type { PlanQuestion, RankQuestion, ScoreQuestion } from "@tree/study";
import type { SolveQuestion, SweepQuestion } from "@tree/study";

/** What a file holds. */
export type Role =
  "network" | "distances" | "nodes" | "yours" | "theirs" | "candidates" | "rivalCandidates";

/** One file, or a shapefile's .shp with the files that belong to it. */
export interface Layer {
  readonly file: File;
  readonly sideFiles: readonly File[];
  /** Without one, the layer is not read. */
  readonly role?: Role;
}

export type Input =
  | { readonly layers: readonly Layer[]; readonly options: StudyOptions }
  | { readonly generate: GenerateOptions };

/** What the page must know of an input that was read. */
export interface Loaded extends Outline {
  readonly notes: readonly Wording[];
}

/** A method of a study that searches, with its options. */
export type Search =
  | { readonly method: "plan"; readonly options: PlanQuestion }
  | { readonly method: "solve"; readonly options: SolveQuestion }
  | { readonly method: "score"; readonly options: ScoreQuestion }
  | { readonly method: "rank"; readonly options: RankQuestion }
  | { readonly method: "sweep"; readonly options: SweepQuestion };

export interface Steps {
  readonly method: "steps";
  readonly options: Pick<SolveQuestion, "gain" | "alpha" | "apart">;
  /** The step to show, from 0. */
  readonly step: number;
}

/** What the page wants to see. */
export interface Scene {
  readonly question: Search | Steps;
  /** The user's own plan and the best one, to be set side by side. The question is one of them. */
  readonly compared?: readonly [own: Search, best: Search];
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

/** A plan, as far as the page lays it out itself. */
export interface ToldPlan extends Pick<PlanWords, "stages" | "sites"> {
  readonly score: number;
  readonly proven: boolean;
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
  readonly plan?: ToldPlan;
}

export interface Shown {
  /** There is none until the search has its first result. */
  readonly answer?: Told & { readonly svg: string };
  readonly compared?: readonly (ToldPlan | undefined)[];
  readonly stepCount?: number;
  /** Says how far the searches have come, while any runs. */
  readonly progress?: string;
  readonly wasStopped?: boolean;
}

/** Which nodes a pixel may stand for. */
export interface Aim {
  readonly reach?: number;
  readonly among?: readonly string[] | "candidates";
}

/** What the worker can be asked. The last three are about the answer that it showed last. */
export interface Calls {
  readonly load: (input: Input) => Promise<Loaded>;
  readonly diameter: () => Promise<number>;
  readonly locate: (name: string, isForPlan: boolean) => Promise<Point>;
  /** Starts the searches if need be, and tells what they have found so far. */
  readonly show: (scene: Scene) => Promise<Shown>;
  readonly stop: () => void;
  /** Forgets what was found, so that a search that was stopped runs again. */
  readonly forget: () => void;
  readonly pointAt: (pixel: Pixel, look: Look) => Promise<Point | undefined>;
  /** Tells of the node that the first of these aims finds. */
  readonly tipAt: (pixel: Pixel, look: Look, aims: readonly Aim[]) => Promise<AimedTip | undefined>;
  readonly write: (form: Form, look: Look) => Promise<Blob>;
}

export interface AimedTip extends Tip {
  /** Which of the aims found it. */
  readonly aim: number;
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
