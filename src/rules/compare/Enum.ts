import {
  FullRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type JsonSchema,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { toNumber } from '../../support/scalars';
import { composed } from '../../support/unicode';
import { isList, isRecord, textOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { notOneValue } from '../hints';
import { givesNumber } from '../spelling';

/** A TypeScript enum, an object of constants, or a list. */
export type EnumSource = readonly (string | number)[] | Readonly<Record<string, string | number>>;

/** The members of an `EnumSource`. */
export type EnumMember<Source> = Source extends readonly unknown[]
  ? Source[number]
  : Source[Exclude<keyof Source, number>];

/** The members that were given one by one, or as one list. */
type Listed<Given extends readonly unknown[]> = Extract<
  Given extends readonly [readonly (infer Member)[]] ? Member : Given[number],
  string | number
>;

/** The member itself, unless its type is a union, of which run time picks only one. */
type Single<Member, Whole = Member> = Member extends unknown
  ? [Whole] extends [Member]
    ? string extends Member
      ? never
      : number extends Member
        ? never
        : Member
    : never
  : never;

/** The members that are known to be among those given; a list of unknown length may be empty. */
type SurelyListed<Given> = Given extends readonly [infer First, ...infer Rest]
  ? ([First] extends [readonly unknown[]] ? SurelyListed<First> : Single<First>) | SurelyListed<Rest>
  : never;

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
export class Enum<const Source extends EnumSource = EnumSource> extends FullRule<'enum', EnumMember<Source>> {
  static override readonly english: English = { enum: ':attribute must be one of :values' };
  readonly #members: ReadonlyMap<unknown, string | number>;

  constructor(source: Source) {
    const members = membersOf(source);
    const values = listArguments([members]);
    super({ code: 'enum', params: { values } });
    this.#members = new Map(values.map((text, at) => [composed(text), members[at]!]));
  }

  /** A rule that takes only these members. */
  only<const Kept extends ListArguments<EnumMember<Source>>>(...members: Kept): Enum<readonly Listed<Kept>[]> {
    const given = this.#known(members);
    return new Enum([...this.#members.values()].filter((member) => given.includes(member))) as never;
  }

  /** A rule that takes all members but these. */
  except<const Dropped extends ListArguments<EnumMember<Source>>>(
    ...members: Dropped
  ): Enum<readonly Extract<Exclude<EnumMember<Source>, SurelyListed<Dropped>>, string | number>[]> {
    const given = this.#known(members);
    return new Enum([...this.#members.values()].filter((member) => !given.includes(member))) as never;
  }

  #known(members: readonly unknown[]): unknown[] {
    return listArguments(members).map(
      (text) => this.#members.get(composed(text)) ?? refuse(`"${text}" is not a member of the enum.`),
    );
  }

  override accepts(value: unknown, context?: FieldContext): boolean {
    // On a numeric field '2.50' is the member 2.5.
    const read = context && givesNumber(context.traits) ? textOf(toNumber(value)) : undefined;
    return this.#members.has(composed(textOf(value))) || this.#members.has(read);
  }

  override cast(value: unknown): unknown {
    return this.#members.get(composed(textOf(value))) ?? value;
  }

  override explain(value: unknown): Failure {
    return notOneValue(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { choices: [...this.#members.values()], complete: true, contextFree: true };
  }

  override keywords(): JsonSchema {
    return { enum: [...this.#members.values()] };
  }
}
