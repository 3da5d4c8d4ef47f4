/** A value that is worked out when it is first asked for, and then kept. */
export function once<Value>(make: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: make() }).value;
}

/** The same for each object that it is asked for, as long as that lives. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const kept = new WeakMap<Key, () => Value>();
  return (key) => {
    const value = kept.get(key) ?? once(() => make(key));
    kept.set(key, value);
    return value();
  };
}
