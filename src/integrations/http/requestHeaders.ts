const lowered = (key: string | symbol) => (typeof key === 'string' ? key.toLowerCase() : key);

const ANY_CASE: ProxyHandler<object> = {
  get: (headers, key) => Reflect.get(headers, lowered(key)) as unknown,
  has: (headers, key) => lowered(key) in headers,
  getOwnPropertyDescriptor: (headers, key) => Reflect.getOwnPropertyDescriptor(headers, lowered(key)),
};

/** Node's headers, whose names are in lower case, as data that rules can name in any case. */
export function inAnyCase(headers: object): object {
  return new Proxy(headers, ANY_CASE);
}

/** The headers, with a schema's output in place of those that it names. */
export function withCleanHeaders(headers: object, output: object): object {
  const named = Object.entries(output).map(([name, value]): [string, unknown] => [name.toLowerCase(), value]);
  return { ...headers, ...Object.fromEntries(named) };
}
