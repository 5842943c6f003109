import { BuiltInRule } from '../../rule/FullRule';
import { listArguments, type ListArguments } from '../arguments';
import { escapePattern, textCheck, type Coded } from '../checks';

function affixCheck<Code extends string>(
  code: Code,
  given: ListArguments,
  side: 'startsWith' | 'endsWith',
  isWanted: boolean,
): Coded<Code> {
  // As in Laravel, an empty affix matches nothing rather than everything.
  const values = listArguments(given).filter((affix) => affix !== '');
  const choices = `(?:${values.map(escapePattern).join('|') || '[]'})`;
  const keywords = { pattern: side === 'startsWith' ? `^${choices}` : `${choices}$` };
  const accepts = (text: string) => values.some((affix) => text[side](affix)) === isWanted;
  return textCheck(code, accepts, isWanted ? keywords : { not: { type: 'string', ...keywords } }, {
    params: { values },
  });
}

/** The text starts with one of the values. */
export class StartsWith extends BuiltInRule<'starts_with'> {
  constructor(...values: ListArguments) {
    super(affixCheck('starts_with', values, 'startsWith', true));
  }
}

/** The text ends with one of the values. */
export class EndsWith extends BuiltInRule<'ends_with'> {
  constructor(...values: ListArguments) {
    super(affixCheck('ends_with', values, 'endsWith', true));
  }
}

/** The text starts with none of the values. */
export class DoesntStartWith extends BuiltInRule<'doesnt_start_with'> {
  constructor(...values: ListArguments) {
    super(affixCheck('doesnt_start_with', values, 'startsWith', false));
  }
}

/** The text ends with none of the values. */
export class DoesntEndWith extends BuiltInRule<'doesnt_end_with'> {
  constructor(...values: ListArguments) {
    super(affixCheck('doesnt_end_with', values, 'endsWith', false));
  }
}
