import type { Calls } from "../messages.js";
import { openInput } from "./open-input.js";
import { withFlags, withRemedies } from "./remedy-marks.js";
import { Stage } from "./stage.js";

/** Answers the page's calls about the input that was loaded last. */
export function createCalls(onReading: (text: string) => void): Calls {
  let stage: Stage | undefined;

  function open(): Stage {
    if (!stage) throw new Error("No network is open.");
    return stage;
  }

  return {
    async load(input) {
      // If the load fails, nothing must be left of the last network.
      stage?.searches.forget();
      stage = undefined;
      const study = await openInput(input, onReading);
      stage = new Stage(study);
      return { ...study.outline, notes: study.notes.map(withRemedies) };
    },

    diameter: async () => (await open().study.check()).result.diameter,
    locate: (name, isForPlan) =>
      open().study.locate(name, { directions: isForPlan || undefined, onNode: isForPlan }),
    show: (scene) => open().show(scene),
    stop: () => stage?.searches.stop(),
    forget: () => stage?.searches.forget(),
    pointAt: async (pixel, look) => stage?.shown?.pointAt(pixel, look),

    async tipAt(pixel, look, aims) {
      for (const [aim, options] of aims.entries()) {
        const tip = await stage?.shown?.tipAt(pixel, look, options);
        if (tip) return { ...tip, aim };
      }
      return undefined;
    },

    async write(form, look) {
      const { shown } = open();
      if (!shown) throw new Error("There is no answer to save yet.");
      if (form === "report") return new Blob([withFlags(await shown.report())]);
      return new Blob(Array.from(await shown.pieces(form, form === "svg" ? look : undefined)));
    },
  };
}
