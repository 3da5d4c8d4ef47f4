import type { SpaceParts } from "../allowed/plan-space.js";
import type { PlanOptions } from "../options.js";
import { counted, refusal } from "./errors.js";
import type { Model } from "./model.js";
import { filter, nameOf, siteListOf } from "./site-list.js";

/** Which of the leader's existing sites stay in any case, and how many of the others do. */
export function closuresOf(
  { source, yours }: Model,
  { close = 0, keep = [] }: PlanOptions,
): Pick<SpaceParts, "kept" | "closable" | "staying"> {
  const listed = siteListOf(source, keep, "keep");
  const isKept = new Uint8Array(yours.nodes.length);
  listed.nodes.forEach((node, place) => {
    const there = yours.nodes.map((_, own) => own).filter((own) => yours.nodes[own] === node);
    const name = listed.details[place]?.name;
    const named = there.filter((own) => name !== undefined && yours.details[own]?.name === name);
    for (const own of named.length > 0 ? named : there) isKept[own] = 1;
    if (there.length > 0) return;
    throw refusal(
      { option: "keep" },
      ` has the site ${nameOf(source, listed, place)}, which is none of yours. Take it out, or add it to `,
      { option: "yours" },
      ".",
    );
  });
  if (close === 0) return { kept: yours };

  const closable = filter(yours, (own) => !isKept[own]);
  const { length } = closable.nodes;
  if (close <= length)
    return { kept: filter(yours, (own) => isKept[own] > 0), closable, staying: length - close };
  const isSomeKept = length < yours.nodes.length;
  throw refusal(
    { option: "close" },
    ` is ${close}, but you have ${length > 0 ? `only ${counted(length, "site")}` : "no site"}`,
    ...(isSomeKept ? [" besides those of ", { option: "keep" }] : []),
    length > 0 ? `. Close ${length} at most, or list ` : ". List ",
    ...(isSomeKept ? ["fewer to keep."] : ["all your sites in ", { option: "yours" }, "."]),
  );
}
