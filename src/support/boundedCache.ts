import { getOrCreate } from './values';

/** Remembers what `create` gives. It starts afresh after `limit` keys, because requests may bring ever new ones. */
export function boundedCache<Value, Key = string>(limit: number, create: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined) return known;
    if (cache.size > limit) cache.clear();
    return getOrCreate(cache, key, () => create(key));
  };
}
