import { Nearness } from "./nearness/objective.js";
import type { Model } from "./rules/model.js";
import type { Objective } from "./search/objective.js";

export function objectiveOf(model: Model): Objective {
  // GRAVITY: if (model.gravity) return gravityObjective(model);
  return new Nearness(model);
}
