import { Unreadable } from '../../authoring';
import type { Preparer } from '../../authoring/FieldNode';
import type { PlanNode } from '../../engine/plan/nodes';
import { withoutBlankItems } from '../../support/postedLists';
import { isAscii } from '../../support/unicode';
import { isBlank } from '../../support/values';
import { constantRule, declarationOf, type Declared, type Slots } from '../declarations';
import { DROPS_BLANKS, IS_FORM, IS_FORM_PASS } from './compileFlags';
import type { FieldVariables } from './FieldVariables';
import { readingOf } from './guards/readings';
import { atPlace } from './runtime';
import type { Source } from './Source';

/** Writes the code that turns the value that was sent into the one that a field's rules see. */
export class PrepareWriter {
  constructor(
    private readonly source: Source,
    private readonly flags: number,
    private readonly slots: Slots,
  ) {}

  /** Declares the field's value, prepared, and its reading. */
  prepare(variables: FieldVariables): string {
    const { bind } = this.source;
    const { sent, value, reading, node } = variables;
    const preparers = node.choice ? [] : this.#preparersOf(node);
    const isReadable = this.mayBeUnreadable(node) ? `!(${value} instanceof ${bind(Unreadable)})` : 'true';
    const steps = preparers.map((preparer) => {
      const isAsked = preparer.isImplicit && !node.isOptional ? 'true' : `${value}!==undefined`;
      return `if(${isAsked}&&${isReadable}){${this.#prepareBy(preparer, variables)}}`;
    });
    const dropsBlanks = (this.flags & DROPS_BLANKS) > 0;
    const typed = node.traits.untrimmed && this.flags & IS_FORM ? `${variables.fresh}.typed` : sent;
    const start = `let ${value}=${dropsBlanks ? `${bind(isBlank)}(${sent})?undefined:${typed}` : typed};`;
    const end =
      dropsBlanks && node.holdsUncheckedItems
        ? `if(typeof ${value}==="object")${value}=${bind(withoutBlankItems)}(${value},${bind(node.traits)});`
        : '';
    const onlyReadsDigits =
      preparers.length === 1 && declarationOf(preparers[0]!.rule, node, this.slots)?.prepares === 'digits';
    if (!onlyReadsDigits || !reading) return start + steps.join('') + end + this.read(variables);
    // Text that plainly spells a number has no digits of other scripts to replace.
    return `${start}${this.read(variables)}if(Number.isNaN(${reading})){${steps.join('')}${end}${reading}=${this.#reading(variables)}}`;
  }

  /** Declares the field's reading, if it has one. */
  read(variables: FieldVariables): string {
    return variables.reading ? `let ${variables.reading}=${this.#reading(variables)};` : '';
  }

  /** Whether preparing a value may give an `Unreadable`; a rule that declares what it prepares never does. */
  mayBeUnreadable(node: PlanNode): boolean {
    return node.preparers[1].some(({ rule }) => !declarationOf(rule, node, this.slots)?.prepares);
  }

  /** Whether a default may be asked again once another rule has made the field absent, which only the walk does. */
  mayAskDefaultAgain(node: PlanNode): boolean {
    const preparers = this.#preparersOf(node);
    const keepsValue = ({ rule }: Preparer) =>
      /^(?:trim|case|digits)$/.test(declarationOf(rule, node, this.slots)?.prepares ?? '');
    return preparers.some(({ isImplicit }) => isImplicit) && !preparers.slice(1).every(keepsValue);
  }

  #preparersOf({ preparers }: PlanNode): readonly Preparer[] {
    return preparers[this.flags & IS_FORM ? 1 : 0];
  }

  #reading({ node, value }: FieldVariables): string | undefined {
    const checks = node.steps.map(({ rule }) => declarationOf(rule, node, this.slots));
    return readingOf(node.traits, checks, value, this.source.bind);
  }

  #prepareBy({ rule: held, method, place }: Preparer, variables: FieldVariables): string {
    const { bind } = this.source;
    const { value, node } = variables;
    const [rule, check] = [constantRule(held, this.slots), declarationOf(held, node, this.slots)];
    const context = check?.contextFree
      ? `{sent:${variables.sent},traits:${bind(node.traits)},options:settings}`
      : `${bind(atPlace)}(${variables.fresh},${bind(place ?? node.place)})`;
    const prepare = `${value}=${rule ? bind(rule) : `slots[${held as number}]`}.${method}(${value},${context});`;
    const isReady = this.#isReady(check, variables);
    if (isReady === undefined) return prepare;
    return `if(!(${isReady}))${this.flags & IS_FORM_PASS && !check?.contextFree ? 'return;' : prepare}`;
  }

  /** An expression that is true only when a rule would prepare a value by leaving it as it is. */
  #isReady(check: Declared | undefined, { value, node }: FieldVariables): string | undefined {
    if (check?.prepares === 'digits') return `typeof ${value}!=="string"||${this.source.bind(isAscii)}(${value})`;
    if (check?.prepares !== 'list') return undefined;
    return `Array.isArray(${value})${node.traits.hasChildren ? '' : `&&!${value}.includes(undefined)`}`;
  }
}
