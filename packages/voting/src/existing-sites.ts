import { TreeError } from "@tree/graph";

/** To ignore these would be to answer for an empty map in silence. */
export function refuseExistingSites(options: object): void {
  const { yours, theirs, reply } = options as {
    yours?: unknown[];
    theirs?: unknown[];
    reply?: boolean;
  };
  const option = yours?.length ? "yours" : theirs?.length ? "theirs" : reply === false && "reply";
  if (!option) return;
  throw new TreeError("invalid-option", [
    { option },
    " needs the functions of @tree/network, such as solveNetwork and networkParties. They take a tree too.",
  ]);
}
