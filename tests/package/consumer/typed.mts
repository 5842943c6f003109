import { Rule, Schema, type Infer, type Rules } from 'rulebag';
import type { Lookup } from 'rulebag/database';
import type { Predicate } from 'rulebag/functional';
import type { RequestOptions } from 'rulebag/http';
import de from 'rulebag/locales/de';

export type Others = [Lookup, Predicate, RequestOptions];

// Its declaration must be writable with public names alone.
export const emptyOutput = <Own extends Rules>(schema: Schema<Own>) => schema.validateOrFail({});

class Even extends Rule {
  passes(_field: string, value: unknown): boolean {
    return Number(value) % 2 === 0;
  }
  message(field: string): string {
    return `${field} must be even`;
  }
}

const schema = new Schema({ code: ['required', 'integer', new Even()] }, { locale: de });
const { code }: Infer<typeof schema> = schema.validateOrFail({ code: '4' });
// @ts-expect-error The type must not be so loose that anything fits.
export const text: string = code;
console.log(code * 2, schema.check({}).first());
