export { gains, oracle } from "./oracle.ts";
export { forAll, inDecimals, problems } from "./problems.ts";
