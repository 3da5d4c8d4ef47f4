import type { Elements } from "../elements.js";

const STEP_MS = 2500;

/** Walks through the steps of the algorithm, by its buttons or by itself. */
export class Stepper {
  /** From 0. */
  step = 0;
  private readonly page: Elements;
  private readonly onStep: () => void;
  private count = 0;
  private question = "";
  private timer?: ReturnType<typeof setInterval>;

  constructor(page: Elements, onStep: () => void) {
    this.page = page;
    this.onStep = onStep;
    page.part("play").onclick = () => {
      if (this.timer) this.pause();
      else this.play();
    };
    for (const [part, change] of Object.entries({ back: -1, next: 1 }))
      page.part(part).onclick = () => {
        this.pause();
        this.goTo(this.step + change);
      };
  }

  play(): void {
    this.pause();
    if (this.step >= this.count - 1) this.goTo(0);
    this.page.say("play", "Pause");
    this.timer = setInterval(() => {
      // Until the steps have come, there is none to leave.
      if (this.count === 0) return;
      this.goTo(this.step + 1);
      if (this.step >= this.count - 1) this.pause();
    }, STEP_MS);
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.page.say("play", "Play");
  }

  /** Goes back to the start whenever the question is another. A play that waits for its steps goes on. */
  follow(question: string): void {
    if (question === this.question) return;
    this.question = question;
    if (this.count > 0) this.pause();
    this.step = 0;
    this.offer(0);
  }

  offer(count: number): void {
    this.count = count;
    this.page.reveal({ stepper: count > 1 });
    this.page.part("back").ariaDisabled = String(this.step === 0);
    this.page.part("next").ariaDisabled = String(this.step >= count - 1);
  }

  private goTo(step: number): void {
    this.step = Math.max(0, Math.min(step, this.count - 1));
    this.onStep();
  }
}
