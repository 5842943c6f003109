import type { DeclaredCheck, DeclaringRule } from './DeclaredCheck';
import type { FieldTraits } from './traits';

/** Methods that have no say in the verdict or the output. */
const DESCRIBING = ['constructor', 'message', 'explain', 'keywords', 'toJsonSchema', 'verify'];
/** The optional methods of a `FullRule` that the engine calls while it validates. */
const HOOKS = ['accepts', 'prepare', 'prepareForm', 'cast', 'transform', 'measure', 'excludes'];

/** The methods that subclasses, or the object itself, define below the class that declared the check. */
export function methodsSinceDeclaration(rule: object): { name: string; isOverride: boolean }[] {
  const found = [];
  for (let own = rule; !Object.hasOwn(own, 'declaredCheck');) {
    const inherited = Object.getPrototypeOf(own) as object;
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(own))) {
      if (typeof member.value === 'function' || 'get' in member) found.push({ name, isOverride: name in inherited });
    }
    own = inherited;
  }
  return found;
}

/** What a rule declares, unless a subclass has changed the methods that the declaration speaks for. */
export function declaredCheckOf(rule: object | undefined, traits: FieldTraits): DeclaredCheck | undefined {
  if (typeof (rule as Partial<DeclaringRule> | undefined)?.declaredCheck !== 'function') return undefined;
  const changed = methodsSinceDeclaration(rule!).filter(({ name }) => !DESCRIBING.includes(name));
  if (changed.some(({ name, isOverride }) => isOverride || name === 'accepts')) return undefined;
  const check = (rule as DeclaringRule).declaredCheck(traits);
  // The verdict is as declared, but nothing is known of a hook that was added.
  const hasNewHook = changed.some(({ name }) => HOOKS.includes(name));
  return check && hasNewHook ? { ...check, contextFree: false, prepares: undefined, castsToNumber: false } : check;
}
