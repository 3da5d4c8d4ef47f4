import { plotOutcome, plotRanking, plotStep, plotSweep, type MapPictureOptions } from "@tree/plot";
import { partiesOf, type Scene } from "./scene.js";

export function drawPicture(scene: Scene, look: MapPictureOptions): string {
  const { graph, plainTree, finding, settings, wording, layout, dropped, sites } = scene;
  const { viewport, width, height, theme, alpha, all, step } = settings;
  const options = {
    ...wording,
    geometry: layout,
    dropped,
    viewport,
    width,
    height,
    theme,
    ...look,
  };
  switch (finding.view) {
    case "site": {
      const { result, optimal } = finding;
      const parties = partiesOf(scene, result);
      return plotOutcome(
        graph,
        { ...result, optimal: all ? optimal : undefined },
        { ...options, parties },
      );
    }
    case "ranking":
      return plotRanking(graph, finding.result, { ...options, ...sites, alpha });
    case "sweep":
      return plotSweep(finding.result, options);
    case "steps": {
      const steps = finding.result;
      if (!plainTree) throw new Error("Only a tree with no existing sites is solved in steps.");
      return plotStep(plainTree, steps[Math.min(step, steps.length - 1)], options);
    }
  }
}
