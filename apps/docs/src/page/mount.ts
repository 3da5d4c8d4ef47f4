import { Store } from "../state/store.js";
import { withWork, workOf } from "../state/works.js";
import { download, DOWNLOADS } from "./answer/downloads.js";
import { receive } from "./input/arrivals.js";
import { listenForFiles } from "./input/file-sources.js";
import { ZOOM_STEP } from "./map/map-view.js";
import { SitePicker } from "./map/site-picker.js";
import { Playground } from "./playground.js";

/** It outlives the page, so a visit to the manual keeps even what can be undone. */
let store: Store | undefined;

/** Brings the playground's markup to life, and returns what ends it. */
export function mountPlayground(root: HTMLElement): () => void {
  const life = new AbortController();
  const kept = (store ??= new Store());
  // Until the stored work is there, a change would be made to nothing.
  root.inert = true;
  void kept.read().then(() => {
    root.inert = false;
    if (!life.signal.aborted) start(new Playground(root, kept, life.signal), life.signal);
  });
  return life.abort.bind(life);
}

function start(playground: Playground, signal: AbortSignal): void {
  const { page, session, tasks, worker, controls } = playground;
  new SitePicker(playground);
  wireButtons(playground);
  listenForFiles(page, signal, (files, way) => {
    tasks.queue(async () => {
      controls.chooser.take(await receive(files, session.store.files, worker), way);
    });
  });

  const refresh = playground.refresh.bind(playground);
  const themeWatcher = new MutationObserver(refresh);
  themeWatcher.observe(document.documentElement, { attributeFilter: ["class"] });
  signal.addEventListener("abort", themeWatcher.disconnect.bind(themeWatcher));
  addEventListener("resize", refresh, { signal });

  // All tabs share one stored state, so a tab that comes to the front takes up what the others did.
  const catchUp = (): void => {
    tasks.queue(async () => {
      if (await session.store.read()) playground.update();
    });
  };
  addEventListener("focus", catchUp, { signal });
  addEventListener("pagehide", session.store.leave.bind(session.store), { signal });
  playground.update();
}

function wireButtons(playground: Playground): void {
  const { page, map, session, stepper, tasks, worker } = playground;
  page.onClicks({
    demo() {
      const { state } = session;
      session.change(withWork(state, { ...workOf(state, "creek"), view: "steps" }, "creek"));
      if (!matchMedia("(prefers-reduced-motion: reduce)").matches) stepper.play();
    },
    stop: playground.control.bind(playground, "stop"),
    again: playground.control.bind(playground, "forget"),
    in: map.zoomBy.bind(map, ZOOM_STEP, undefined),
    out: map.zoomBy.bind(map, 1 / ZOOM_STEP, undefined),
    fit: map.fit.bind(map),
  });
  for (const kind of Object.keys(DOWNLOADS))
    page.part(kind).onclick = () => {
      tasks.queue(() => download(worker, kind, `treeloc-${session.asked.view}`, map.framing.look));
    };
}
