import { FullRule, RuleDefinitionError, type DeclaredCheck } from '../authoring';
import type { FieldMeta } from '../options/CallOptions';
import { isList, isRecord } from '../support/values';

const isText = (value: unknown) => typeof value === 'string';

const MEMBERS = new Map<string, (value: unknown) => boolean>([
  ['title', isText],
  ['description', isText],
  ['examples', isList],
  ['deprecated', (value) => typeof value === 'boolean'],
]);

/** The description of a field, as `meta()` makes it. */
export class Meta extends FullRule<'meta'> {
  /** @internal */
  readonly details: FieldMeta;

  /** @internal */
  constructor(details: FieldMeta) {
    const given = isRecord(details) && Object.entries(details).filter(([, value]) => value !== undefined);
    if (!given || !given.every(([name, value]) => MEMBERS.get(name)?.(value))) {
      throw new RuleDefinitionError(
        'meta() takes { title: string, description: string, examples: [], deprecated: boolean }. An id goes in the option "meta" of a Schema.',
      );
    }
    // Without traits, a rule that has no verdict would be taken for a mistake.
    super({ code: 'meta', traits: {} });
    this.details = Object.fromEntries(given);
  }

  override declaredCheck(): DeclaredCheck {
    return { complete: true, contextFree: true };
  }
}

/** Describes a field in JSON Schema and in `fields()`. It stands among the field's rules, and checks nothing. */
export function meta(details: FieldMeta): Meta {
  return new Meta(details);
}
