import type { Tree } from "@tree/graph";
import { assessSite, rank, solve, solveAll, solveAmong, sweep, type Step } from "@tree/solver";
import { sweepAlphas } from "@tree/voting";
import type { Question } from "../messages.js";
import { GAINS, type Finding } from "./question.js";

/** Answers with the linear solver, which is too quick to need a way to stop. */
export function solveTree(tree: Tree, question: Question, candidates?: string[]): Finding {
  const { view, alpha, apart, leader } = question;
  const rules = { gain: GAINS[question.gain], apart };
  const model = { ...rules, alpha };
  switch (view) {
    case "site": {
      if (leader) return { view, result: assessSite(tree, { ...model, leader }) };
      const { optimal, ...result } = candidates
        ? solveAmong(tree, { ...model, candidates })
        : solveAll(tree, model);
      return { view, result, optimal };
    }
    case "ranking":
      return { view, result: rank(tree, { ...model, candidates }) };
    case "sweep": {
      if (!candidates) return { view, result: sweep(tree, rules) };
      const optima = sweepAlphas(tree, {}).map((alpha) => ({
        ...solveAmong(tree, { ...rules, alpha, candidates }),
        alpha,
      }));
      return { view, result: { optima } };
    }
    case "steps": {
      const steps: Step[] = [];
      solve(tree, { ...model, observer: (step) => void steps.push(step) });
      return { view, result: steps };
    }
  }
}
