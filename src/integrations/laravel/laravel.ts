import {
  ArrayRule,
  Collection,
  Exists,
  ImageRule,
  Required,
  RuleDefinitionError,
  Unique,
  type Kernel,
  type RuleContext,
  type ValidationPackage,
} from '../..';
import { modelReader, type Models } from './models';
import { Can, CurrentPassword } from './services';

/** What the package cannot know about an application. */
export interface LaravelOptions {
  /** The models whose table or primary key is not the one that Eloquent would assume. */
  readonly models?: Models | undefined;
}

function atMostOne(given: readonly string[]): string | undefined {
  if (given.length > 1) throw new RuleDefinitionError('it takes at most 1 argument.');
  return given[0];
}

/** Laravel reads an id in brackets as the name of the field that holds it. */
function idToIgnore(id: string | undefined): string | undefined | ((context: RuleContext) => unknown) {
  const field = id && /^\[(.+)\]$/.exec(id)?.[1];
  return field ? ({ get }) => get(field) : id;
}

function configure(options: LaravelOptions = {}) {
  const { models = {}, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(`laravel() has no option "${unknown}". It takes { models }; services go in the context.`);
  }
  const read = modelReader(models);
  return {
    withValidation(kernel: Kernel) {
      return kernel.defaults({ labels: 'words' }).rules({
        array: (...keys: string[]) => (keys.length > 0 ? new ArrayRule(keys) : new Collection()),
        image: (...given: string[]) => new ImageRule((atMostOne(given) ?? 'no_svg') as 'allow_svg' | 'no_svg'),
        exists: (source?: string, ...rest: string[]) =>
          source === undefined ? new Required() : new Exists(read(source).table, ...rest),
        unique(source: string, column?: string, id?: string, idColumn?: string, ...pairs: string[]) {
          if (!source) throw new RuleDefinitionError('give a table or a model, as in unique:users.');
          const { table, primaryKey } = read(source);
          if (idColumn === 'ignore_case')
            return new Unique(table, column, idToIgnore(id), primaryKey, ...pairs).ignoreCase();
          const isSkipped = /^(?:null)?$/i.test(idColumn ?? '');
          return new Unique(table, column, idToIgnore(id), isSkipped ? primaryKey : idColumn, ...pairs);
        },
        current_password: (...given: string[]) => new CurrentPassword(atMostOne(given)),
        can: Can,
      });
    },
  } satisfies ValidationPackage;
}

/** The package that reads rules as Laravel does. */
export type LaravelPackage = ReturnType<typeof configure>;

/** Laravel's readings, for `new Kernel().use(laravel)`; call it to name the tables of models. */
export const laravel: LaravelPackage & ((options?: LaravelOptions) => LaravelPackage) = /* @__PURE__ */ Object.assign(
  (options?: LaravelOptions) => configure(options),
  /* @__PURE__ */ configure(),
);
