const PLAIN_HEAD = /^(?:function\b\s*)?[\w$]*\s*(?:\([\w$,\s]*\)\s*(?:\{|=>)|=>)/;

/** Whether a function can see no more than so many arguments, so that the later ones need not be made. */
export function seesAtMost(count: number, callee: unknown): boolean {
  if (typeof callee !== 'function') return false;
  // Its `length` would hide defaults and rest parameters, and can be set.
  const source = Function.prototype.toString.call(callee);
  const head = PLAIN_HEAD.exec(source)?.[0];
  return (
    head !== undefined && head.split(',').length <= count && !/\b(?:arguments|eval)\b|\[native code\]/.test(source)
  );
}
