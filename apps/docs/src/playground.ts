import { Connection, Refusal } from "./connection.js";
import { MapView, WHOLE_TREE } from "./map-view.js";
import { download, Page } from "./page.js";
import type { Origin, Settings } from "./protocol.js";

/** What the playground shows, kept in step with the worker. */
export class Playground {
  readonly page: Page;
  readonly map: MapView;
  leader: Settings["leader"];
  step: number | undefined;
  private readonly connection = new Connection();
  private svg = "";
  private isLoaded = false;
  private isStale = false;
  private isDrawing = false;
  private tasks = 0;

  constructor(root: HTMLElement) {
    this.page = new Page(root);
    this.map = new MapView(this.page.part("map"), {
      onViewport: () => {
        this.refresh();
      },
      onLeader: (pixel) => {
        this.leader = pixel;
        this.refresh();
      },
    });
  }

  load(origin: Origin | Promise<Origin | undefined>, alpha?: number): void {
    this.attempt(async () => {
      const given = await origin;
      if (!given) return;
      const { diameter, notes } = await this.connection.ask("load", given);
      const step = 10 ** Math.floor(Math.log10(diameter / 200 || 1));
      const rounded = (value: number): string =>
        String(Number((Math.ceil(value / step) * step).toPrecision(12)));
      Object.assign(this.page.field("slider"), { step: String(step), max: rounded(diameter / 2) });
      this.page.field("slider").value = this.page.field("alpha").value = String(
        alpha ?? rounded(diameter / 10),
      );
      this.page.showList("notes", notes);
      this.isLoaded = true;
      this.leader = undefined;
      this.step &&= 0;
      this.map.moveTo(WHOLE_TREE);
    });
  }

  /** Draws anew. Changes that come while the worker is busy are drawn together, afterwards. */
  refresh(): void {
    this.isStale = true;
    if (this.isDrawing || !this.isLoaded) return;
    this.isDrawing = true;
    this.isStale = false;
    this.attempt(() =>
      this.draw().finally(() => {
        this.isDrawing = false;
        if (this.isStale) this.refresh();
      }),
    );
  }

  downloadSvg(): void {
    download("treeloc.svg", "image/svg+xml", this.svg);
  }

  downloadJson(): void {
    this.attempt(async () => {
      download(
        "treeloc.json",
        "application/json",
        await this.connection.ask("json", this.settings()),
      );
    });
  }

  close(): void {
    this.connection.close();
  }

  private settings(): Settings {
    const { page, map, leader, step } = this;
    return {
      gain: page.field("gain").value,
      alpha: Number(page.field("alpha").value),
      apart: page.field("apart").checked,
      all: page.field("all").checked,
      theme: document.documentElement.classList.contains("dark") ? "dark" : "light",
      viewport: map.viewport,
      ...map.size,
      leader,
      step,
    };
  }

  private async draw(): Promise<void> {
    const { page, map } = this;
    const settings = this.settings();
    const { svg, facts, leader, stepCount } = await this.connection.ask("show", settings);
    // A pixel means another point after a pan, so the point that it led to is kept.
    if (settings.leader && this.leader === settings.leader && settings.step === undefined)
      this.leader = leader;
    if (this.step !== undefined && stepCount > 0) this.step = Math.min(this.step, stepCount - 1);
    this.svg = svg;
    map.show(svg, settings.viewport);
    map.canMoveLeader = settings.step === undefined;
    page.showFacts(facts);
    page.showList("problems", []);
    page.part("stepper").hidden = settings.step === undefined;
    page.part("placer").hidden = settings.step !== undefined;
  }

  private attempt(task: () => Promise<void>): void {
    const countTask = (change: number): void => {
      this.page.root.setAttribute("aria-busy", String((this.tasks += change) > 0));
    };
    countTask(1);
    task()
      .catch((error: unknown) => {
        this.page.showList("problems", error instanceof Refusal ? error.problems : [String(error)]);
      })
      .finally(() => {
        countTask(-1);
      });
  }
}
