/** The names and constants of one generated function. */
export class Source {
  readonly #constants = new Map<unknown, string>();
  readonly #keysRead = new Set<string>();
  readonly #functions: string[] = [];
  #variables = 0;

  /** The only way for a name, an argument or a function to enter generated code. */
  readonly bind = (constant: unknown): string => {
    if (typeof constant === 'string' || Number.isFinite(constant)) return `(${JSON.stringify(constant)})`;
    if (!this.#constants.has(constant)) this.#constants.set(constant, `bound${this.#constants.size}`);
    return this.#constants.get(constant)!;
  };

  /** A new name for a variable. */
  variable(): string {
    return `v${this.#variables++}`;
  }

  /** Adds a function beside the main one, and gives its name. */
  define(code: string): string {
    return `chunk${this.#functions.push(code) - 1}`;
  }

  /** The code of those functions. */
  get definitions(): string {
    return this.#functions.map((code, at) => `const chunk${at}=${code};`).join('');
  }

  /** Reads a key of a plain object without an own-property test. */
  member(record: string, key: string): string {
    this.#keysRead.add(key);
    return `${record}[${this.bind(key)}]`;
  }

  /** An expression that is true when a value, which is neither `undefined` nor `null`, is an object literal. */
  isLiteral(value: string): string {
    // Reading `constructor` first lets V8 fold the prototype test into its check of the object's shape.
    return `${value}.constructor===Object&&Object.getPrototypeOf(${value})===${this.bind(Object.prototype)}`;
  }

  /** An expression that is true when those reads would find something on the prototype. */
  isPolluted(): string {
    const prototype = this.bind(Object.prototype);
    return ['false', ...[...this.#keysRead].map((key) => `${prototype}[${this.bind(key)}]!==undefined`)].join('||');
  }

  /** Makes the function. */
  link<Made>(code: string): Made {
    const names = [...this.#constants.values()].join();
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- names and arguments enter only through bind()
    const link = new Function('values', `"use strict";const[${names}]=values;${this.definitions}return ${code}`);
    return (link as (values: unknown[]) => Made)([...this.#constants.keys()]);
  }
}
