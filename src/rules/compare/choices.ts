import { BuiltInRule } from '../../rule/FullRule';
import type { FieldTraits } from '../../rule/traits';
import { refuse } from '../../errors/RuleDefinitionError';
import type { JsonSchema } from '../../rule/Rule';
import { toNumber } from '../../support/scalars';
import { isContainer, isList, isRecord, textOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { valueCheck, type Coded } from '../checks';

/** The JSON values whose text is one of `texts`. */
export function jsonValuesOf(texts: readonly string[]): (string | number)[] {
  return [...new Set(texts)].flatMap((text) => (textOf(Number(text)) === text ? [text, Number(text)] : [text]));
}

const holdsItems = ({ types }: FieldTraits) => types.list || types.container;

/** A check of one value or, on a field that is a list, of each item. */
function choiceCheck<Code extends string>(
  code: Code,
  values: string[],
  accepts: (value: unknown, traits: FieldTraits) => boolean,
  keywords: JsonSchema,
): Coded<Code> {
  const test = (value: unknown, traits: FieldTraits) =>
    holdsItems(traits) && isContainer(value)
      ? (isList(value) ? [...value] : Object.values(value)).every((item) => accepts(item, traits))
      : accepts(value, traits);
  return {
    code,
    params: { values },
    takesOneValue: (_value, traits) => !holdsItems(traits),
    test: (value, { traits }) => test(value, traits),
    guard: ({ value, traits, bind }) => `${bind(test)}(${value},${bind(traits)})`,
    jsonSchema: (traits) => (holdsItems(traits) ? { items: keywords } : keywords),
  };
}

/** Up to this many comparisons in a row are quicker than a look-up in a set. */
const FEW_CHOICES = 8;

/** The text of the value is one of the values; on a list, the text of each item. */
export class In<const Values extends ListArguments = ListArguments> extends BuiltInRule<'in', Values> {
  constructor(...given: Values) {
    const values = listArguments(given);
    const allowed = new Set<unknown>(values);
    const spellings = jsonValuesOf(values);
    const check = choiceCheck('in', values, (value) => allowed.has(textOf(value)), { enum: spellings });
    super({
      ...check,
      guard(writer) {
        const { value, traits, bind } = writer;
        if (holdsItems(traits) || values.length > FEW_CHOICES) return check.guard!(writer);
        return ['false', ...spellings.map((spelling) => `${value}===${bind(spelling)}`)].join('||');
      },
    });
  }
}

/** The value is text or a number, and none of the values; on a list, each item. */
export class NotIn extends BuiltInRule<'not_in'> {
  constructor(...given: ListArguments) {
    const values = listArguments(given);
    const refused = new Set<unknown>(values);
    const refusedNumbers = new Set(values.map(toNumber).filter((number) => !Number.isNaN(number)));
    const accepts = (value: unknown, { numeric }: FieldTraits) => {
      const text = textOf(value);
      if (text === undefined) return value === null;
      // On a numeric field "+0" would otherwise slip past not_in:0 and come out as 0.
      return !refused.has(text) && !(numeric && refusedNumbers.has(toNumber(value)));
    };
    super(
      choiceCheck('not_in', values, accepts, {
        type: ['string', 'number', 'null'],
        not: { enum: jsonValuesOf(values) },
      }),
    );
  }
}

/** A TypeScript enum, an object of constants, or a list. */
export type EnumSource = readonly (string | number)[] | Readonly<Record<string, string | number>>;

/** The members of an `EnumSource`. */
export type EnumMember<Source> = Source extends readonly unknown[]
  ? Source[number]
  : Source[Exclude<keyof Source, number>];

function membersOf(source: EnumSource): (string | number)[] {
  if (isList(source)) return [...source];
  if (!isRecord(source)) refuse('give an enum or a list of values.');
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, value: string | number) =>
    typeof source[value] === 'number' && String(source[value]) === key;
  return Object.entries(source).flatMap(([key, value]) =>
    typeof value === 'string' && isReverse(key, value) ? [] : value,
  );
}

/** The value is a member of an enum or a list; the text of a number gives that number. */
export class Enum<const Source extends EnumSource = EnumSource> extends BuiltInRule<'enum', EnumMember<Source>> {
  constructor(source: Source) {
    const members = membersOf(source);
    const values = listArguments([members]);
    const byText = new Map(values.map((text, at) => [text, members[at]]));
    const toMember = (value: unknown) => byText.get(textOf(value)!);
    super(
      valueCheck('enum', (value) => toMember(value) !== undefined, {
        params: { values },
        takesOneValue: true,
        declare: (traits) => void (traits.cast ??= toMember),
        jsonSchema: () => ({ enum: members }),
      }),
    );
  }
}
