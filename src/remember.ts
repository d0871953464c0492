/** For a lazy getter: stores its result on the instance, where it shadows the getter from then on. */
export function keep<T>(owner: object, getter: string, value: T): T {
  Object.defineProperty(owner, getter, { value, configurable: true });
  return value;
}

/** A `Map` or a `WeakMap`. */
interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function remember<K, V>(cache: Cache<K, V>, key: K, make: () => NoInfer<V>): V {
  let value = cache.get(key) as V;
  if (value === undefined && !cache.has(key)) {
    value = make();
    cache.set(key, value);
  }
  return value;
}

/** What `lazy` functions keep their results in. */
export interface Remembering {
  readonly memo: Map<unknown, unknown>;
}

/** A function that works its result out once for each owner, on first use. */
export function lazy<Owner extends Remembering, T>(compute: (owner: Owner) => T): (owner: Owner) => T {
  return (owner) => {
    let value = owner.memo.get(compute) as T;
    if (value === undefined && !owner.memo.has(compute)) {
      value = compute(owner);
      owner.memo.set(compute, value);
    }
    return value;
  };
}
