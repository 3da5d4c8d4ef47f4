import { shapes, type Shape } from "@tree/graph";
import type { Input, Layer } from "../messages.js";
import type { Elements } from "./elements.js";
import { createExamples } from "./examples.js";
import { layerRows } from "./layer-list.js";
import type { Playground } from "./playground.js";
import { ReadingOptionsForm } from "./reading-options.js";
import { areAdditions, withFiles } from "./sort-files.js";

const GENERATED_ALPHA = 100;

/** The controls that say which network to load: an example, a generated tree, or files. */
export class NetworkChooser {
  private readonly page: Elements;
  private readonly playground: Playground;
  private readonly options: ReadingOptionsForm;
  private readonly examples = createExamples();
  private layers: readonly Layer[] = [];

  constructor(playground: Playground) {
    const { page } = playground;
    this.page = page;
    this.playground = playground;
    this.options = new ReadingOptionsForm(page, () => {
      playground.load(this.files());
    });
    page
      .part("shape")
      .replaceChildren(
        ...shapes.map((shape) => new Option(shape, shape, shape === "deep", shape === "deep")),
      );
    page
      .part("example")
      .replaceChildren(
        ...Object.entries(this.examples).map(
          ([key, { title }]) => new Option(`${title} (invented)`, key),
        ),
        new Option("Generate a tree …", "generate"),
        Object.assign(new Option("Your files", "files"), { hidden: true, disabled: true }),
      );
    page.part("example").onchange = () => {
      this.chooseExample();
    };
    const generator = page.part("generator") as HTMLFormElement;
    generator.onchange = () => {
      if (generator.reportValidity()) playground.load(this.generated());
    };
    this.listenForFiles();
  }

  chooseExample(): void {
    const { value } = this.page.field("example");
    const generator = this.page.part("generator") as HTMLFormElement;
    if (!generator.checkValidity()) generator.reset();
    const { input, alpha } =
      value === "generate"
        ? { input: this.generated(), alpha: GENERATED_ALPHA }
        : this.examples[value];
    this.options.reset("options" in input ? input.options : {});
    this.showLayers("layers" in input ? input.layers : []);
    this.playground.load(input, alpha);
  }

  private listenForFiles(): void {
    const { page } = this;
    for (const [name, picker] of [
      ["open", page.field("opened")],
      ["add", page.field("added")],
    ] as const) {
      page.part(name).onclick = () => {
        picker.click();
      };
      picker.onchange = () => {
        this.take(Array.from(picker.files ?? []), name);
        // Otherwise choosing the same file again, once it is mended, would be no change.
        picker.value = "";
      };
    }
    page.root.ondragover = (event) => {
      event.preventDefault();
    };
    page.root.ondrop = (event) => {
      event.preventDefault();
      this.take(Array.from(event.dataTransfer?.files ?? []), "drop");
    };
  }

  private take(files: readonly File[], way: "open" | "add" | "drop"): void {
    if (files.length === 0) return;
    this.playground.tasks.run("files", async () => {
      const hasNetwork = this.layers.some(({ role }) => role === "network");
      const belongWithOpenFiles =
        this.page.field("example").value === "files" &&
        (!hasNetwork || (await areAdditions(files, way === "drop")));
      const isNew = way !== "add" && !belongWithOpenFiles;
      const layers = await withFiles(isNew ? [] : this.layers, files);
      if (isNew || !hasNetwork) this.options.reset();
      this.page.field("example").value = "files";
      this.showLayers(layers);
      // The last network's α is in another unit, as likely as not.
      this.playground.load(this.files(), isNew || !hasNetwork ? 0 : undefined);
    });
  }

  private showLayers(layers: readonly Layer[]): void {
    const { page } = this;
    const choice = page.field("example").value;
    const list = page.part("layers");
    const focused = Array.from(list.querySelectorAll("select")).findIndex((select) =>
      select.matches(":focus"),
    );
    this.layers = layers;
    list.replaceChildren(
      ...layerRows(layers, (changed) => {
        this.showLayers(changed);
        this.playground.load(this.files());
      }),
    );
    if (focused >= 0) Array.from(list.querySelectorAll("select")).at(focused)?.focus();
    const unused = layers.filter(({ role }) => !role).map(({ file }) => file.name);
    page.part("unused").textContent =
      unused.length > 0
        ? `Not used yet: ${unused.join(", ")}. Choose what a file holds, beside its name.`
        : "";
    page.reveal({
      generator: choice === "generate",
      layers: choice === "files" || choice === "shops",
      formats: choice !== "files",
      add: layers.length > 0,
      reading: layers.length > 0,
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
