import { Email, FullRule, Kernel, Max, Required, Rule, Schema, TypeRule, violate } from '../../src';
import type { RuleAnswer, RuleContext, RuleObject } from '../../src';
import { output, typeOf } from './exact';

declare const context: RuleContext;
type Verdict = boolean | PromiseLike<boolean>;

class Quota extends Rule {
  async passes(_field: string, value: unknown) {
    return Number(value) <= 3 || violate('quota', { left: 3 });
  }
  message = () => 'too many';
}
class Listing extends Rule {
  passes = (_field: string, value: unknown) => (value ? [violate('a'), violate('b')] : true);
  message = () => 'wrong';
}
class Stricter extends Quota {
  override async passes(field: string, value: unknown) {
    return value === 2 ? violate('two') : super.passes(field, value);
  }
}
abstract class Base extends Rule {
  message = () => 'wrong';
}
class OnBase extends Base {
  passes(): RuleAnswer {
    return violate('never');
  }
}
class Full extends FullRule {
  override passes(_field: string, value: unknown) {
    return value === 1 || violate('one');
  }
}
class Typed extends TypeRule<number> {
  override async passes(_field: string, value: unknown) {
    return typeof value === 'number' || [violate('number')];
  }
}
class WorkEmail extends Email {
  override passes(field: string, value: unknown, data?: unknown, given?: RuleContext) {
    const verdict = super.passes(field, value, data, given);
    typeOf(verdict).is<boolean | Promise<boolean>>();
    return String(value).endsWith('.org') ? verdict : violate('work');
  }
}
class Implementing implements RuleObject {
  passes = (_field: string, value: unknown) => value === 1 || violate('one');
  message = () => 'wrong';
}
const satisfying = {
  passes: (field, value) => field.length === value || violate('length'),
  message: (field) => field,
} satisfies RuleObject;
const annotated: RuleObject = { passes: async (field) => field.length > 0 || [violate('a')], message: () => '' };
const withState = {
  least: 2,
  passes(field: string): boolean {
    return field.length > this.least;
  },
  message: () => '',
};
export const usingThis: RuleObject = {
  code: 'a',
  passes(field) {
    return field === this.code;
  },
  message: () => '',
};
const asRule: Rule = { passes: (field, value) => field.length === value, message: (field) => field };

output(
  new Schema({
    a: [new Quota(), new Listing(), new Stricter(), new OnBase(), new Full(), new Implementing()],
    b: ['required', new Typed()],
    c: new WorkEmail(),
    d: [satisfying, annotated, asRule, withState],
    e: { passes: (field, value) => field.length === value || violate('length'), message: (field) => field },
  }),
).is<{ a?: unknown; b: number; c?: string; d?: unknown; e?: unknown }>();

const names = { quota: Quota, full: Full, typed: Typed, implementing: Implementing, made: () => satisfying };
output(new Schema({ a: 'quota|full|typed|implementing|made' }, { names })).is<{ a?: number }>();
output(new Kernel().rules(names).make({ a: 'quota|typed|made' })).is<{ a?: number }>();
new Kernel().rules({ inline: () => ({ passes: (field) => field.length > 0 || violate('a'), message: () => '' }) });

export class Wrong extends Base {
  // @ts-expect-error -- text would pass
  passes = () => 'wrong';
}
// @ts-expect-error -- so would a list of it
export const wrong: RuleObject = { passes: () => ['wrong'], message: () => '' };

// Code that calls passes() still gets a boolean.
declare const [rule, object, either]: [Rule, RuleObject, Rule | RuleObject];
typeOf(rule.passes('a', 1, {}, context)).is<Verdict>();
typeOf(object.passes('a', 1, {}, context)).is<Verdict>();
typeOf(either.passes('a', 1, {}, context)).is<Verdict>();
typeOf(rule.passes(...(['a', 1, {}, context] as Parameters<Rule['passes']>))).is<ReturnType<Rule['passes']>>();
export const verdicts: Verdict[] = [
  rule.passes.call(rule, 'a', 1, {}, context),
  object.passes.bind(object)('a', 1, {}, context),
  new Email().passes('a', 1),
];
export const rules: [Rule[], RuleObject[]] = [
  [object, new Quota(), new Implementing()],
  [rule, new Email(), new Typed()],
];

class Plain extends Base {
  passes = (_field: string, value: unknown) => value === 1;
}
export const mixed: Verdict[] = [
  ...[new Email(), new Max(3), new Required(), new Plain()].map((one) => one.passes('a', 1)),
  ...[rule, new Email(), new Plain()].map((one) => one.passes('a', 1, {}, context)),
];
export class Not extends Base {
  async passes(...all: Parameters<Rule['passes']>): Promise<boolean> {
    return !(await rule.passes(...all));
  }
}
export class Borrowing extends Base {
  passes: Rule['passes'] = (field, value) => field.length === value;
}
export const detached: (field: string, value: unknown, data: unknown, given: RuleContext) => Verdict = rule.passes;

// A spy, typed as Sinon and Jest type theirs
interface Spy<Given extends unknown[], Result> {
  (...all: Given): Result;
  returns(result: Result): this;
  readonly results: Result[];
}
declare function spyOn<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
): Owner[Key] extends (...all: infer Given) => infer Result ? Spy<Given, Result> : never;
declare function spy<Given extends unknown[], Result>(original: (...all: Given) => Result): Spy<Given, Result>;
typeOf(spyOn(rule, 'passes').returns(true).results).is<Verdict[]>();
typeOf(spy(object.passes)('a', 1, {}, context)).is<Verdict>();
rule.passes = spyOn(rule, 'passes');
object.passes = spy(() => true);
