import type { Field } from '../../authoring/Field';
import { FullRule } from '../../authoring/FullRule';
import { childOf } from '../../authoring/reading';
import { Composite, type Rules } from '../../authoring/ruleSets';
import { In } from '../../rules/compare/choices';
import { Required } from '../../rules/presence/required';
import { escapeKey } from '../../support/paths';
import { composed } from '../../support/unicode';
import { isBlank, isPlain, textOf } from '../../support/values';
import type { Checked, EachBranch } from '../../inference/branches';

/** A tag comes out as its branch spells it, so `1` becomes `'1'`. */
class AsText extends FullRule {
  override cast(value: unknown): unknown {
    return textOf(value) ?? value;
  }
}

const isNumeral = (tag: string) => String(Number(tag)) === tag;

function mistakeIn(tag: unknown, branches: unknown): string | false {
  if (typeof tag !== 'string' || tag === '') return 'variant() takes the name of the tag first.';
  const tags = isPlain(branches) ? Object.keys(branches) : [];
  if (tags.length === 0) return 'variant() takes an object of rules by tag.';
  return tags.some(isBlank) && 'The tag of a variant() is required, so no data reaches a blank one. Name that branch.';
}

/** Rules that a tag in the data picks, as `variant()` makes them. */
export class Variant<Name extends string = string, Branches = unknown> extends Composite {
  /** Exists only in types. */
  declare readonly '~variant'?: { readonly tag: Name; readonly branches: Branches };
  /** @internal */
  readonly tag: string;
  /** @internal The branch of each tag; after them come one for a bad tag, and one for an absent field. */
  readonly positions: ReadonlyMap<unknown, number>;
  readonly #composed: ReadonlyMap<unknown, number>;

  /** @internal */
  constructor(tag: string, byTag: Readonly<Record<string, Rules>>) {
    const mistake = mistakeIn(tag, byTag);
    const tags = mistake ? [] : Object.keys(byTag);
    const among = (allowed: readonly string[]) => ({
      [escapeKey(tag)]: [new Required(), new In(allowed), ...(allowed.some(isNumeral) ? [new AsText()] : [])],
    });
    // Without a branch, nothing is known of the other keys, so none is unknown.
    super('choice', [...tags.map((one) => [byTag[one], among([one])]), [{ '*': [] }, among(tags)], [[]]], mistake);
    this.tag = tag;
    this.positions = new Map(tags.map((one, at) => [one, at]));
    this.#composed = new Map(tags.map((one, at) => [composed(one), at]));
  }

  /** @internal */
  pick(field: Field): number {
    if (field.value === undefined && field.parent) return this.positions.size + 1;
    return this.branchOf(childOf(field, this.tag, false).value);
  }

  /** @internal */
  branchOf(tag: unknown): number {
    const { positions } = this;
    return positions.get(textOf(tag)) ?? this.#composed.get(composed(tag)) ?? positions.size;
  }
}

/** A tagged union: the value under the key `tag` says which of the branches holds. */
export function variant<
  const Name extends string,
  const Branches extends Readonly<Record<string, Rules>>,
  Names = never,
>(tag: Name, branches: EachBranch<Branches, Names>): Variant<Name, Branches> & Checked<Names>;
export function variant(tag: string, branches: Readonly<Record<string, Rules>>): Variant {
  return new Variant(tag, branches);
}
