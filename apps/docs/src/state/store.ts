import { leaveWithTab, readStored, takeFromTab, writeStored } from "./database.js";
import { exampleFiles, FIRST_STATE } from "./examples.js";
import { openState } from "./open-state.js";
import { fileIdsIn, type State } from "./state.js";

const STEPS_KEPT = 100;

/** A change that can be undone. */
export interface Action {
  /** Follows "Undo", as in "removing homes.csv". */
  readonly name: string;
  /** Whether the same action again is part of the same step, as in typing or dragging. */
  readonly goesOn?: boolean;
}

interface Step {
  readonly action: Action;
  readonly state: State;
}

/** Why what the user does now is not stored. */
export type Trouble =
  | { readonly kind: "newer" | "damaged"; readonly stored: string }
  | { readonly kind: "refused"; readonly cause: string };

/** Holds the state with its history and its files' bytes, and keeps the browser's copy up to date. */
export class Store {
  state = FIRST_STATE;
  trouble?: Trouble;
  /** By their ids. It keeps those that only an undo would need. */
  readonly files = exampleFiles();
  readonly past: Step[] = [];
  readonly future: Step[] = [];
  /** The text that the browser had when it was last read or written. */
  private stored: unknown;
  private storedState = FIRST_STATE;
  private lastAction?: Action;
  private lastUse = Promise.resolve(false);

  /** Takes what the browser has, and tells whether that is new, as at the start or after work in another tab. */
  read(): Promise<boolean> {
    return this.inTurn(async () => {
      const { state, files } = await readStored();
      const unsaved = openState(takeFromTab());
      if (state === this.stored && typeof unsaved === "string") return false;
      const opened = state === undefined ? FIRST_STATE : openState(state);
      const isFirst = this.state === FIRST_STATE;
      this.stored = state;
      if (typeof opened === "string") {
        this.trouble = { kind: opened, stored: typeof state === "string" ? state : "" };
        return true;
      }
      for (const [id, blob] of files) if (!this.files.has(id)) await this.keepCopy(id, blob);
      const latest = typeof unsaved === "string" ? opened : unsaved;
      this.change(latest, isFirst ? undefined : { name: "the changes from another tab" });
      [this.storedState, this.trouble] = [opened, undefined];
      return true;
    });
  }

  write(): Promise<boolean> {
    return this.inTurn(async () => {
      const { state } = this;
      if (!this.hasNews) return false;
      const ids = fileIdsIn(state);
      const text = JSON.stringify(state);
      await writeStored(text, new Map(Array.from(this.files).filter(([id]) => ids.has(id))));
      [this.stored, this.storedState, this.trouble] = [text, state, undefined];
      return true;
    });
  }

  /** Call it as the page goes. */
  leave(): void {
    if (this.hasNews && !this.trouble) leaveWithTab(JSON.stringify(this.state));
  }

  /** Without an action, as for a look at another view, there is nothing to undo. */
  change(state: State, action?: Action): void {
    const goesOn = action?.goesOn && action.name === this.lastAction?.name;
    if (action && !goesOn) this.past.push({ action, state: this.state });
    if (this.past.length > STEPS_KEPT) this.past.shift();
    if (action) this.future.length = 0;
    this.lastAction = action;
    this.state = state;
  }

  startAgain(): void {
    this.trouble = undefined;
    this.change({ ...FIRST_STATE }, { name: "starting again" });
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** Whether there is anything to write. What this release cannot open stays until the user starts again. */
  private get hasNews(): boolean {
    return this.state !== this.storedState && (this.trouble?.kind ?? "refused") === "refused";
  }

  /** In Firefox a stored file cannot be read once it is deleted, and an undo may need it then. */
  private async keepCopy(id: string, stored: Blob): Promise<void> {
    const bytes = await stored.arrayBuffer().catch(() => undefined);
    if (bytes) this.files.set(id, new Blob([bytes]));
  }

  /** A read that overtook a write would take this tab's own state for another's. */
  private inTurn(use: () => Promise<boolean>): Promise<boolean> {
    this.lastUse = this.lastUse.then(use).catch((error: unknown) => {
      this.trouble ??= { kind: "refused", cause: String(error) };
      return false;
    });
    return this.lastUse;
  }

  private travel(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    to.push({ action: step.action, state: this.state });
    this.change(step.state);
  }
}
