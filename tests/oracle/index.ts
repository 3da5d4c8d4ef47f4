export { gains, oracle } from "./oracle.ts";
export { forAll, inDecimals, networkProblems, problems } from "./problems.ts";
export * from "./plans.ts";
export * from "./plan-problems.ts";
