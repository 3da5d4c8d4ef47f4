import { formats } from "@tree/formats";
import type { ReadingOptions } from "../messages.js";
import { button, element, type Elements } from "./elements.js";

type Kind = "tick" | "text" | "number" | "lines" | "format";
type Name = keyof ReadingOptions;

const FIELDS: readonly (readonly [name: Name, label: string, kind: Kind, hint?: string])[] = [
  ["keepCycles", "Keep cycles", "tick", "solve the network as it is"],
  ["spanningTree", "Spanning tree", "tick", "drop each cycle's longest edge"],
  ["largestComponent", "Largest component", "tick", "drop the parts that are cut off"],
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
  ["skip", "Skip edges", "lines"],
  ["sheet", "Sheet of edges", "text"],
  ["nodeSheet", "Sheet of nodes", "text"],
  ["tree", "Tree number", "number"],
  ["format", "Format", "format"],
  ["encoding", "Encoding", "text"],
];

/** Of each group, only one option can be in force. */
const RIVALS: readonly (readonly string[])[] = [
  ["keepCycles", "spanningTree"],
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
        const [title, field] = [element("span", {}, [label]), fieldFor(name, kind)];
        if (kind !== "tick") return element("label", {}, [title, field]);
        return element("label", { className: "tick" }, [
          field,
          title,
          element("small", {}, [hint]),
        ]);
      }),
    );
    form.onchange = ({ target }) => {
      const { name } = target as HTMLInputElement;
      const rivals = RIVALS.filter((group) => group.includes(name)).flat();
      if (name in this.values) for (const rival of rivals) if (rival !== name) this.clear(rival);
      this.changed();
    };
  }

  get values(): ReadingOptions {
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

  /** Clears all fields, and ticks those that are given. */
  reset(ticked: ReadingOptions = {}): void {
    for (const [name] of FIELDS) {
      this.clear(name);
      if (ticked[name] === true) this.page.field(name).checked = true;
    }
    this.listInForce();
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

function fieldFor(name: string, kind: Kind): HTMLElement {
  if (kind === "lines") return element("textarea", { name, rows: 2, placeholder: "column=value" });
  if (kind === "format") {
    const choices = formats.map((format) => new Option(format));
    return element("select", { name }, [new Option("detect", ""), ...choices]);
  }
  if (kind === "number") return element("input", { name, type: "number", min: "0", step: "any" });
  return element("input", { name, type: kind === "tick" ? "checkbox" : "text" });
}
