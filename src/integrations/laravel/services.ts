import { FullRule, RuleDefinitionError, type English, type FieldContext, type RuleContext } from '../..';
import { SERVICE_ENGLISH } from './english';

/** Only `true` passes; `null` and `undefined` count as `false`, as when nobody is signed in. */
export type ServiceAnswer = boolean | null | undefined | PromiseLike<boolean | null | undefined>;

/** What the application supplies, in the `context` option or through `kernel.context()`. */
export interface LaravelServices {
  /** Whether a password is that of the user who is signed in; `guard` is the argument of `current_password`. */
  readonly currentPassword?: (password: string, guard: string | undefined, context: RuleContext) => ServiceAnswer;
  /** Whether the user may use a value; `can:update,Post` gives the ability `update` and the parameters `['Post']`. */
  readonly can?: (
    ability: string,
    value: unknown,
    parameters: readonly string[],
    context: RuleContext,
  ) => ServiceAnswer;
}

function serviceOf<Name extends keyof LaravelServices>(
  name: Name,
  { services }: RuleContext,
): NonNullable<LaravelServices[Name]> {
  const service = services[name];
  if (typeof service === 'function') return service as NonNullable<LaravelServices[Name]>;
  throw new TypeError(
    `The service "${name}" must be a function. Pass { context: { ${name} } }, or use kernel.context({ ${name}: () => ${name} }).`,
  );
}

/** A gate's response object or a password's hash is truthy, and must not pass for a yes. */
async function isYes(name: keyof LaravelServices, pending: ServiceAnswer): Promise<boolean> {
  const answer: unknown = (await pending) ?? false;
  if (typeof answer !== 'boolean') throw new TypeError(`The service "${name}" must give true or false.`);
  return answer;
}

/** The text is the password of the user who is signed in, as the service `currentPassword` says. */
export class CurrentPassword extends FullRule<'current_password'> {
  static override readonly english: English = SERVICE_ENGLISH;
  readonly #guard: string | undefined;

  constructor(guard?: string) {
    super({ code: 'current_password', async: true });
    this.#guard = guard;
  }

  override async accepts(value: unknown, context: FieldContext): Promise<boolean> {
    const currentPassword = serviceOf('currentPassword', context);
    return typeof value === 'string' && isYes('currentPassword', currentPassword(value, this.#guard, context));
  }
}

/** The user has an ability for the value, as the service `can` says. */
export class Can extends FullRule<'can'> {
  static override readonly english: English = SERVICE_ENGLISH;
  declare readonly params: { readonly ability: string };
  readonly #parameters: readonly string[];

  constructor(ability: string, ...parameters: string[]) {
    super({ code: 'can', params: { ability }, async: true });
    if (!ability) throw new RuleDefinitionError('give an ability, as in can:update.');
    this.#parameters = Object.freeze(parameters);
  }

  override async accepts(value: unknown, context: FieldContext): Promise<boolean> {
    const can = serviceOf('can', context);
    return isYes('can', can(this.params.ability, context.cast(value), this.#parameters, context));
  }
}
