// For files that are compiled, never run: a line holds only if the inferred type is exactly the one written.
import type { Infer, InferInput, Rules } from '../../src';

export type Same<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;

interface Claim<Actual> {
  is<Expected>(...proof: Same<Actual, Expected> extends true ? [] : [actual: Actual, never]): void;
}

export declare function typeOf<Actual>(value: Actual): Claim<Actual>;
export declare function output<const Own extends Rules>(rules: Own): Claim<Infer<Own>>;
export declare function input<const Own extends Rules>(rules: Own): Claim<InferInput<Own>>;
