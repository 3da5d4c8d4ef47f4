import { questionOf, type Asked } from "../asking/question-of.js";
import { lengthUnitOf, withUnits } from "../asking/units.js";
import type { Loaded } from "../messages.js";
import type { State, Work } from "../state/state.js";
import type { Action, Store } from "../state/store.js";
import type { Taken } from "../state/take-files.js";
import { shownKey, withWork, workOf } from "../state/works.js";

/** What the last action did, where that may surprise. It goes with the next action. */
export type News = Pick<Taken, "offer"> & { readonly text: string };

/** What the page is drawn from: the stored state, and what was read of its files. All changes go through here. */
export class Session {
  readonly store: Store;
  news?: News;
  private readonly onChange: () => void;
  private reading?: { readonly key: string; readonly loaded: Loaded; readonly unit: string };

  constructor(store: Store, onChange: () => void) {
    this.store = store;
    this.onChange = onChange;
  }

  get state(): State {
    return this.store.state;
  }

  get key(): string {
    return shownKey(this.state);
  }

  get work(): Work {
    return workOf(this.state);
  }

  /** The last reading of this work that did not fail. The controls stay as they are while it is read again. */
  get loaded(): Loaded | undefined {
    return this.reading?.key === this.key ? this.reading.loaded : undefined;
  }

  get lengthUnit(): string | undefined {
    return this.loaded && this.reading?.unit;
  }

  get asked(): Asked {
    return questionOf(this.work, this.loaded);
  }

  takeReading(loaded: Loaded): void {
    const [before, unit] = [this.lengthUnit, lengthUnitOf(this.work, loaded)];
    this.reading = { key: this.key, loaded, unit };
    if (before !== undefined && before !== unit)
      this.news ??= { text: `Lengths were in ${before}, and are now in ${unit}.` };
    this.onChange();
  }

  change(state: State, action?: Action, news?: News): void {
    const { key, lengthUnit } = this;
    const work = state.shown === key ? state.works[key] : undefined;
    const next = work && lengthUnit ? withWork(state, withUnits(work, lengthUnit)) : state;
    if (action ?? state.shown !== key) this.news = news;
    this.store.change(next, action);
    this.onChange();
  }

  /** Changes the work on the page. After an action, the map shows the answer's own plan again. */
  edit(patch: Partial<Work>, action?: Action, news?: string): void {
    const work = { ...this.work, ...(action && { alternative: undefined }), ...patch };
    this.change(
      withWork(this.state, work),
      action,
      news === undefined ? undefined : { text: news },
    );
  }

  /** Lets the store go back or forth, or start again. */
  control(step: "undo" | "redo" | "startAgain", news?: string): void {
    this.store[step]();
    this.news = news === undefined ? undefined : { text: news };
    this.onChange();
  }

  dismissNews(): void {
    this.news = undefined;
    this.onChange();
  }
}
