// Where a browser keeps the state: as JSON under one key, with each file's bytes under its id. So a
// keystroke does not write a city again. Like the state's shape, these names must stay.
const NAME = "treeloc-playground";
const STORES = ["state", "files"];
const KEY = "current";

export interface Stored {
  /** Is `undefined` if nothing was stored. */
  readonly state: unknown;
  readonly files: ReadonlyMap<string, Blob>;
}

/**
 * A write takes a moment, and a page that goes does not wait for it. This leaves the state with the tab,
 * at once, for the page's next start.
 */
export function leaveWithTab(state: string): void {
  sessionStorage.setItem(NAME, state);
}

export function takeFromTab(): string | undefined {
  const state = sessionStorage.getItem(NAME);
  sessionStorage.removeItem(NAME);
  return state ?? undefined;
}

export function readStored(): Promise<Stored> {
  return inTransaction("readonly", async (states, files) => {
    const [state, ids, blobs] = await Promise.all([
      resultOf<unknown>(states.get(KEY)),
      resultOf(files.getAllKeys()),
      resultOf<unknown[]>(files.getAll()),
    ]);
    const entries = blobs.flatMap((blob, at) =>
      blob instanceof Blob ? [[ids[at] as string, blob] as const] : [],
    );
    return { state, files: new Map(entries) };
  });
}

/** Afterwards the browser has this state and these files, and no others. If that fails, it has what it had. */
export function writeStored(state: string, wanted: Stored["files"]): Promise<void> {
  return inTransaction("readwrite", async (states, files) => {
    states.put(state, KEY);
    const present = (await resultOf(files.getAllKeys())) as string[];
    for (const id of present) if (!wanted.has(id)) files.delete(id);
    for (const [id, blob] of wanted) if (!present.includes(id)) files.put(blob, id);
  });
}

async function inTransaction<Result>(
  mode: IDBTransactionMode,
  use: (states: IDBObjectStore, files: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  const opening = indexedDB.open(NAME);
  opening.onupgradeneeded = () => {
    for (const store of STORES) opening.result.createObjectStore(store);
  };
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction(STORES, mode);
    const ended = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => {
        reject(transaction.error ?? new Error("The browser broke off."));
      };
    });
    const [states, files] = STORES.map((store) => transaction.objectStore(store));
    return (await Promise.all([use(states, files), ended]))[0];
  } finally {
    database.close();
  }
}

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => {
      resolve(request.result);
    };
    request.onerror = () => {
      reject(request.error ?? new Error("The browser refused."));
    };
  });
}
