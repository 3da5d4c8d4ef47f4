import { readTree } from "@tree/formats";
import { generateParents, treeFromParents, type Geometry, type Tree } from "@tree/graph";
import { layoutTree, plotOutcome, plotStep, pointAtPixel } from "@tree/plot";
import { solve, solveAll, type Step } from "@tree/solver";
import {
  createContest,
  isFlat,
  nash,
  scoreSite,
  security,
  simpson,
  stackelberg,
} from "@tree/voting";
import type { ModelOptions, Outcome } from "@tree/voting";
import { describeOutcome, describeStep } from "./narrate.js";
import type { Calls, Settings } from "./protocol.js";

interface Solved {
  readonly key: string;
  readonly model: ModelOptions;
  readonly optimum: Outcome;
  readonly steps: Step[];
  readonly flat: boolean;
}

/** The worker's side: it keeps the network and its last solution, and draws what is asked for. */
export function createDesk(): Calls {
  let tree: Tree;
  let geometry: Geometry;
  let solved: Solved | undefined;

  function solveFor({ gain: name, alpha, apart, all, step }: Settings): Solved {
    const key = [name, alpha, apart, all, step === undefined].join();
    if (solved?.key === key) return solved;
    const model = {
      gain: [simpson, security, stackelberg, nash].find((gain) => gain.name === name),
      alpha,
      apart,
    };
    const steps: Step[] = [];
    const observer = step === undefined ? undefined : (next: Step): void => void steps.push(next);
    const optimum = (all ? solveAll : solve)(tree, { ...model, observer });
    return (solved = { key, model, optimum, steps, flat: isFlat(createContest(tree, model)) });
  }

  function outcomeFor(settings: Settings): Outcome {
    const { model, optimum } = solveFor(settings);
    const { leader } = settings;
    if (!leader) return optimum;
    const point = "x" in leader ? pointAtPixel(tree, leader, { ...settings, geometry }) : leader;
    return { ...optimum, ...scoreSite(tree, { ...model, leader: point }) };
  }

  return {
    async load(origin) {
      const reading =
        "file" in origin
          ? await readTree(origin.file, origin.options)
          : {
              tree: treeFromParents(generateParents(origin.generate)),
              geometry: undefined,
              notes: ["This network is invented."],
            };
      tree = reading.tree;
      geometry = reading.geometry ?? layoutTree(tree);
      solved = undefined;
      return {
        diameter: tree.diameter,
        notes: [`${tree.ids.count.toLocaleString("en-US")} nodes.`].concat(reading.notes),
      };
    },

    show(settings) {
      const { optimum, steps, flat } = solveFor(settings);
      const options = { ...settings, geometry };
      if (settings.step !== undefined) {
        const index = Math.min(settings.step, steps.length - 1);
        const facts = describeStep(steps, index, tree.places.count, settings.alpha);
        return {
          svg: plotStep(tree, steps[index], options),
          facts,
          leader: optimum.leader,
          stepCount: steps.length,
        };
      }
      const outcome = outcomeFor(settings);
      const facts = describeOutcome(outcome, settings.leader && optimum.score, flat);
      return {
        svg: plotOutcome(tree, outcome, options),
        facts,
        leader: outcome.leader,
        stepCount: 0,
      };
    },

    json: (settings) => `${JSON.stringify(outcomeFor(settings), undefined, 2)}\n`,
  };
}
