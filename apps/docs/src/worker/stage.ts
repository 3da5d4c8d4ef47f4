import type { Answer, Finding, Study } from "@tree/study";
import { Refusal, type Scene, type Shown, type Steps, type Told } from "../messages.js";
import { SearchPool } from "./search-pool.js";
import type { Run } from "./search-thread.js";
import { tell } from "./tell.js";

interface ToldAnswer {
  readonly answer: Answer;
  readonly told: Told;
}

/** Shows the answers of one study. A map that only moves is drawn again, but not told again. */
export class Stage {
  readonly study: Study;
  readonly searches: SearchPool;
  /** The answer whose picture the page has. */
  shown?: Answer;
  private readonly answers = new WeakMap<Finding, ToldAnswer>();
  private steps?: { readonly key: string; readonly answers: readonly Answer[] };

  constructor(study: Study) {
    this.study = study;
    this.searches = new SearchPool(study);
  }

  async show({ question, compared, look }: Scene): Promise<Shown> {
    // The page shows the headline and the list of sites itself.
    const draw = async ({ answer, told }: ToldAnswer): Promise<Shown["answer"]> => {
      this.shown = answer;
      return { ...told, svg: await answer.svg({ ...look, title: "", listSites: false }) };
    };
    if (question.method === "steps") {
      const answers = await this.stepsOf(question);
      const answer = answers[Math.min(question.step, answers.length - 1)];
      return {
        answer: await draw({ answer, told: await tell(answer) }),
        stepCount: answers.length,
      };
    }

    // The searches go on while this waits, so all that follows is of one moment.
    const runs = (await this.searches.want([question, ...(compared ?? [])])).map((run) => ({
      ...run,
    }));
    if (runs[0].failure) throw new Refusal(runs[0].failure);
    const [main, ...others] = await Promise.all(runs.map((run) => this.answerOf(run)));
    const running = runs.find(({ state }) => state === "running");
    return {
      answer: main && (await draw(main)),
      compared: others.map((other) => other?.told.plan),
      progress: running && (running.progress ?? "Searching …"),
      wasStopped: runs.some(({ state }) => state === "stopped"),
    };
  }

  private async answerOf({ finding, state }: Run): Promise<ToldAnswer | undefined> {
    if (!finding) return undefined;
    let known = this.answers.get(finding);
    if (!known) {
      const answer = await this.study.answer(finding);
      known = { answer, told: await tell(answer, finding) };
      this.answers.set(finding, known);
    }
    // A best so far is told as if its search had been stopped.
    return state === "running" ? { ...known, told: { ...known.told, remarks: [] } } : known;
  }

  private async stepsOf({ options }: Steps): Promise<readonly Answer[]> {
    await this.searches.want([]);
    const key = JSON.stringify(options);
    if (this.steps?.key !== key) this.steps = { key, answers: await this.study.steps(options) };
    return this.steps.answers;
  }
}
