import { gainAims } from "@tree/plot/words";
import { READING_FIELDS, RULE_FIELDS, without } from "../../asking/options.js";
import { DECAYS, GOALS, type Asked } from "../../asking/question-of.js";
import { DISTANCES } from "../../asking/units.js";
import { VIEWS, withValue, type Values, type View } from "../../state/state.js";
import { labelOf, type Elements } from "../elements.js";
import { labelledField, readField, rowOf, writeField } from "../fields.js";
import type { Session } from "../session.js";

const SLIDER_STEPS = 200;
/** What a decay starts at. A distance that halves the pull depends on the network, so the user must give it. */
const FIRST_DECAYS: Values = { gravity: "2", halving: "" };

const isReading = (option: string): boolean => READING_FIELDS.some(({ name }) => name === option);

/**
 * The fields for the rules, and the choice of view. The markup has a place for some of them, by
 * `data-options`. The other options of the table go under "What if".
 */
export class RulesForm {
  private readonly page: Elements;
  private readonly session: Session;

  constructor(page: Elements, session: Session) {
    this.page = page;
    this.session = session;
    const form = page.part("rules");
    for (const row of RULE_FIELDS) {
      if (form.querySelector(`[name="${row.name}"]`)) continue;
      const place = form.querySelector(`[data-options~="${row.name}"]`) ?? page.part("more-rules");
      place.append(labelledField(row));
    }
    page.part("views").onchange = ({ target }) => {
      session.edit({ view: (target as HTMLInputElement).value as View });
    };
    form.oninput = ({ target }) => {
      const field = target as HTMLInputElement;
      if (field.name === "slider") this.set("alpha", field.value);
      else if (field.name === "choice")
        this.set(field.value || "choice", FIRST_DECAYS[field.value]);
      else if (!isReading(field.name)) this.set(field.name, readField(field));
    };
  }

  set(field: string, value: Values[string]): void {
    const { page, session } = this;
    const { work, asked } = session;
    const name = field === "gain" && asked.view === "plan" ? "aim" : field;
    const isChoice = name === "choice" || DECAYS.includes(name);
    const rules = withValue(without(work.rules, isChoice ? DECAYS : []), name, value);
    const action = { name: `“${labelOf(page.field(field))}”`, goesOn: true };
    // Either the search picks the sites to close, or the user does.
    const hand = name === "close" ? { ...work.hand, closed: undefined } : work.hand;
    session.edit({ rules, hand, units: withValue(work.units ?? {}, name, undefined) }, action);
  }

  draw(asked: Asked): void {
    const { page } = this;
    const { view, views, rules, offered, decay } = asked;
    const { loaded, work } = this.session;
    const isPlan = view === "plan";
    for (const other of VIEWS) page.choice("view", other).disabled = !views.includes(other);
    page.choice("view", view).checked = true;

    for (const { name } of RULE_FIELDS) {
      const [field, row] = [page.field(name), rowOf(page.field(name))];
      const isOwnCount = name === "sites" && isPlan && !offered.includes(name);
      writeField(field, isOwnCount ? String(work.hand.leader?.length) : rules[name]);
      field.disabled = isOwnCount;
      row.hidden = !offered.includes(name) && !isOwnCount;
      const unit = DISTANCES.includes(name) ? loaded?.units.length : name === "timeLimit" && "s";
      const output = row.querySelector("output");
      if (output && output.value !== (unit || "")) output.value = unit || "";
    }
    writeField(page.field("choice"), decay);
    page.field("slider").value = String(rules.alpha);
    this.drawAims(asked);

    const more = Array.from(page.part("what-if").querySelectorAll<HTMLInputElement>("[name]"));
    const moreOffered = more.filter(({ name }) => offered.includes(name));
    const inForce = moreOffered.filter(({ name }) => rules[name]).length;
    page.say("what-if-count", inForce > 0 ? `(${inForce} in force)` : "");
    page.say(
      "sites-title",
      offered.includes("sites") && rules.budget ? "You open at most" : "You open",
    );
    page.reveal({
      counts: isPlan,
      "choice-rule": isPlan && rules.aim !== "distance",
      "alpha-help": offered.includes("alpha"),
      "what-if": moreOffered.length > 0,
    });
  }

  /** Lets the slider run to half the greatest distance. Until that is known, it is off. */
  fitSlider(diameter?: number): void {
    const slider = this.page.field("slider");
    slider.disabled = diameter === undefined;
    if (diameter === undefined) return;
    const exponent = Math.floor(Math.log10(diameter / SLIDER_STEPS || 1));
    const max = `${Math.ceil(diameter / 2 / 10 ** exponent)}e${exponent}`;
    Object.assign(slider, { step: `1e${exponent}`, max, value: this.session.asked.rules.alpha });
  }

  /** Gravity has shares, and no votes for a gain to count. */
  private drawAims({ view, decay, aim }: Asked): void {
    const { page } = this;
    const aims = Object.entries(gainAims).filter(([name]) =>
      GOALS.includes(name) ? view === "plan" : !decay,
    );
    page.fill("gain", aims, () => aims.map(([name, text]) => new Option(text, name)));
    page.field("gain").value = aim;
    page.say("gain-name", aim);
    page.say("aim-kind", GOALS.includes(aim) ? "goal" : "gain");
  }
}
