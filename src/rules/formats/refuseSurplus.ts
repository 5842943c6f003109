import { refuse } from '../../support/RuleDefinitionError';

/** Refuses arguments that a rule has no use for, so that `iban:DE` does not seem to check the country. */
export function refuseSurplus(surplus: readonly unknown[]): void {
  if (surplus.length > 0) refuse(`it has no use for the argument "${String(surplus[0])}".`);
}
