import { controlOf, READING_FIELDS, rivalsOf } from "../../asking/options.js";
import type { Asked } from "../../asking/question-of.js";
import { isConcerned, networkLayer, optionsInForce, withOption } from "../../state/layers.js";
import type { Layer, Values } from "../../state/state.js";
import { button, element, labelOf, type Elements } from "../elements.js";
import { labelledField, readField, rowOf, writeField } from "../fields.js";
import type { Session } from "../session.js";

const OPENSTREETMAP = /\.(osm|pbf)(\.gz|\.zip)?$/i;

/** Some options are too important to be folded away, for some files or rules. Each then moves to this part. */
const FEATURED: Record<string, (layers: readonly Layer[], asked: Asked) => string | false> = {
  travel: (layers) =>
    OPENSTREETMAP.test(networkLayer(layers)?.file.name ?? "") && "featured-options",
  brand: () => "featured-options",
  size: (_, { decay }) => decay !== undefined && "size-option",
  cost: (_, { offered }) => offered.includes("budget") && "cost-option",
};

/** The fields that say how to read the files, and the list of those that are in force. */
export class ReadingOptionsForm {
  private readonly page: Elements;
  private readonly session: Session;
  /** The values that the fields were given last. */
  private drawn: Values = {};

  constructor(page: Elements, session: Session) {
    this.page = page;
    this.session = session;
    page.part("reading-options").append(...READING_FIELDS.map(labelledField));
    // Each change reads the files again, so a field counts only once it is left.
    for (const { name } of READING_FIELDS)
      page.field(name).onchange = () => {
        this.set(name, readField(page.field(name)) || undefined);
      };
  }

  draw(asked: Asked): void {
    const { page } = this;
    const { layers } = this.session.work;
    const values = optionsInForce(layers);
    for (const { name } of READING_FIELDS) {
      const field = page.field(name);
      const isBeingTyped = field.matches(":focus") && values[name] === this.drawn[name];
      if (!isBeingTyped) writeField(field, values[name]);
      rowOf(field).hidden = !isConcerned(layers, name);
    }
    this.drawn = values;
    for (const [name, partFor] of Object.entries(FEATURED)) {
      const row = rowOf(page.field(name));
      const place = page.part(partFor(layers, asked) || "reading-options");
      if (row.parentElement !== place) place.prepend(row);
    }
    page.fill("in-force", values, () =>
      READING_FIELDS.filter(({ name }) => name in values).map((row) => {
        const value = String(values[row.name]).trim().replaceAll("\n", ", ");
        const text = controlOf(row) === "tick" ? row.label : `${row.label}: ${value}`;
        const drop = this.set.bind(this, row.name, undefined);
        return element("li", {}, [button(`${text} ×`, drop, `Undo ${text}`)]);
      }),
    );
  }

  private set(name: string, value: Values[string]): void {
    const { page, session } = this;
    if (optionsInForce(session.work.layers)[name] === value) return;
    const rivals = value === undefined ? [] : rivalsOf(READING_FIELDS, name);
    const cleared = rivals.reduce(
      (layers, rival) => withOption(layers, rival, undefined),
      session.work.layers,
    );
    const layers = withOption(cleared, name, value, page.part("problems").textContent);
    session.edit({ layers }, { name: `“${labelOf(page.field(name))}”` });
  }
}
