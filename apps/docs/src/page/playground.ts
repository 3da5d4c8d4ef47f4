import { inputOf } from "../asking/input-of.js";
import type { Fault } from "../asking/options.js";
import type { Input, Scene, Table } from "../messages.js";
import type { Store } from "../state/store.js";
import { AnswerPanel } from "./answer/answer-panel.js";
import { Controls } from "./controls.js";
import { Elements } from "./elements.js";
import { MapView } from "./map/map-view.js";
import { Stepper } from "./question/stepper.js";
import { Session } from "./session.js";
import { Tasks } from "./tasks.js";
import { WorkerClient } from "./worker-client.js";

const PROGRESS_EVERY_MS = 300;

/** Keeps the page, the worker and the browser's storage in step with the state. */
export class Playground {
  readonly page: Elements;
  readonly session: Session;
  readonly tasks: Tasks;
  readonly worker: WorkerClient;
  readonly controls: Controls;
  readonly panel: AnswerPanel;
  readonly stepper: Stepper;
  readonly map: MapView;
  /** Is told when a picture has come, and when it has moved or gone. */
  onPicture?: (isCurrent: boolean) => void;
  /** The input that the worker was given last, and what came of it. */
  private reading?: { work: string; input: string; isDone: boolean };
  /** What is wrong with the fields. While there is anything, nothing is searched. */
  private faults: readonly Fault[] = [];
  private progressTimer?: ReturnType<typeof setTimeout>;

  constructor(root: HTMLElement, store: Store, signal: AbortSignal) {
    const page = (this.page = new Elements(root));
    const session = (this.session = new Session(store, this.update.bind(this)));
    this.tasks = new Tasks(root, ({ problems }) => {
      this.panel.showMessages("problems", problems);
    });
    this.worker = new WorkerClient((text) => {
      this.panel.showProgress(text, false);
    });
    const { tools, remedies } = (this.controls = new Controls(page, session, signal));
    this.panel = new AnswerPanel(page, { session, tools, remedies, onRow: this.goTo.bind(this) });
    this.stepper = new Stepper(page, this.refresh.bind(this));
    const onMove = (wantsPicture: boolean): void => {
      this.onPicture?.(false);
      if (wantsPicture) this.refresh();
      else clearTimeout(this.progressTimer);
    };
    this.map = new MapView(page, onMove, (frame) => {
      session.edit({ frame });
    });
    signal.onabort = () => {
      clearTimeout(this.progressTimer);
      this.reading = undefined;
      this.stepper.pause();
      this.worker.close();
    };
  }

  /** Follows the state, after any change to it. */
  update(): void {
    const { session, panel } = this;
    const { store, key, work, asked } = session;
    this.tasks.run("store", async () => {
      await store.write();
      this.controls.history.draw();
    });
    const { input, faults } = inputOf(work, store.files);
    if (this.reading?.work !== key) this.clear();
    if (faults.length === 0) this.read(input);
    else if (!session.loaded) this.reading = undefined;
    this.faults = faults.concat(asked.faults);
    this.controls.draw(this.faults);
    this.map.follow(work.frame);
    this.stepper.follow(JSON.stringify([this.reading?.input, asked.question]));

    const messages = this.faults.map(({ message }) => message);
    panel.showMessages("faults", messages);
    if (messages.length > 0) panel.fade();
    this.refresh();
  }

  /** Draws anew. Changes that come while the worker is busy are drawn together, afterwards. */
  refresh(): void {
    clearTimeout(this.progressTimer);
    if (this.reading?.isDone) this.tasks.run("draw", () => this.draw());
  }

  /** Stops the search, or has one that was stopped run again. */
  control(call: "stop" | "forget"): void {
    this.tasks.run(call, async () => {
      await this.worker.ask(call);
      this.refresh();
    });
  }

  private read(input: Input): void {
    const { session, panel } = this;
    const reading = { work: session.key, input: JSON.stringify(input), isDone: false };
    if (reading.work === this.reading?.work && reading.input === this.reading.input) return;
    this.reading = reading;
    this.controls.rules.fitSlider(undefined);
    panel.fade();
    panel.showProgress("Reading …", false);
    this.tasks.run("load", async () => {
      // One action may make several changes, and only the last is worth reading.
      await Promise.resolve();
      if (this.reading !== reading) return;
      const outcome = await this.worker.tryAsking("load", input);
      if (this.reading !== reading) return;
      if ("problems" in outcome) {
        this.clear();
        panel.showFailure(outcome);
        return;
      }
      reading.isDone = true;
      panel.showMessages("notes", outcome.output.notes);
      session.takeReading(outcome.output);
    });
  }

  private scene(): Omit<Scene, "look"> {
    const { work, asked } = this.session;
    const { hand, showsBest, alternative = 0 } = work;
    const nextBest = alternative > 0 ? alternative - 1 : undefined;
    const variant = hand.leader && showsBest ? "optimum" : nextBest;
    const isOnHold = this.faults.length > 0;
    return { question: asked.question, hand, isOnHold, variant, step: this.stepper.step };
  }

  private async draw(): Promise<void> {
    const { reading, map, controls } = this;
    if (!reading?.isDone) return;
    const { framing } = map;
    const start = performance.now();
    const outcome = await this.worker.tryAsking("show", { ...this.scene(), look: framing.look });
    if (this.reading !== reading) return;

    const shown = "problems" in outcome ? { failure: outcome, asides: [] } : outcome.output;
    map.show(shown.svg ?? "", framing);
    this.panel.show(shown, map.headline);
    if (this.faults.length > 0) this.panel.fade();
    this.stepper.offer(shown.stepCount ?? 0);
    controls.folds.draw();
    this.onPicture?.(true);
    // A city is slow to draw, and most of the time belongs to the search.
    const pause = Math.max(PROGRESS_EVERY_MS, performance.now() - start);
    if (shown.progress !== undefined)
      this.progressTimer = setTimeout(this.refresh.bind(this), pause);
    else if (this.page.field("slider").disabled) {
      // A city's diameter takes a while, so the first answer goes before it.
      const diameter = await this.worker.ask("diameter");
      if (this.reading === reading) controls.rules.fitSlider(diameter);
    }
  }

  /** Follows a row of a ranking or a sweep to its map. */
  private goTo({ leader, alpha }: Table["rows"][number]["leadsTo"]): void {
    const { session, controls } = this;
    this.tasks.queue(async () => {
      if (alpha !== undefined) controls.rules.set("alpha", String(alpha));
      if (leader) controls.tools.tryOut(await this.worker.ask("siteAt", leader));
      else session.edit({ view: "site", hand: { ...session.work.hand, site: undefined } });
      this.page.part("map").focus();
    });
  }

  private clear(): void {
    this.map.clear();
    this.onPicture?.(false);
    this.panel.clear();
    for (const part of ["notes", "asides"]) this.panel.showMessages(part, []);
  }
}
