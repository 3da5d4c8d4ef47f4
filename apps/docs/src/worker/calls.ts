import { pointAtPixel } from "@tree/plot";
import type { Calls, Settings } from "../messages.js";
import { accountOf, progressText } from "./account.js";
import { fileOf } from "./downloads.js";
import { nodeNamed } from "./node-named.js";
import { tipAt } from "./node-tip.js";
import { openNetwork, summaryOf, type OpenNetwork } from "./open-network.js";
import { drawPicture } from "./picture.js";
import { stoppedRemark } from "./remarks.js";
import { sceneOf, type Scene } from "./scene.js";
import { Searches } from "./searches.js";

/** Answers the page's calls about the network that was loaded last. */
export function createCalls(): Calls {
  let current: { open: OpenNetwork; searches: Searches } | undefined;

  function loaded(): NonNullable<typeof current> {
    if (!current) throw new Error("No network is open.");
    return current;
  }

  function knownScene(settings: Settings): Scene | undefined {
    const report = current?.searches.known(settings)?.report;
    return report && sceneOf(loaded().open, report, settings);
  }

  return {
    async load(input) {
      // If the load fails, nothing must be left of the last network.
      current?.searches.forget();
      current = undefined;
      const open = await openNetwork(input);
      current = { open, searches: new Searches(open) };
      return summaryOf(open);
    },

    async show(settings) {
      const { open, searches } = loaded();
      const { report, state } = await searches.ask(settings);
      if (!report)
        return {
          progress:
            state === "stopping" ? "Stopping once the first site has its score …" : "Searching …",
        };
      const scene = sceneOf(open, report, settings);
      // The page shows the headline itself, so that the map stays in place when that grows.
      const shown = { ...accountOf(scene), svg: drawPicture(scene, { title: "" }) };
      if (state !== "over") return { ...shown, remarks: [], progress: progressText(scene) };
      const stopped = report.progress && stoppedRemark(scene);
      if (!stopped) return shown;
      return { ...shown, remarks: [stopped, ...(shown.remarks ?? [])], wasStopped: true };
    },

    stop: () => current?.searches.stop(),
    forget: () => current?.searches.forget(),
    nodeNamed: (name) => nodeNamed(loaded().open, name),

    pointAt(pixel, canvas) {
      const { graph, layout } = loaded().open;
      return pointAtPixel(graph, pixel, { ...canvas, geometry: layout });
    },

    tipAt(pixel, settings) {
      const scene = knownScene(settings);
      return scene && tipAt(scene, pixel);
    },

    download(kind, settings) {
      const scene = knownScene(settings);
      if (!scene) throw new Error("There is no answer to save yet.");
      return fileOf(scene, kind);
    },
  };
}
