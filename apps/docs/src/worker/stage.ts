import type { Answer, Finding, FoundAnswer, PlanAnswer, Study } from "@tree/study";
import { atlasOf } from "@tree/study/internal";
import type { Question, Scene, Shown } from "../messages.js";
import { failureOf } from "./failure.js";
import { Placing } from "./placing.js";
import type { Searches } from "./searches.js";
import { tell, tellPlan } from "./tell.js";

/** What a scene comes to, before it is drawn. */
type Outcome = Omit<Shown, "svg" | "asides"> & { readonly picture?: Answer };

/** Shows the answers of one study. A map that only moves is drawn again, but not told again. */
export class Stage {
  readonly study: Study;
  private readonly searches: Searches;
  /** The answer whose picture the page has. */
  picture?: Answer;
  /** The nodes of the sites in that picture. */
  shownSites: readonly string[] = [];
  private setting?: { readonly key: string; readonly placing: Placing; bareMap?: Answer };
  /** What the last answer was to. Its picture stays while another such answer is on its way. */
  private lastKind?: string;
  private readonly answers = new WeakMap<Finding, Map<Scene["variant"], Promise<FoundAnswer>>>();
  private steps?: { readonly key: string; readonly answers: readonly Answer[] };

  constructor(study: Study, searches: Searches) {
    this.study = study;
    this.searches = searches;
  }

  /** The sites of the last scene. */
  get placing(): Placing {
    if (!this.setting) throw new Error("The map is not drawn yet.");
    return this.setting.placing;
  }

  async show(scene: Scene): Promise<Shown> {
    const { question, hand, look } = scene;
    const directions = question.method === "plan" ? !question.options.bothWays : undefined;
    const key = JSON.stringify([directions, hand]);
    if (this.setting?.key !== key)
      this.setting = {
        key,
        placing: await Placing.of(await atlasOf(this.study, directions), hand),
      };
    const { setting, placing } = this;

    const { picture, ...outcome } = await this.outcomeOf(scene, directions).catch(
      (error: unknown): Outcome => ({ failure: failureOf(error) }),
    );
    const kind = JSON.stringify([question.method.replace("score", "solve"), directions]);
    const staysInSight = kind === this.lastKind && !outcome.failure && !outcome.wasStopped;
    if (picture) {
      [this.picture, this.lastKind] = [picture, kind];
      this.shownSites = outcome.plan?.sites.map(({ id }) => id) ?? [];
    } else if (!staysInSight) {
      this.picture = setting.bareMap ??= await placing.bareMap(question.method === "plan");
      this.lastKind = undefined;
    }
    // The page shows the headline and the list of sites itself.
    const svg = await this.picture?.svg({ ...look, title: "", listSites: false });
    const isByGravity = "gravity" in question.options || "halving" in question.options;
    const asides = placing.asides.concat(isByGravity ? placing.sizeWarnings : []);
    return { ...outcome, svg, asides };
  }

  private async outcomeOf(scene: Scene, directions: boolean | undefined): Promise<Outcome> {
    const { study, searches, placing } = this;
    const question = placing.complete(scene.question);
    if (scene.isOnHold || question.method === "steps") {
      searches.cancel();
      return scene.isOnHold ? {} : this.stepOf(question, scene.step);
    }
    const { state, finding, progress, failure } = await searches.want(study, question, directions);
    const news = {
      progress: state === "running" ? (progress ?? "Searching …") : undefined,
      wasStopped: state === "stopped",
    };
    if (failure) return { failure };
    if (!finding) return news;

    const main = await this.answerOf(finding);
    const variantOf = (variant: Scene["variant"]): Promise<PlanAnswer> =>
      this.answerOf(finding, variant) as Promise<PlanAnswer>;
    const { picture = main, ...plan }: Outcome =
      finding.question === "plan"
        ? await tellPlan(finding.result, scene.variant, variantOf, placing)
        : {};
    const told = await tell(picture, study.notes, finding);
    // A best so far is told as if its search had been stopped.
    const answer = state === "running" ? { ...told, remarks: [] } : told;
    return { ...news, ...plan, picture, answer, command: main.command() };
  }

  private answerOf(finding: Finding, variant?: Scene["variant"]): Promise<FoundAnswer> {
    const known = this.answers.get(finding) ?? new Map<Scene["variant"], Promise<FoundAnswer>>();
    const answer =
      known.get(variant) ??
      (variant === undefined
        ? this.study.answer(finding)
        : this.answerOf(finding).then((main) => (main as PlanAnswer).variant(variant)));
    this.answers.set(finding, known.set(variant, answer));
    return answer;
  }

  private async stepOf({ options }: Question, step: number): Promise<Outcome> {
    const key = JSON.stringify(options);
    if (this.steps?.key !== key) this.steps = { key, answers: await this.study.steps(options) };
    const { answers } = this.steps;
    const picture = answers[Math.min(step, answers.length - 1)];
    return { picture, answer: await tell(picture, this.study.notes), stepCount: answers.length };
  }
}
