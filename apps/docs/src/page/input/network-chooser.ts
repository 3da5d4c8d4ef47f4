import { shapes, type Shape } from "@tree/graph";
import type { Input, Layer } from "../../messages.js";
import type { Elements } from "../elements.js";
import type { Opening } from "../question/rules-form.js";
import type { Tasks } from "../tasks.js";
import { createExamples } from "./examples.js";
import { listenForFiles, type Way } from "./file-sources.js";
import { layerRows } from "./layer-list.js";
import { ReadingOptionsForm } from "./reading-options.js";
import { areAdditions, isOpenStreetMap, slotOf, withFiles } from "./sort-files.js";

/** @param opening - Is given for a new network, and not where the same one is read again. */
type Load = (input: Input, opening?: Opening) => void;

const GENERATED: Opening = { view: "site", alpha: 100 };
/** The last network's α is in another unit, as likely as not. */
const NEW_FILES: Opening = { alpha: 0 };

/** The controls that say which network to load: an example, a generated tree, or files. */
export class NetworkChooser {
  private readonly page: Elements;
  private readonly load: Load;
  private readonly options: ReadingOptionsForm;
  private readonly examples = createExamples();
  private readonly filesChoice = Object.assign(new Option("Your files", "files"), { hidden: true });
  private layers: readonly Layer[] = [];
  /** They stay in the menu while an example is shown. */
  private ownLayers: readonly Layer[] = [];

  constructor(page: Elements, tasks: Tasks, load: Load) {
    this.page = page;
    this.load = load;
    this.options = new ReadingOptionsForm(page, () => {
      load(this.files());
    });
    const isFirst = (shape: Shape): boolean => shape === "deep";
    const examples = Object.entries(this.examples);
    page
      .part("shape")
      .append(...shapes.map((shape) => new Option(shape, shape, isFirst(shape), isFirst(shape))));
    page
      .part("example")
      .append(
        ...examples.map(([key, { title }]) => new Option(`${title} (invented)`, key)),
        new Option("Generate a tree …", "generate"),
        this.filesChoice,
      );
    page.part("example").onchange = () => {
      this.choose();
    };
    page.form("generator").onchange = () => {
      if (page.form("generator").reportValidity()) load(this.generated());
    };
    listenForFiles(page, (files, way) => {
      tasks.queue(() => this.take(files, way));
    });
  }

  /** Loads an entry of the menu, by default the one that it shows. */
  choose(key = this.page.field("example").value): void {
    const { page } = this;
    page.field("example").value = key;
    if (!page.form("generator").checkValidity()) page.form("generator").reset();
    const { input, opening } =
      key === "generate"
        ? { input: this.generated(), opening: GENERATED }
        : key === "files"
          ? { input: { layers: this.ownLayers, options: {} }, opening: NEW_FILES }
          : this.examples[key];
    this.options.reset();
    this.showLayers("layers" in input ? input.layers : []);
    this.unfold(key === "files");
    this.load(input, opening);
  }

  private async take(files: readonly File[], way: Way): Promise<void> {
    const hasNetwork = this.layers.some(({ role }) => slotOf(role) === "network");
    const belongWithOpenFiles =
      this.page.field("example").value === "files" &&
      (!hasNetwork || (await areAdditions(files, way === "drop")));
    const isNew = way !== "add" && !belongWithOpenFiles;
    const layers = await withFiles(isNew ? [] : this.layers, files);
    if (isNew || !hasNetwork) this.options.reset();
    this.filesChoice.hidden = false;
    this.page.field("example").value = "files";
    this.unfold(true);
    this.showLayers(layers);
    this.load(this.files(), isNew || !hasNetwork ? NEW_FILES : undefined);
  }

  /** What was assumed of the user's own files is to be seen. An example's are folded away. */
  private unfold(isOpen: boolean): void {
    for (const part of ["files", "about"]) this.page.part(part).toggleAttribute("open", isOpen);
  }

  private showLayers(layers: readonly Layer[]): void {
    const { page } = this;
    const choice = page.field("example").value;
    const list = page.part("layers");
    const menus = (): HTMLElement[] => Array.from(list.querySelectorAll("select"));
    const focused = menus().findIndex((menu) => menu.matches(":focus"));
    this.layers = layers;
    if (choice === "files") this.ownLayers = layers;
    list.replaceChildren(
      ...layerRows(layers, (changed) => {
        this.showLayers(changed);
        this.load(this.files());
      }),
    );
    if (focused >= 0) menus().at(focused)?.focus();
    const unused = layers.filter(({ role }) => !role).map(({ file }) => file.name);
    page.say(
      "unused",
      unused.length > 0
        ? `Not used yet: ${unused.join(", ")}. Choose what a file holds, beside its name.`
        : "",
    );
    this.options.featureTravel(layers.some(({ file }) => isOpenStreetMap(file)));
    page.reveal({
      generator: choice === "generate",
      formats: choice !== "files",
      add: layers.length > 0,
      files: layers.length > 0,
    });
  }

  private files(): Input {
    return { layers: this.layers, options: this.options.values };
  }

  private generated(): Input {
    const [size, seed] = ["size", "seed"].map((name) => this.page.field(name).valueAsNumber);
    return { generate: { shape: this.page.field("shape").value as Shape, size, seed } };
  }
}
