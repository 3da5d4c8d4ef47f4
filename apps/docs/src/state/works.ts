import { EXAMPLES, FIRST_STATE, isExample } from "./examples.js";
import { networkLayer } from "./layers.js";
import type { State, Work } from "./state.js";

/** The key of the work on the page. A stored state may name an example that is no more. */
export function shownKey({ shown, works }: State): string {
  return Object.hasOwn(works, shown) || isExample(shown) ? shown : FIRST_STATE.shown;
}

export function workOf(state: State, key = shownKey(state)): Work {
  return state.works[key] ?? EXAMPLES[key].work;
}

/** The state that has and shows this work. */
export function withWork(state: State, work: Work, key = shownKey(state)): State {
  return { ...state, shown: key, works: { ...state.works, [key]: work } };
}

/** An example is then as it came. */
export function withoutWork(state: State, key = shownKey(state)): State {
  const works = Object.entries(state.works).filter(([other]) => other !== key);
  return { ...state, works: Object.fromEntries(works) };
}

export function ownKeys({ works }: State): string[] {
  return Object.keys(works).filter((key) => !isExample(key));
}

export function freeKey({ works }: State): string {
  let number = 1;
  while (`files-${number}` in works) number++;
  return `files-${number}`;
}

/** What the menu offers, by key. */
export function titlesIn(state: State): [key: string, title: string][] {
  const own = ownKeys(state).map((key): [string, string] => {
    const { layers } = workOf(state, key);
    const name = (networkLayer(layers) ?? layers.at(0))?.file.name;
    return [key, name === undefined ? "Your files" : `Your files: ${name}`];
  });
  return Object.entries(EXAMPLES)
    .map(([key, { title }]): [string, string] => [key, title])
    .concat(own);
}
