/** A module of Node's own, or `undefined` in a browser; bundlers see no import to resolve. */
export function nodeModule<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } };
  return process?.getBuiltinModule?.(`node:${name}`) as Module | undefined;
}
