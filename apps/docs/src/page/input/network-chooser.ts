import { shapes } from "@tree/graph";
import { isExample } from "../../state/examples.js";
import { withValue } from "../../state/state.js";
import { takeFiles, type Way } from "../../state/take-files.js";
import type { Arrival } from "../../state/sort-files.js";
import { titlesIn, withoutWork } from "../../state/works.js";
import type { Elements } from "../elements.js";
import { readField, writeField } from "../fields.js";
import type { Session } from "../session.js";
import { drawLayers } from "./layer-list.js";

const TREE_FIELDS = ["shape", "nodeCount", "seed"];

/** The controls that say which network is shown: an example, a generated tree, or files. */
export class NetworkChooser {
  private readonly page: Elements;
  private readonly session: Session;

  constructor(page: Elements, session: Session) {
    this.page = page;
    this.session = session;
    page.part("shape").append(...shapes.map((shape) => new Option(shape, shape)));
    page.part("example").onchange = () => {
      session.change({ ...session.state, shown: page.field("example").value });
    };
    page.part("generator").oninput = ({ target }) => {
      const field = target as HTMLInputElement;
      const tree = withValue(session.work.tree ?? {}, field.name, readField(field));
      session.edit({ tree, frame: undefined }, { name: "changing the tree", goesOn: true });
    };
    page.onClicks({ discard: this.discard.bind(this) });
  }

  take(arrivals: readonly Arrival[], way: Way): void {
    const { state, news, offer } = takeFiles(this.session.state, arrivals, way);
    const name = `adding ${arrivals.map(({ file }) => file.name).join(", ")}`;
    this.session.change(state, { name }, news === undefined ? undefined : { text: news, offer });
  }

  draw(): void {
    const { page, session } = this;
    const { state, key, work } = session;
    const titles = titlesIn(state);
    page.fill("example", titles, () => titles.map(([key, title]) => new Option(title, key)));
    page.field("example").value = key;
    for (const name of TREE_FIELDS) writeField(page.field(name), work.tree?.[name]);
    drawLayers(page, session);
    page.say("discard", isExample(key) ? "Restore the example" : "Remove all these files");
    page.reveal({
      generator: key === "generate",
      formats: isExample(key),
      add: !work.tree,
      files: !work.tree,
    });
  }

  private discard(): void {
    const { state, key } = this.session;
    const [name, text] = isExample(key)
      ? ["restoring the example", "The example is as it came."]
      : ["removing the files", "The files were removed, with their settings and sites."];
    this.session.change(withoutWork(state), { name }, { text });
  }
}
