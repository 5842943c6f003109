import { Rule, Schema, Validator } from 'rulebag';
import Validatorjs from 'validatorjs';
import * as v from 'valibot';
import * as z from 'zod';
import { viaJson, withMistakes } from '../orders.js';
import * as run from './contenders.js';

const makeSignup = (seed) => ({
  ...(seed % 2 ? { type: 'company', vat: `DE${seed}` } : { type: 'person' }),
  code: `PROMO${seed}`,
  password: `correct horse ${seed}`,
  password_confirmation: `correct horse ${seed}`,
  least: seed % 9,
  most: 10 + seed,
});

const plainRules = () => ({
  type: 'required|in:person,company',
  vat: 'string',
  code: 'required|string|max:20',
  password: 'required|string|min:8',
  password_confirmation: 'required|string',
  least: 'required|integer',
  most: 'required|integer',
});

const zodFields = {
  type: z.enum(['person', 'company']),
  vat: z.string().optional(),
  code: z.string().min(1).max(20),
  password: z.string().min(8),
  password_confirmation: z.string().min(1),
  least: z.number().int(),
  most: z.number().int(),
};

const valibotFields = {
  type: v.picklist(['person', 'company']),
  vat: v.optional(v.string()),
  code: v.pipe(v.string(), v.minLength(1), v.maxLength(20)),
  password: v.pipe(v.string(), v.minLength(8)),
  password_confirmation: v.pipe(v.string(), v.minLength(1)),
  least: v.pipe(v.number(), v.integer()),
  most: v.pipe(v.number(), v.integer()),
};

const isSignup = ({ type, vat, code, password, password_confirmation: twin, least, most }) =>
  (type === 'person' || type === 'company') &&
  (vat === undefined || typeof vat === 'string') &&
  typeof code === 'string' &&
  code.length > 0 &&
  code.length <= 20 &&
  typeof password === 'string' &&
  password.length >= 8 &&
  typeof twin === 'string' &&
  Number.isInteger(least) &&
  Number.isInteger(most);

const signups = (mistakes) => ({
  inputs: Array.from({ length: 64 }, (_, seed) => viaJson(makeSignup(seed))),
  mistakes: 0,
  refused: mistakes.map((mistake) => viaJson(withMistakes(makeSignup(1), [mistake]))),
});

/** Seven fields, three of which read another. */
export function relatedWorkload() {
  const hasVat = ({ type, vat }) => type !== 'company' || Boolean(vat);
  const isConfirmed = (signup) => signup.password === signup.password_confirmation;
  const isRange = ({ least, most }) => most >= least;
  const rules = {
    ...plainRules(),
    vat: 'required_if:type,company|string',
    password: 'required|string|min:8|confirmed',
    most: 'required|integer|gte:least',
  };
  const zodSchema = z.object(zodFields).refine(hasVat).refine(isConfirmed).refine(isRange);
  return {
    ...signups([(one) => delete one.vat, (one) => (one.password_confirmation = 'other'), (one) => (one.most = 0)]),
    contenders: {
      'hand-written': (data) => Number(!(isSignup(data) && hasVat(data) && isConfirmed(data) && isRange(data))),
      'rulebag check()': run.rulebagCheck(new Schema(rules)),
      'rulebag compile: false': run.rulebagCheck(new Schema(rules, { compile: false })),
      'Zod compiled': run.zodParse(z.compile(zodSchema)),
      Zod: run.zodParse(zodSchema),
      Valibot: run.valibotParse(
        v.pipe(v.object(valibotFields), v.check(hasVat), v.check(isConfirmed), v.check(isRange)),
      ),
    },
  };
}

const isUppercase = (text) => text === text.toUpperCase();

class Uppercase extends Rule {
  passes(_field, value) {
    return isUppercase(value);
  }

  message(field) {
    return `${field} must be uppercase`;
  }
}

/** The same seven fields, with a rule of the user's on one. */
export function ownRuleWorkload() {
  const withRule = (code) => {
    const rules = plainRules();
    rules.code = code;
    return rules;
  };
  const validate = (makeRules) => (data) => Number(new Validator(data).setRules(makeRules()).fails());
  const zodSchema = z.object({ ...zodFields, code: zodFields.code.refine(isUppercase) });
  Validatorjs.register('uppercase', isUppercase, 'The :attribute must be uppercase.');
  return {
    ...signups([(one) => (one.code = 'promo'), (one) => (one.password = 'short')]),
    contenders: {
      'hand-written': (data) => Number(!(isSignup(data) && isUppercase(data.code))),
      'rulebag check()': run.rulebagCheck(new Schema(withRule(['required|string|max:20', new Uppercase()]))),
      'rulebag new Validator()': validate(() => withRule('required|string|max:20|uppercase')),
      'rulebag new Validator(), a new Rule': validate(() => withRule(['required|string|max:20', new Uppercase()])),
      'rulebag new Validator(), a closure': validate(() =>
        withRule(['required|string|max:20', (value) => isUppercase(value)]),
      ),
      'Zod compiled': run.zodParse(z.compile(zodSchema)),
      Zod: run.zodParse(zodSchema),
      validatorjs: run.validatorjsCheck(() => withRule('required|string|max:20|uppercase')),
    },
  };
}
