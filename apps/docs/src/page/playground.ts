import type { Site } from "@tree/study";
import type { Failure, Input, Loaded, Scene } from "../messages.js";
import { AnswerPanel } from "./answer/answer-panel.js";
import { Elements } from "./elements.js";
import { MapView } from "./map/map-view.js";
import { PlanEdits } from "./question/plan-edits.js";
import { RulesForm, type Opening } from "./question/rules-form.js";
import { Stepper } from "./question/stepper.js";
import { Tasks } from "./tasks.js";
import { WorkerClient } from "./worker-client.js";

const PROGRESS_EVERY_MS = 300;

/** What the playground shows, kept in step with the worker. */
export class Playground {
  readonly page: Elements;
  readonly tasks: Tasks;
  readonly worker: WorkerClient;
  readonly rules: RulesForm;
  readonly edits: PlanEdits;
  readonly stepper: Stepper;
  readonly map: MapView;
  /** There is none while an input is loading, or after it has failed to. */
  loaded?: Loaded;
  /** Is told when a picture has come, and when it has moved or gone. */
  onPicture?: (isCurrent: boolean) => void;
  private readonly panel: AnswerPanel;
  /** The user's own site, in the view of one site. */
  private leader?: Site;
  private progressTimer?: ReturnType<typeof setTimeout>;

  constructor(root: HTMLElement) {
    const page = (this.page = new Elements(root));
    this.tasks = new Tasks(root, this.fail.bind(this));
    this.worker = new WorkerClient((text) => {
      this.panel.showProgress(text, false);
    });
    this.edits = new PlanEdits(page);
    this.stepper = new Stepper(page, this.refresh.bind(this));
    this.rules = new RulesForm(page, () => {
      this.stepper.rewind();
      this.refresh();
    });
    this.map = new MapView(page, (wantsPicture) => {
      this.onPicture?.(false);
      if (wantsPicture) this.refresh();
      else clearTimeout(this.progressTimer);
    });
    this.panel = new AnswerPanel(page, {
      onRow: ({ leader, alpha }) => {
        if (alpha !== undefined) this.rules.setAlpha(alpha);
        this.rules.view = "site";
        this.placeLeader(leader);
        page.part("map").focus();
      },
      onRemove: (list, node) => {
        this.edits.set(list, node, false);
        this.refresh();
        page.part("site-list").focus();
      },
    });
  }

  /** @param opening - Is given for a new network, and not where the same one is read again. */
  load(input: Input, opening?: Opening): void {
    this.loaded = this.leader = undefined;
    this.edits.undo();
    this.stepper.rewind();
    this.clear();
    this.panel.showProgress("Reading …", false);
    this.panel.showMessages("notes", []);
    if (opening) this.rules.startAt(opening);
    this.tasks.run("load", async () => {
      const loaded = await this.worker.ask("load", input);
      if (this.tasks.isOvertaken("load")) return;
      this.loaded = loaded;
      this.edits.ofFiles = loaded.sites;
      this.rules.fitTo(loaded);
      this.panel.showMessages("notes", loaded.notes);
      this.map.fit();
      this.refresh();
    });
  }

  /** Draws anew. Changes that come while the worker is busy are drawn together, afterwards. */
  refresh(): void {
    clearTimeout(this.progressTimer);
    if (this.loaded) this.tasks.run("draw", () => this.draw());
  }

  /** Without a site, goes back to the best site. */
  placeLeader(site: Site | undefined): void {
    this.leader = site;
    this.refresh();
  }

  /** Stops the searches, or has those that were stopped run again. */
  control(call: "stop" | "forget"): void {
    this.tasks.run(call, async () => {
      await this.worker.ask(call);
      this.refresh();
    });
  }

  close(): void {
    clearTimeout(this.progressTimer);
    this.stepper.pause();
    this.worker.close();
  }

  private question(): Omit<Scene, "look"> {
    const { rules, edits, leader, stepper } = this;
    if (rules.view === "plan") return edits.scene(rules.planOptions);
    return { question: rules.oneSiteQuestion(leader, stepper.step) };
  }

  private async draw(): Promise<void> {
    const { loaded, map } = this;
    if (!loaded) return;
    const { framing } = map;
    const start = performance.now();
    const shown = await this.worker
      .ask("show", { ...this.question(), look: framing.look })
      .catch((error: unknown) => {
        if (this.loaded === loaded) throw error;
      });
    if (!shown || this.loaded !== loaded) return;

    const { answer, progress, stepCount = 0 } = shown;
    if (answer) {
      map.show(answer.svg, framing);
      this.edits.onMap = answer.plan?.sites;
      this.onPicture?.(true);
    } else if (progress === undefined) this.clear();
    const headline = answer?.headline ?? map.headline;
    this.panel.show({ ...shown, answer: answer && { ...answer, headline } });
    this.stepper.offer(stepCount);
    this.offerEdits();
    // A city is slow to draw, and most of the time belongs to the search.
    const pause = Math.max(PROGRESS_EVERY_MS, performance.now() - start);
    if (progress !== undefined) this.progressTimer = setTimeout(this.refresh.bind(this), pause);
    else if (this.page.field("slider").disabled) await this.fitSlider(loaded);
  }

  /** A city's diameter takes a while, so the first answer goes before it. */
  private async fitSlider(loaded: Loaded): Promise<void> {
    const diameter = await this.worker.ask("diameter");
    if (this.loaded === loaded) this.rules.fitSlider(diameter);
  }

  private offerEdits(): void {
    const { page, edits, loaded } = this;
    const [isPlan, isSite] = ["plan", "site"].map((view) => !!loaded && this.rules.view === view);
    page.field("site").placeholder = loaded?.hasCoordinates
      ? "A name, an id, or x,y"
      : "A name or an id";
    page.part("undo").ariaDisabled = String(!edits.areMade);
    page.say("place", isPlan ? "Add" : "Try");
    page.reveal({
      tools: isPlan,
      placer: isPlan || isSite,
      optimum: isSite && this.leader !== undefined,
    });
  }

  private clear(): void {
    this.map.clear();
    this.edits.onMap = undefined;
    this.onPicture?.(false);
    this.panel.clear();
    this.page.say("site-problem", "");
    this.offerEdits();
  }

  private fail(failure: Failure): void {
    this.clear();
    this.panel.showFailure(failure);
  }
}
