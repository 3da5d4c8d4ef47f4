import { ZOOM_STEP } from "./map-gestures.js";
import { WHOLE_NETWORK } from "./map-view.js";
import { NetworkChooser } from "./network-chooser.js";
import { Playground } from "./playground.js";

/** Brings the playground's markup to life, and returns what ends it. */
export function mountPlayground(root: HTMLElement): () => void {
  const playground = new Playground(root);
  wireButtons(playground);
  new NetworkChooser(playground).chooseExample();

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

function wireButtons(playground: Playground): void {
  const { page, map } = playground;
  const actions: Record<string, () => void> = {
    back: playground.stepBy.bind(playground, -1),
    next: playground.stepBy.bind(playground, 1),
    stop: playground.control.bind(playground, "stop"),
    again: playground.control.bind(playground, "forget"),
    optimum: playground.placeLeader.bind(playground, undefined, true),
    in: map.zoomBy.bind(map, ZOOM_STEP, undefined),
    out: map.zoomBy.bind(map, 1 / ZOOM_STEP, undefined),
    fit: map.moveTo.bind(map, WHOLE_NETWORK),
  };
  for (const kind of ["svg", "json", "csv", "geojson"] as const)
    actions[kind] = playground.download.bind(playground, kind);
  for (const [name, action] of Object.entries(actions)) page.part(name).onclick = action;
  page.part("site").onchange = () => {
    playground.placeLeaderAt(page.field("site").value.trim());
  };
}
