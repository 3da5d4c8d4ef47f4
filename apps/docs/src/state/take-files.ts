import { EXAMPLES, isExample, isOfExample } from "./examples.js";
import { networkLayer } from "./layers.js";
import { holdsGround, isSideFile, withFiles, type Arrival } from "./sort-files.js";
import { filesOf, type Layer, type State, type Work } from "./state.js";
import { freeKey, ownKeys, shownKey, withWork, workOf } from "./works.js";

/** By "Open your files", by "Add users or sites", or by a drop. */
export type Way = "open" | "add" | "drop";

export interface Taken {
  readonly state: State;
  /** What became of the files, where that is not plain. */
  readonly news?: string;
  /** What the user may have meant instead. */
  readonly offer?: { readonly label: string; readonly state: State };
}

const NO_WORK: Work = { layers: [], rules: {}, hand: {} };

/**
 * Files never push work aside. Another network starts a work of its own beside the earlier ones, and all
 * other files join the work on the page.
 */
export function takeFiles(state: State, arrivals: readonly Arrival[], way: Way): Taken {
  const key = shownKey(state);
  const { layers } = workOf(state);
  const ground = arrivals.find(holdsGround);
  if (way === "add") return join(state, key, arrivals);

  const knowsGround = (other: string): boolean =>
    workOf(state, other).layers.some(({ file }) => file.name === ground?.file.name);
  const old = networkLayer(layers);
  if (!isExample(key) && (!ground || !old || knowsGround(key))) return join(state, key, arrivals);
  const earlier = ownKeys(state).find(knowsGround);
  if (earlier) return join(state, earlier, arrivals);
  if (isExample(key)) {
    const mayBeNetwork = arrivals.some(
      ({ file, kinds }) => !isSideFile(file) && (kinds.length === 0 || kinds.includes("network")),
    );
    const isAddition = way === "drop" && old && !ground && !mayBeNetwork;
    return isAddition ? join(state, key, arrivals) : { state: leaveExample(state, arrivals) };
  }

  const others = layers.filter((layer) => layer !== old);
  const replaced = { ...workOf(state), layers: withFiles(others, arrivals), frame: undefined };
  return {
    state: withWork(state, { ...NO_WORK, layers: withFiles([], arrivals) }, freeKey(state)),
    news: `This is another network. Your work on ${old?.file.name} stays in the menu.`,
    offer: { label: `Put it in the place of ${old?.file.name}`, state: withWork(state, replaced) },
  };
}

function join(state: State, key: string, arrivals: readonly Arrival[]): Taken {
  const work = workOf(state, key);
  const known = work.layers.flatMap(filesOf).map(({ name }) => name);
  const again = arrivals.map(({ file }) => file.name).filter((name) => known.includes(name));
  const verb = again.length > 1 ? "replace the earlier files" : "replaces the earlier file";
  const hasOptions = ({ file, options }: Layer): boolean =>
    again.includes(file.name) && Object.keys(options).length > 0;
  const options = work.layers.some(hasOptions) ? " The reading options stay in force." : "";
  const layers = withFiles(work.layers, arrivals);
  return {
    state: withWork(state, { ...work, layers, unfolded: { ...work.unfolded, files: true } }, key),
    news: again.length > 0 ? `${again.join(", ")} ${verb}.${options}` : undefined,
  };
}

/** Users and sites that came ahead of their network have waited in the example, and go along. */
function leaveExample(state: State, arrivals: readonly Arrival[]): State {
  const example = workOf(state);
  const waiting = example.layers.filter((layer) => !isOfExample(layer));
  const before = waiting.flatMap(({ file, sideFiles, kinds, doubt }) => [
    { file, kinds, doubt },
    ...sideFiles.map((side) => ({ file: side, kinds: [] })),
  ]);
  const { layers } = EXAMPLES[shownKey(state)].work;
  const left = waiting.length > 0 ? withWork(state, { ...example, layers }) : state;
  const work = { ...NO_WORK, layers: withFiles([], [...before, ...arrivals]) };
  return withWork(left, work, freeKey(state));
}
