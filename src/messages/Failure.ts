import type { Violation, ViolationParams } from './Violation';
import type { PathSegment } from '../support/paths';

/** Why a value failed, before it is put into words. */
export interface Failure {
  /** Replaces the code of the rule. */
  readonly code?: string | undefined;
  /** The key of the message, where that of the code would not fit. */
  readonly key?: string | undefined;
  /** The second half of the message key, as in `min.string`. */
  readonly variant?: string | undefined;
  /** The near miss whose message stands under `hint.<name>`. */
  readonly hint?: string | undefined;
  /** Replaces the parameters of the rule. */
  readonly params?: ViolationParams | undefined;
  /** Placeholder texts that differ from `params`, such as the label of another field. */
  readonly words?: Readonly<Record<string, string>> | undefined;
  /** Where below the field the fault lies. */
  readonly path?: readonly PathSegment[] | undefined;
  /** The rule's own finished message. */
  readonly text?: string | undefined;
  /** The rule's own message, with placeholders. */
  readonly template?: string | undefined;
  /** @internal The message, with placeholders, for when no table has one for the code. */
  readonly fallback?: string | undefined;
  /** @internal For `anyOf`: the violations of each set. */
  readonly causes?: Violation['causes'];
  /** The field's later rules would only repeat it. */
  readonly endsField?: boolean | undefined;
  /** @internal Set when the code is only a guess from a class name, which a locale might use for something else. */
  readonly untranslated?: boolean | undefined;
}

/** The failure for input beyond one of the limits. */
export function limitFailure(variant: 'depth' | 'errors' | 'form_fields', max: number): Failure {
  return { code: 'limit', variant, params: { max } };
}
