import type { LegendItem } from "./legend.js";
import { markerSymbol, type Pins } from "./marks.js";
import type { Theme } from "./theme.js";

type Ids = readonly (string | number)[];

/** The pins of the candidates and of the sites that stand already, with their legend. */
export function sitePins(
  { candidates, yours, theirs }: { candidates?: Ids; yours?: Ids; theirs?: Ids },
  theme: Theme,
): { pins: Pins[]; legend: LegendItem[] } {
  const kinds = [
    { text: "your sites today", nodes: yours ?? [], shape: "square", colour: theme.leader },
    {
      text: "the rival's sites today",
      nodes: theirs ?? [],
      shape: "triangle",
      colour: theme.follower,
    },
    { text: "candidates", nodes: candidates ?? [], shape: "ring", colour: theme.ink },
  ] as const;
  const pins = kinds.filter(({ nodes }) => nodes.length > 0);
  const legend = pins.map((kind) => ({
    text: `${kind.text}: ${new Set(kind.nodes).size}`,
    symbol: markerSymbol(kind, theme),
  }));
  return { pins, legend };
}
