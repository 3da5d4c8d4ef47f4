import { download, DOWNLOADS } from "./answer/downloads.js";
import { NetworkChooser } from "./input/network-chooser.js";
import { ZOOM_STEP } from "./map/map-view.js";
import { SitePicker } from "./map/site-picker.js";
import { Playground } from "./playground.js";

/** Brings the playground's markup to life, and returns what ends it. */
export function mountPlayground(root: HTMLElement): () => void {
  const playground = new Playground(root);
  const { page, tasks } = playground;
  const chooser = new NetworkChooser(page, tasks, playground.load.bind(playground));
  new SitePicker(playground);
  wireButtons(playground, chooser);
  chooser.choose();

  const refresh = playground.refresh.bind(playground);
  const themeWatcher = new MutationObserver(refresh);
  themeWatcher.observe(document.documentElement, { attributeFilter: ["class"] });
  addEventListener("resize", refresh);
  return () => {
    themeWatcher.disconnect();
    removeEventListener("resize", refresh);
    playground.close();
  };
}

function wireButtons(playground: Playground, chooser: NetworkChooser): void {
  const { page, map, edits, rules, stepper, tasks, worker } = playground;
  const edit = (change: () => void) => (): void => {
    change();
    playground.refresh();
  };
  const actions: Record<string, () => void> = {
    demo() {
      chooser.choose("creek");
      if (!matchMedia("(prefers-reduced-motion: reduce)").matches) stepper.play();
    },
    stop: playground.control.bind(playground, "stop"),
    again: playground.control.bind(playground, "forget"),
    choose: edit(edits.startOwn.bind(edits)),
    undo: edit(edits.undo.bind(edits)),
    optimum: playground.placeLeader.bind(playground, undefined),
    in: map.zoomBy.bind(map, ZOOM_STEP, undefined),
    out: map.zoomBy.bind(map, 1 / ZOOM_STEP, undefined),
    fit: map.fit.bind(map),
  };
  for (const kind of Object.keys(DOWNLOADS))
    actions[kind] = () => {
      tasks.queue(() => download(worker, kind, `treeloc-${rules.view}`, map.framing.look));
    };
  for (const [name, action] of Object.entries(actions)) page.part(name).onclick = action;
  page.part("rivalry").onchange = playground.refresh.bind(playground);
  // Read both ways, a network may have other nodes, and the same ids may stand for other places.
  page.part("bothWays").oninput = edits.undo.bind(edits);
}
