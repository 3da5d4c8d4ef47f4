import { spellOut, type Point } from "@tree/graph";
import type { DownloadKind, Failure, Input, Loaded, Pixel, Settings } from "../messages.js";
import { AnswerPanel } from "./answer-panel.js";
import { element, Elements } from "./elements.js";
import { MapGestures } from "./map-gestures.js";
import { MapView, WHOLE_NETWORK } from "./map-view.js";
import { RulesForm } from "./rules-form.js";
import { failureIn, Tasks } from "./tasks.js";
import { showTooltip } from "./tooltip.js";
import { WorkerClient } from "./worker-client.js";

const PROGRESS_EVERY_MS = 300;

/** What the playground shows, kept in step with the worker. */
export class Playground {
  readonly page: Elements;
  readonly map: MapView;
  readonly tasks: Tasks;
  private readonly worker = new WorkerClient();
  private readonly rules: RulesForm;
  private readonly panel: AnswerPanel;
  /** There is none while a network is loading, or after it has failed to. */
  private loaded?: Loaded;
  private leader?: Point;
  private step = 0;
  /** Where a tooltip is wanted. For a finger or the keys, that is the site that they placed. */
  private tipAt?: Pixel | "star";
  private progressTimer?: ReturnType<typeof setTimeout>;

  constructor(root: HTMLElement) {
    this.page = new Elements(root);
    this.tasks = new Tasks(root, (failure) => {
      this.fail(failure);
    });
    this.rules = new RulesForm(this.page, () => {
      this.step = 0;
      this.showTip();
      this.refresh();
    });
    this.panel = new AnswerPanel(this.page, ({ leader, alpha }) => {
      if (alpha !== undefined) this.rules.setAlpha(alpha);
      this.rules.setView("site");
      this.placeLeader(leader);
      this.page.part("map").focus();
    });
    this.map = new MapView(this.page.part("map"), () => {
      this.showTip();
      this.refresh();
    });
    new MapGestures(this.map, {
      canMoveStar: () => this.rules.values.view === "site",
      onPick: this.pick.bind(this),
      onHover: this.showTip.bind(this),
    });
  }

  /** @param alpha - Is given for a new network, and not where the same one is read again. */
  load(input: Input, alpha?: number): void {
    this.loaded = this.leader = undefined;
    this.step = 0;
    this.page.field("site").value = "";
    this.clear("Reading …");
    this.panel.showMessages("notes", []);
    if (alpha !== undefined) this.rules.startAt(alpha);
    this.tasks.run("load", async () => {
      const loaded = await this.worker.ask("load", input);
      if (this.tasks.isOvertaken("load")) return;
      this.loaded = loaded;
      this.rules.fitTo(loaded);
      this.panel.showMessages("notes", loaded.notes);
      this.map.moveTo(WHOLE_NETWORK);
    });
  }

  /** Draws anew. Changes that come while the worker is busy are drawn together, afterwards. */
  refresh(): void {
    clearTimeout(this.progressTimer);
    this.tasks.run("draw", () => this.draw());
  }

  /** Without a point, goes back to the best site. */
  placeLeader(point: Point | undefined, wantsTip = true): void {
    this.leader = point;
    if (wantsTip) this.tipAt = point && "star";
    this.page.field("site").value = point && "node" in point ? point.node : "";
    this.page.part("site-problem").textContent = "";
    this.refresh();
  }

  placeLeaderAt(name: string): void {
    this.tasks.run("place", async () => {
      try {
        this.placeLeader(name === "" ? undefined : await this.worker.ask("nodeNamed", name));
      } catch (error) {
        this.page.part("site-problem").textContent = spellOut(failureIn(error).problems[0]);
      }
    });
  }

  stepBy(change: number): void {
    this.step = Math.max(0, this.step + change);
    this.refresh();
  }

  /** Stops the search, or has one that was stopped run again. */
  control(call: "stop" | "forget"): void {
    this.tasks.run(call, async () => {
      await this.worker.ask(call);
      this.refresh();
    });
  }

  download(kind: DownloadKind): void {
    this.tasks.run("download", async () => {
      const settings = this.settings();
      const href = URL.createObjectURL(await this.worker.ask("download", kind, settings));
      element("a", { href, download: `treeloc-${settings.view}.${kind}` }).click();
      URL.revokeObjectURL(href);
    });
  }

  close(): void {
    clearTimeout(this.progressTimer);
    this.worker.close();
  }

  private settings(): Settings {
    const { leader, step } = this;
    const theme = document.documentElement.classList.contains("dark") ? "dark" : "light";
    return { ...this.rules.values, ...this.map.canvas, leader, step, theme };
  }

  private async draw(): Promise<void> {
    const { loaded, map, page } = this;
    if (!loaded) return;
    const settings = this.settings();
    const shown = await this.worker.ask("show", settings);
    if (this.loaded !== loaded) return;

    const { svg, progress, stepCount = 1 } = shown;
    this.step = Math.min(this.step, stepCount - 1);
    // Until a search has a first result, the last picture of this network fades, but stays to be dragged on.
    if (svg !== undefined) map.show(svg, settings);
    map.element.classList.toggle("outdated", svg === undefined);
    // The notes below an unfinished picture would say that its search was stopped.
    map.element.style.maxHeight = progress === undefined ? "" : `${settings.height}px`;
    page.reveal({ zoom: map.isMap, "map-keys": map.isMap });
    this.panel.show(
      { ...shown, headline: shown.headline ?? (svg && map.headline) },
      settings,
      loaded,
    );
    this.showTip(this.tipAt === "star" ? map.starPixel() : this.tipAt);
    if (progress !== undefined)
      this.progressTimer = setTimeout(this.refresh.bind(this), PROGRESS_EVERY_MS);
  }

  /** A click, a tap or a key has picked a pixel of the map. */
  private pick(pixel: Pixel, canHover: boolean): void {
    const { loaded } = this;
    if (this.rules.values.view !== "site") this.showTip(pixel);
    else if (loaded) {
      this.tasks.run("place", async () => {
        const point = await this.worker.ask("pointAt", pixel, this.map.canvas);
        if (this.loaded === loaded) this.placeLeader(point, !canHover);
      });
    }
  }

  private showTip(pixel?: Pixel): void {
    this.tipAt = pixel;
    this.tasks.run("tip", async () => {
      const tip =
        this.map.isMap && pixel
          ? await this.worker.ask("tipAt", pixel, this.settings())
          : undefined;
      showTooltip(this.page.part("tip"), this.loaded && tip);
    });
  }

  private clear(progress?: string): void {
    this.map.clear();
    this.panel.clear(progress);
    this.page.reveal({ zoom: false, "map-keys": false, tip: false });
  }

  private fail(failure: Failure): void {
    this.clear();
    this.panel.showFailure(failure);
  }
}
