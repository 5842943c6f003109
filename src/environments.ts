import { Environment } from './Environment';
import type { RuleDefinition } from './plan/Vocabulary';
import type { EventDispatcher } from './events/EventDispatcher';
import type { CallOptions } from './options';
import { STANDARD_PACKAGES } from './rules/packages';

/** The options of a `Validator` or a `Schema`. */
export interface Options extends CallOptions {
  /** The `Kernel` whose rules, messages, services and observers apply. */
  readonly kernel?: { readonly events: EventDispatcher } | undefined;
}

/** What each kernel holds. */
export const kernelEnvironments = new WeakMap<object, Environment>();

/** Serves every use without a kernel; nothing can register in it, so it shares only cached plans. */
let standard: Environment | undefined;

function createStandard(): Environment {
  const environment = new Environment();
  const rules = (definitions: Readonly<Record<string, RuleDefinition>>) => environment.define(definitions);
  for (const standardPackage of STANDARD_PACKAGES) standardPackage.withValidation({ rules });
  return environment;
}

/** The environment that options ask for. */
export function environmentOf(options: Options | undefined): Environment {
  const kernel = options?.kernel;
  const environment = kernel === undefined ? (standard ??= createStandard()) : kernelEnvironments.get(kernel);
  if (!environment) throw new TypeError('The option "kernel" must be a Kernel.');
  return environment;
}
