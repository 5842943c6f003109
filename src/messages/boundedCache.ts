import { getOrCreate } from '../support/values';

/** Remembers what `create` gives. It starts afresh after `limit` keys, because requests may bring ever new ones. */
export function boundedCache<Value>(limit: number, create: (key: string) => Value): (key: string) => Value {
  const cache = new Map<string, Value>();
  return (key) => {
    if (cache.size > limit) cache.clear();
    return getOrCreate(cache, key, () => create(key));
  };
}
