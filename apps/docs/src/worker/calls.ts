import { fileKinds } from "@tree/formats/internal";
import type { Calls } from "../messages.js";
import { openInput, sourceOf } from "./open-input.js";
import { withFlags, withRemedies } from "./remedy-marks.js";
import { Searches } from "./searches.js";
import { Stage } from "./stage.js";

/** Answers the page's calls about the input that was loaded last. */
export function createCalls(onReading: (text: string) => void): Calls {
  const searches = new Searches();
  let stage: Stage | undefined;

  function open(): Stage {
    if (!stage) throw new Error("No network is open.");
    return stage;
  }

  return {
    kindsOf: async (file) => fileKinds(await sourceOf(file)),

    async load(input) {
      // If the load fails, nothing must be left of the last network.
      searches.forget();
      stage = undefined;
      const study = await openInput(input, onReading);
      stage = new Stage(study, searches);
      return { ...study.outline, records: undefined, notes: study.notes.map(withRemedies) };
    },

    diameter: async () => (await open().study.check()).result.diameter,
    show: (scene) => open().show(scene),
    stop: searches.stop.bind(searches),
    forget: searches.forget.bind(searches),

    async siteNamed(name, target) {
      const { placing, shownSites } = open();
      const { atlas } = placing;
      const found = await atlas.find(name, target !== undefined, shownSites);
      if (!target || !("node" in found.point)) return atlas.pinAt(found.point);
      return placing.siteAt(target, found.point.node, found);
    },
    siteAt: (point) => open().placing.atlas.pinAt(point),
    pointAt: async (pixel, look) => stage?.picture?.pointAt(pixel, look),

    async tipAt(pixel, look, aims) {
      for (const { target, ...options } of aims) {
        const { among } = options;
        // The map of a table of distances tells nothing of its marks, but they can be picked.
        const marked = typeof among === "object" && { ...pixel, node: among[0], name: among[0] };
        const tip =
          (await stage?.picture?.tipAt(pixel, look, options)) ??
          (marked && { ...marked, lines: [] });
        if (!tip) continue;
        const pick = target && { target, site: await open().placing.siteAt(target, tip.node) };
        return { ...tip, pick };
      }
      return undefined;
    },

    async write(form, look) {
      const { picture } = open();
      if (!picture) throw new Error("There is no answer to save yet.");
      if (form === "report") return new Blob([withFlags(await picture.report())]);
      return new Blob(Array.from(await picture.pieces(form, form === "svg" ? look : undefined)));
    },
  };
}
