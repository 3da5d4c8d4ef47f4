import { WHOLE_TREE } from "./map-view.js";
import { chosenFiles, EXAMPLES, generated, takeDrop } from "./origins.js";
import { Playground } from "./playground.js";

/** Brings the playground's markup to life, and returns what ends it. */
export function mountPlayground(root: HTMLElement): () => void {
  const playground = new Playground(root);
  wireOrigins(playground);
  wireModel(playground);
  wireButtons(playground);

  const refresh = (): void => {
    playground.refresh();
  };
  const themeWatcher = new MutationObserver(refresh);
  themeWatcher.observe(document.documentElement, { attributeFilter: ["class"] });
  addEventListener("resize", refresh);
  return () => {
    themeWatcher.disconnect();
    removeEventListener("resize", refresh);
    playground.close();
  };
}

function wireOrigins(playground: Playground): void {
  const { page } = playground;
  const load = (): void => {
    const choice = page.field("source").value;
    page.part("generator").hidden = choice !== "generate";
    page.part("files").hidden = choice !== "files";
    if (choice === "generate") playground.load(generated(page));
    else if (choice === "files") playground.load(chosenFiles(page));
    else playground.load(EXAMPLES[choice].origin, EXAMPLES[choice].alpha);
  };
  page.part("origin").onchange = load;
  page.root.ondragover = (event) => {
    event.preventDefault();
  };
  page.root.ondrop = (event) => {
    event.preventDefault();
    const files = Array.from(event.dataTransfer?.files ?? []);
    if (files.length === 0 || files.length > 2) {
      page.showList("problems", [
        "Drop one file with the network, or that and one with its nodes.",
      ]);
      return;
    }
    takeDrop(page, files);
    page.field("source").value = "files";
    load();
  };
  load();
}

function wireModel(playground: Playground): void {
  const { page } = playground;
  page.part("model").oninput = ({ target }) => {
    const [slider, alpha] = [page.field("slider"), page.field("alpha")];
    if (target === slider) alpha.value = slider.value;
    else slider.value = alpha.value;
    playground.step = page.field("steps").checked ? 0 : undefined;
    playground.refresh();
  };
  page.part("site").onchange = () => {
    const node = page.field("site").value;
    playground.leader = node === "" ? undefined : { node };
    playground.refresh();
  };
}

function wireButtons(playground: Playground): void {
  const { page, map } = playground;
  const stepBy = (change: number) => (): void => {
    playground.step = Math.max(0, (playground.step ?? 0) + change);
    playground.refresh();
  };
  const actions: Record<string, () => void> = {
    back: stepBy(-1),
    next: stepBy(1),
    optimum: () => {
      page.field("site").value = "";
      playground.leader = undefined;
      playground.refresh();
    },
    in: () => {
      map.zoomBy(1.5);
    },
    out: () => {
      map.zoomBy(1 / 1.5);
    },
    fit: () => {
      map.moveTo(WHOLE_TREE);
    },
    svg: () => {
      playground.downloadSvg();
    },
    json: () => {
      playground.downloadJson();
    },
  };
  for (const [name, action] of Object.entries(actions)) page.part(name).onclick = action;
}
