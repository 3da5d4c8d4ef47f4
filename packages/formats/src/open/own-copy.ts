import { SITE_FILES, type DataSource, type ReadOptions, type Source } from "../options.js";

/** What nobody will change any more, so that it needs no copy. */
const settled = new WeakSet();

/** Promises that a source stays as it is, which spares a copy of its bytes. */
export function handOver<File extends Source | DataSource>(source: File): File {
  settled.add(source);
  return source;
}

/**
 * A copy of a source that its caller cannot change. A reading goes on after its call has returned,
 * and by then a buffer may hold the next file. What is no source stays, and is refused later.
 */
export function ownSource<File>(source: File): File {
  if (!isObject(source) || !("content" in source) || settled.has(source)) return source;
  const { name, content, sideFiles } = source as unknown as Source;
  const copy = { name, content: ownData(content), sideFiles: sideFiles?.map(ownSource) };
  return handOver(copy) as File;
}

/** The same for options, with their lists and files. */
export function ownOptions<Options extends object>(options: Options): Options {
  const copy: Record<string, unknown> = {};
  // Options that an object inherits are read too.
  for (const name in options) copy[name] = ownValue(options[name]);
  const { sites } = options as ReadOptions;
  if (isObject(sites))
    copy.sites = Object.fromEntries(
      SITE_FILES.flatMap((kind) =>
        sites[kind] === undefined ? [] : [[kind, ownValue(sites[kind])]],
      ),
    );
  return copy as Options;
}

/** The same for one option: a file, a list of anything, or a small record. */
export function ownValue<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(ownValue) as Value;
  if (isObject(value) && "content" in value) return ownSource(value);
  const isRecord = isPlain(value) && !Object.values(value).some((v) => typeof v === "function");
  return isRecord ? { ...value } : value;
}

/** Copies bytes, lists and plain objects, however deep. An object of a class is shared. */
function ownData<Data>(data: Data): Data {
  if (data instanceof Uint8Array) return Uint8Array.prototype.slice.call(data) as Data;
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice() as Data;
  if (data instanceof ArrayBuffer) return data.slice(0) as Data;

  // A map is visited in the order of its entries, also of those that are added meanwhile.
  const copies = new Map<object, Record<string, unknown>>();
  const copyOf = (value: unknown): unknown => {
    if (!Array.isArray(value) && !isPlain(value)) return value;
    const copy = copies.get(value) ?? (Array.isArray(value) ? value.slice() : { ...value });
    copies.set(value, copy as Record<string, unknown>);
    return copy;
  };
  const root = copyOf(data);
  for (const copy of copies.values()) {
    if (Array.isArray(copy)) for (let at = 0; at < copy.length; at++) copy[at] = copyOf(copy[at]);
    else for (const key in copy) if (isObject(copy[key])) copy[key] = copyOf(copy[key]);
  }
  return root as Data;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isPlain(value: unknown): value is object {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as null);
}
