import type { RuleContext, RuleFunction } from '../authoring/Rule';
import type { FieldRules } from '../authoring/ruleSets';
import type { FieldCompletions } from './completions';
import type { Infer } from './infer';
import type { NoKernel } from './names';
import type { DerivedRules, FieldTokens } from './readRules';
import type { KindsOf } from './tokens';
import type { Or } from './tools';

// Types the parameter of a function that is written among the rules. The compiler infers nothing from rules that hold
// such a function until it has that type, but it does infer a sketch of them, with `unknown` in the function's place.

/** What a sketch is inferred through. `transform()` finds the type of its value here too. */
export type Sketching<Sketch, Names> = {
  [Path in keyof Sketch]:
    Sketch[Path] | { [At in keyof Sketch[Path]]: Filled<Sketch[Path][At]> | Handing<Sketch, Path, At, Names> };
};

interface Handing<in out Sketch, in out Path extends keyof Sketch, in out At, in out Names> {
  readonly '~takes'?: ToTransform<Sketch, Path, At, Or<Names, NoKernel>>;
}

/** In a union, `unknown` would swallow the other members. */
type Filled<Place> = unknown extends Place ? never : Place;

type HasHole<Rules> = unknown extends Rules
  ? true
  : Rules extends readonly [unknown, ...unknown[]]
    ? unknown extends Rules[number]
      ? true
      : false
    : false;

/** Whether a sketch is of a map of fields, with a function in it. */
export type IsSketched<Sketch> = Sketch extends readonly unknown[] | { passes: unknown; message: unknown }
  ? false
  : string extends keyof Sketch
    ? false
    : true extends { [Path in keyof Sketch]: HasHole<Sketch[Path]> }[keyof Sketch]
      ? true
      : false;

/** The rules of a list that come before a place. */
type Before<List, At, Found extends unknown[] = []> = `${Found['length']}` extends At
  ? Found
  : List extends readonly [infer One, ...infer Later]
    ? Before<Later, At, [...Found, One]>
    : Found;

/** A list without its functions. */
type Plain<List> = { [At in keyof List]: unknown extends List[At] ? [] : List[At] };

/** Only a rule whose failure ends the field guarantees anything, and a function gets the value before any cast. */
type Guaranteed<Has> = 'opaque' extends Has
  ? unknown
  : 'string' extends Has
    ? string
    : 'number' extends Has
      ? number | ('strict' extends Has ? never : string)
      : 'boolean' | 'strict' extends Has
        ? boolean
        : 'list' | 'items' extends Has
          ? unknown[]
          : unknown;

/** Unknown where fields below have rules, or where an earlier place could hold another transform. */
type ToTransform<Sketch, Path extends keyof Sketch, At, Names> = [
  Extract<keyof Sketch, `${Path & string}.${string}`>,
] extends [never]
  ? unknown extends Before<Sketch[Path], At>[number]
    ? unknown
    : Present<Infer<DerivedRules<readonly ['filled', Plain<Sketch[Path]>], { names: Names; blanks: 'keep' }>>>
  : unknown;
type Present<Type> = unknown extends Type ? Type : Exclude<Type, undefined>;

type TypedRule<Value> = { rule(value: Value, context: RuleContext): ReturnType<RuleFunction> }['rule'];
type NoFunction = Exclude<FieldRules, (...all: never[]) => unknown>;

type SketchedItem<List, At extends keyof List, Names> = unknown extends List[At]
  ? NoFunction | TypedRule<Guaranteed<KindsOf<FieldTokens<Plain<Before<List, At>>, Names>>>>
  : SketchedRule<List[At], Names>;

/** The pattern in `FieldRules` would swallow the completions. */
type SketchedRule<Rules, Names> = Rules extends string
  ? Exclude<FieldRules, string> | FieldCompletions<Rules, Names>
  : FieldRules;

type SketchedList<List extends readonly unknown[], Names> = {
  readonly [At in keyof List]?: SketchedItem<List, At, Names>;
};

type SketchedField<Rules, Names> = Rules extends readonly [unknown, ...unknown[]]
  ? readonly [...SketchedList<Rules, Names>, ...FieldRules[]] | Exclude<FieldRules, readonly unknown[]>
  : SketchedRule<Rules, Names>;

/**
 * Rules in which the parameter of each function is typed by the rules before it. All of it is optional and open, since a
 * choice between two maps is sketched from one.
 */
export type Sketched<Sketch, Names> = {
  readonly [Path in keyof Sketch]?: SketchedField<Sketch[Path], Names>;
} & Readonly<Record<string, FieldRules | undefined>>;
