import type { Loaded, Settings, View } from "../messages.js";
import type { Elements } from "./elements.js";

const SLIDER_STEPS = 200;

/** The fields for the rules of the contest, and the choice of view. */
export class RulesForm {
  private readonly page: Elements;
  private hasLoaded = false;

  constructor(page: Elements, onChange: () => void) {
    this.page = page;
    page.part("views").onchange = onChange;
    page.part("rules").oninput = ({ target }) => {
      if (target === page.field("slider")) this.setAlpha(page.field("slider").valueAsNumber);
      else if (target === page.field("alpha")) this.followAlpha();
      onChange();
    };
  }

  get values(): Pick<Settings, "view" | "gain" | "alpha" | "apart" | "all" | "reply"> {
    const { page } = this;
    return {
      view: page.part("views").querySelector<HTMLInputElement>(":checked")?.value as View,
      gain: page.field("gain").value,
      alpha: Number(page.field("alpha").value),
      apart: page.field("apart").checked,
      all: page.field("all").checked,
      reply: !page.field("noReply").checked,
    };
  }

  setView(view: View): void {
    this.viewButton(view).checked = true;
  }

  setAlpha(alpha: number): void {
    this.page.field("alpha").value = String(alpha);
    this.followAlpha();
  }

  /** Sets α for a new network, and says so if that changes it. */
  startAt(alpha: number): void {
    const before = this.values.alpha;
    this.setAlpha(alpha);
    const advice =
      alpha === 0
        ? "Set it in the unit of this network's lengths."
        : "That suits the lengths of this example.";
    if (this.hasLoaded && before !== alpha)
      this.page.part("alpha-change").textContent =
        `α was ${before}, and is now ${alpha}. ${advice}`;
  }

  /** Offers what can be asked of this network, and turns off the rest. */
  fitTo({ diameter, lengthUnit, isPlainTree, hasTheirs, hasCandidates, gains }: Loaded): void {
    const { page } = this;
    const exponent = Math.floor(Math.log10(diameter / SLIDER_STEPS || 1));
    const max = `${Math.ceil(diameter / 2 / 10 ** exponent)}e${exponent}`;
    const { gain, view } = this.values;
    Object.assign(page.field("slider"), { step: `1e${exponent}`, max });
    page.field("slider").value = page.field("alpha").value;
    page.part("length-unit").textContent = lengthUnit ?? "";
    page
      .part("gain")
      .replaceChildren(
        ...Object.entries(gains).map(
          ([name, text]) => new Option(text, name, false, name === gain),
        ),
      );

    page.field("apart").checked &&= isPlainTree;
    page.field("all").checked &&= isPlainTree;
    page.field("noReply").checked &&= hasTheirs;
    page.reveal({ "tree-rules": isPlainTree, "reply-rule": hasTheirs });

    const steps = this.viewButton("steps");
    steps.disabled = !isPlainTree || hasCandidates;
    steps.title = steps.disabled ? "Needs a tree with no candidates or existing sites" : "";
    if (steps.disabled && view === "steps") this.setView("site");
    this.hasLoaded = true;
  }

  private followAlpha(): void {
    this.page.field("slider").value = this.page.field("alpha").value;
    this.page.part("alpha-change").textContent = "";
  }

  private viewButton(view: View): HTMLInputElement {
    return this.page.part("views").querySelector(`[value="${view}"]`) as HTMLInputElement;
  }
}
