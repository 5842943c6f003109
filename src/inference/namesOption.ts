import type { RuleDefinition, RuleDefinitions } from '../authoring/RuleDefinition';
import type { Definitions, MergedTables } from './kernel';
import type { BuiltIn, GotOthers } from './names';

// What the option `names` adds to a table of names. `Given` is the type of the option, or `undefined` without it.
//
// The compiler checks a call once before it looks at inline functions, and infers nothing from an object that holds one.
// It does infer the object's keys. So for that first check `Given` may be a union of names.

/** What `Given` may be. */
export type GivenNames = RuleDefinitions | string | undefined;

type ByName<Name extends string> = { readonly [One in Name]: RuleDefinition };

/** The option, in a form that infers `Given`. */
export interface NamesOption<Given> {
  /** Rule classes or factories, by the names that rule strings may call them; they win over the built-in names. */
  readonly names?: Exclude<Given, string> | ByName<Given & string> | RuleDefinitions | undefined;
}

type IsBuiltIn<Name, Definition> = Name extends keyof BuiltIn
  ? [Definition, BuiltIn[Name]] extends [BuiltIn[Name], Definition]
    ? true
    : false
  : false;

/** A built-in class under its own name gets no entry, so that its arguments are read as usual, as in `in:a,b`. */
type Entries<Given, Names, Table = Definitions<Given, Names>> = {
  [Name in keyof Table]: IsBuiltIn<Name, Given[Name & keyof Given]> extends true ? undefined : Table[Name];
};

/** The table of names once the option is laid over it. */
export type WithNames<Names, Given> = [Given] extends [undefined]
  ? Names
  : [Given] extends [string]
    ? MergedTables<Names, Record<GotOthers, true> & Definitions<ByName<Given>, Names>>
    : string extends keyof Exclude<Given, string | undefined>
      ? unknown extends Names
        ? unknown
        : MergedTables<Names, Record<GotOthers, true>>
      : MergedTables<Names, Entries<Exclude<Given, string | undefined>, Names>>;
