import { gravityObjective } from "./gravity/objective.js";
import { Nearness } from "./nearness/objective.js";
import type { Model } from "./rules/model.js";
import type { Objective } from "./search/objective.js";

export function objectiveOf(model: Model): Objective {
  return model.gravity ? gravityObjective(model) : new Nearness(model);
}
