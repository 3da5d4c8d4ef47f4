import { formats } from "@tree/formats";
import type { StudyOptions } from "@tree/study";
import { button, element, type Elements } from "../elements.js";

type Kind = "tick" | "text" | "number" | "lines" | "choice";
type Name = keyof StudyOptions;

const FIELDS: readonly (readonly [name: Name, label: string, kind: Kind, hint?: string])[] = [
  ["travel", "Travel", "choice"],
  ["largestComponent", "Largest component", "tick", "drop the parts that are cut off"],
  ["spanningTree", "Spanning tree", "tick", "drop each cycle's longest edge"],
  ["unitLengths", "Unit lengths", "tick", "count each edge as 1"],
  ["unitDemands", "Unit demands", "tick", "count each node or point as 1"],
  ["measure", "Measure the lines", "tick", "take lengths from the coordinates"],
  ["decimalComma", "Decimal comma", "tick", "read 1,5 as one and a half"],
  ["join", "Join gaps up to", "number"],
  ["maxSnap", "Snap limit", "number"],
  ["from", "From column", "text"],
  ["to", "To column", "text"],
  ["length", "Length column", "text"],
  ["id", "Id column", "text"],
  ["parent", "Parent column", "text"],
  ["demand", "Demand column", "text"],
  ["label", "Name column", "text"],
  ["skip", "Skip edges", "lines", "column=value"],
  ["speed", "Speeds", "lines", "residential=20"],
  ["layer", "Layer of lines", "text"],
  ["nodeLayer", "Layer of users", "text"],
  ["sheet", "Sheet of edges", "text"],
  ["nodeSheet", "Sheet of nodes", "text"],
  ["tree", "Tree number", "number"],
  ["format", "Format", "choice"],
  ["encoding", "Encoding", "text"],
];

/** The first choice of each is the default, which is no option. */
const CHOICES: Partial<Record<Name, Record<string, string>>> = {
  travel: { "": "by car", walk: "on foot", bike: "by bicycle" },
  format: { "": "detect", ...Object.fromEntries(formats.map((format) => [format, format])) },
};

/** Of each group, only one option can be in force. */
const RIVALS: readonly (readonly string[])[] = [
  ["length", "unitLengths", "measure"],
  ["demand", "unitDemands"],
  ["parent", "from"],
  ["parent", "to"],
];

/** The fields that say how to read the files, and the list of those that are in force. */
export class ReadingOptionsForm {
  private readonly page: Elements;
  private readonly onChange: () => void;

  constructor(page: Elements, onChange: () => void) {
    this.page = page;
    this.onChange = onChange;
    const form = page.part("reading-options");
    form.replaceChildren(
      ...FIELDS.map(([name, label, kind, hint = ""]) => {
        const [title, field] = [element("span", {}, [label]), fieldFor(name, kind, hint)];
        if (kind !== "tick") return element("label", {}, [title, field]);
        return element("label", { className: "tick" }, [
          field,
          title,
          element("small", {}, [hint]),
        ]);
      }),
    );
    page.part("travel-option").onchange = form.onchange = ({ target }) => {
      const { name } = target as HTMLInputElement;
      const rivals = RIVALS.filter((group) => group.includes(name)).flat();
      if (name in this.values) for (const rival of rivals) if (rival !== name) this.clear(rival);
      this.changed();
    };
  }

  get values(): StudyOptions {
    return Object.fromEntries(
      FIELDS.flatMap(([name, , kind]): [Name, unknown][] => {
        const { checked, value } = this.page.field(name);
        if (kind === "tick") return checked ? [[name, true]] : [];
        if (value.trim() === "") return [];
        if (kind === "lines") return [[name, value.split("\n").filter((line) => line.trim())]];
        return [[name, kind === "number" ? Number(value) : value]];
      }),
    );
  }

  reset(): void {
    for (const [name] of FIELDS) this.clear(name);
    this.listInForce();
  }

  /** On OpenStreetMap's streets, how people travel is too important to be folded away. */
  featureTravel(isFeatured: boolean): void {
    const label = this.page.field("travel").closest("label") as HTMLElement;
    this.page.part(isFeatured ? "travel-option" : "reading-options").prepend(label);
  }

  private clear(name: string): void {
    const field = this.page.field(name);
    if (field.type === "checkbox") field.checked = false;
    else field.value = "";
  }

  private changed(): void {
    this.listInForce();
    this.onChange();
  }

  private listInForce(): void {
    const { values } = this;
    const items = FIELDS.filter(([name]) => name in values).map(([name, label, kind]) => {
      const value = this.page.field(name).value.trim().replaceAll("\n", ", ");
      const text = kind === "tick" ? label : `${label}: ${value}`;
      const undo = (): void => {
        this.clear(name);
        this.changed();
      };
      return element("li", {}, [button(`${text} ×`, undo, `Undo ${text}`)]);
    });
    this.page.part("in-force").replaceChildren(...items);
  }
}

function fieldFor(name: Name, kind: Kind, hint: string): HTMLElement {
  if (kind === "lines") return element("textarea", { name, rows: 2, placeholder: hint });
  if (kind === "choice") {
    const choices = Object.entries(CHOICES[name] ?? {});
    return element(
      "select",
      { name },
      choices.map(([value, text]) => new Option(text, value)),
    );
  }
  if (kind === "number") return element("input", { name, type: "number", min: "0", step: "any" });
  return element("input", { name, type: kind === "tick" ? "checkbox" : "text" });
}
