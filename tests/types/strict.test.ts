import { join } from 'node:path';
import { expect } from 'chai';
import { Schema } from '../../src';
import { formats } from '../../src/rules/formats';
import { ENTRY_PATHS, PAGES, readPage } from '../docs/pages';
import { ENTRIES, rulesIn } from '../docs/ruleReference';
import { examplesIn } from '../support/examples';
import { RULE_NAMES } from '../support/ruleNames';
import { typeCheck } from '../support/typeCheck';
import { CASES } from './conformance';
import { openEditor } from './editor';

const HEADER = `import { All, anyOf, Kernel, keys, Schema, Skipped, Validator, variant, when, type RuleMap, type ValidationPackage } from '../../src';
  import * as core from '../../src/core';
  import { laravel } from '../../src/integrations/laravel';
  const kernel = new Kernel().rules({ divisible_by: (_step) => () => true }).ruleAliases({ longest: 'string|max', like: 'regex' });
  declare const [text, count, anyKernel, anyPackage]: [string, number, Kernel, ValidationPackage];`;

function mistakeAtRunTime(rules) {
  try {
    new Schema(rules);
  } catch (error) {
    return (error as Error).message;
  }
}

describe('rulebag/strict', () => {
  const { errors } = openEditor(`import '../../src/inference/strict'; ${HEADER}`);
  const refusedOf = (lines) => errors(lines.join(';\n')).map(({ line, message }) => `${lines[line]}: ${message}`);
  const inSchema = (rules) => `new Schema(${JSON.stringify(rules)})`;

  // The compiler marks a property by its key, and an item or an argument itself.
  const MISTAKES = [
    ["new Schema({ a: 'string', b: 'required|emial' })", 'b', "There is no rule 'emial'. Did you mean 'email'?"],
    ["new Schema({ a: ['required', ['strng']] })", "'strng'", "There is no rule 'strng'. Did you mean 'string'?"],
    [
      "new Schema({ a: 'Requird', b: (value) => !!value })",
      'a',
      "There is no rule 'requird'. Did you mean 'required'?",
    ],
    ["new Schema({ a: 'require' })", 'a', "There is no rule 'require'. Did you mean 'required'?"],
    ["new Schema({ a: 'nulabel' })", 'a', "Did you mean 'nullable'?"],
    ["new Schema({ a: 'alphanumeric' })", 'a', "Did you mean 'alpha"],
    ["new Schema({ a: 'xyzzy' })", 'a', "There is no rule 'xyzzy'.\""],
    ["new Schema({ a: 'color' })", 'a', "There is no rule 'color'.\""],
    ["new Schema({ a: 'title' })", 'a', "There is no rule 'title'.\""],
    ["new Schema({ a: 'maximum:3' })", 'a', "Did you mean 'max'?"],
    ["new Schema({ a: 'required_when:a' })", 'a', "Did you mean 'required_w"],
    ["new Schema({ a: 'phone:DE' })", 'a', "Write import { Phone } from 'rulebag/phone'"],
    ["new Schema({ a: 'creditCard' })", 'a', "Write import { formats } from 'rulebag/formats'"],
    ["new Schema({ a: 'uper' }, { names: { upper: Skipped } })", 'a', "Did you mean 'upper'?"],
    ["kernel.make({ a: 'step' }, { names: { step: (_by) => () => true } })", 'a', "The rule 'step' needs an argument"],
    ["new Validator({}, { names: { upper: Skipped } }).setRules({ a: 'uper' })", 'a', "Did you mean 'upper'?"],
    [
      "new core.Validator({}, { names: { max: core.Max } }).setRules({ a: 'min:1' })",
      'a',
      "'min' is not in the option",
    ],
    ["new core.Validator({}, { names: { max: core.Max } }).setRules({ a: 'max' })", 'a', 'needs an argument'],
    ["new Schema({ a: keys('alpah') })", "'alpah'", "Did you mean 'alpha'?"],
    ["new Schema({ a: [keys('alpah')] }, { kernel })", "keys('alpah')", "Did you mean 'alpha'?"],
    ["new Schema({}).extend({ a: 'emial' }, { append: true })", 'a', "Did you mean 'email'?"],
    ["new Schema('integr')", "'integr'", "Did you mean 'integer'?"],
    ["new Schema({ a: 'all:emial' })", 'a', "Did you mean 'email'?"],
    ["new Schema({ a: 'regex:/a|b/|emial', b: text })", 'a', "Did you mean 'email'?"],
    ['new Schema({ a: `max:${count}|emial` })', 'a', "Did you mean 'email'?"],
    ["new Schema({ a: count ? 'email' : 'emial' })", 'a', "Did you mean 'email'?"],
    ["new Schema({ a: 'string|max' })", 'a', "The rule 'max' needs an argument after a colon."],
    ["new Schema({ a: 'between:1' })", 'a', "The rule 'between' needs 2 arguments"],
    ["new Schema({ a: 'required_if:a' })", 'a', "The rule 'required_if' needs a field and a value"],
    ["new Schema({ a: 'required:true' })", 'a', "The rule 'required' takes no arguments."],
    ["new Schema({ a: 'in:\"x|required' })", 'a', "A double quote after 'in' is never closed."],
    [
      "new Schema({ password: '', a: 'same:pasword' })",
      'a',
      "The rule 'same' names 'pasword', which has no rules. Did you mean 'password'?",
    ],
    [
      "new Schema({ 'rows.*.kind': '', 'rows.*.n': 'required_if:rows.*.knd,a' })",
      "'rows.*.n'",
      "Did you mean 'rows.*.kind'?",
    ],
    ["new Schema({ b: '', a: 'required_with:b,nothing' })", 'a', "names 'nothing', which has no rules."],
    ["new Schema({ a: ['string', when(true, 'emial')] })", "'emial'", "Did you mean 'email'?"],
    ["new Schema({ a: when((data) => data.b, 'email', 'min') })", "'min'", "The rule 'min' needs an argument"],
    ["new Schema({ a: when(true, ['emial', (value) => !!value]) })", "'emial'", "Did you mean 'email'?"],
    ["new Schema({ a: anyOf('integer', 'emial', 'list') })", "'emial'", "Did you mean 'email'?"],
    ["new Schema({ a: variant('kind', { x: { b: 'emial' } }) })", 'b', "Did you mean 'email'?"],
    [
      "new Schema(variant('kind', { x: { b: anyOf('int', [when(true, 'emial')]) } }))",
      "'emial'",
      "Did you mean 'email'?",
    ],
    [
      "kernel.check({}, { a: when(true, 'lnogest:3'), b: (value) => !!value })",
      "'lnogest:3'",
      "Did you mean 'longest'?",
    ],
    ["kernel.make({}).extend({ a: anyOf('divisible_by') })", "'divisible_by'", 'needs an argument'],
    ["new Validator({}, { kernel }).setRules({ a: when(true, 'longest') })", "'longest'", 'needs an argument'],
    // Where the inner call cannot know the names or the fields, the outer one reports.
    ["new Schema({ a: [when(true, 'emial')] }, { kernel })", "when(true, 'emial')", "Did you mean 'email'?"],
    ["const branch = when(true, 'emial'); new Schema({ a: [branch] })", 'branch', "Did you mean 'email'?"],
    ["new Schema({ a: anyOf('integer', { b: 'same:c' }) })", 'a', "names 'c', which has no rules."],
    ["new Schema({ a: new All('emial') })", 'a', "Did you mean 'email'?"],
    ["new Schema({ name: '' }).extend({ a: 'same:nmae' })", 'a', "Did you mean 'name'?"],
    ["const kept = { a: 'emial' } satisfies RuleMap; new Schema(kept)", 'kept', "Did you mean 'email'?"],
    ["new Validator({}).setRules({ a: 'emial' })", 'a', "Did you mean 'email'?"],
    [
      "new Validator({}).setRules({ name: '' }).setAliases({ nmae: 'N' })",
      'nmae',
      "This alias is for 'nmae', which has no rules. Did you mean 'name'?",
    ],
    [
      "new Schema({ name: '' }, { aliases: { name: 'N', age: 'A' } })",
      'age',
      "This alias is for 'age', which has no rules.",
    ],
    ["kernel.make({ a: 'divisble_by:2' }).check({})", 'a', "Did you mean 'divisible_by'?"],
    ["kernel.passes({}, { a: 'divisible_by' })", 'a', "The rule 'divisible_by' needs an argument"],
    ["kernel.validateOrFail({}, { a: 'longest' })", 'a', "The rule 'max' needs an argument"],
    ["new Schema({ a: 'longest:3' })", 'a', "There is no rule 'longest'."],
    ["new Schema({ a: 'lnogest:3' }, { kernel })", 'a', "Did you mean 'longest'?"],
    ["new Kernel().use(laravel).make({ a: 'curent_password' })", 'a', "Did you mean 'current_password'?"],
    ["new Kernel().make({ a: 'emial' })", 'a', "Did you mean 'email'?"],
    ["anyKernel.make({ a: 'max' })", 'a', "The rule 'max' needs an argument"],
  ];

  it('puts one sentence on each mistake', () => {
    const found = errors(MISTAKES.map(([code]) => code).join(';\n'));
    MISTAKES.forEach(([code, on, sentence], at) => {
      const own = found.filter(({ line }) => line === at);
      expect(
        own.map((one) => one.on),
        code,
      ).to.deep.equal([on]);
      expect(own[0].message, code).to.include(sentence).and.not.include('overload');
    });
  });

  it('names the import for each format', () => {
    const found = errors(
      Object.keys(formats)
        .map((x) => inSchema({ x }))
        .join(';\n'),
    );
    expect(found.filter(({ message }) => message.includes("'rulebag/formats'"))).to.have.length(
      Object.keys(formats).length,
    );
  });

  it('is off until it is imported', () => {
    expect(openEditor(HEADER).errors(MISTAKES.map(([code]) => code).join(';\n'))).to.deep.equal([]);
  });

  it('takes what is not a literal, and names that it cannot know', () => {
    expect(
      refusedOf([
        'new Schema({ a: text, b: [text], c: `${text}|${text}`, d: `required_${text}:a`, e: text.split("|") })',
        'new Schema({ a: `between:${text}`, b: `same:${text}`, c: `required_if:${text}`, d: `regex:${text}|string` })',
        'new Schema({ a: `regex:/${text}|b/|max:${count}`, b: `in:"${text}|x",${count}|required` })',
        "new Schema({ [text]: 'required', a: 'same:b' }, { aliases: { c: 'C' } })",
        "new Schema({ a: '' }, { aliases: { [text]: 'C' } })",
        "new Validator({}).setAliases({ a: 'A' })",
        "anyKernel.make({ a: 'emial' }).extend({ b: 'own' })",
        "anyKernel.ruleAliases({ b: 'email' }).make({ a: 'own' })",
        "kernel.use(anyPackage).make({ a: 'own' })",
        "kernel.ruleAliases({ [text]: 'email' }).make({ a: 'own' })",
        "new Kernel().make({ a: 'given_by_a_statement' })",
        "kernel.make({ a: 'DivisibleBy:3|longest:3|like:/a|b/' })",
        "new Kernel().use(laravel).make({ a: 'array|current_password|exists|image' })",
      ]),
    ).to.deep.equal([]);
  });

  it('takes the names of a kernel inside a branch', () => {
    expect(
      refusedOf([
        "const own = new Kernel().ruleAliases({ emails: 'list', max: 'string' })",
        "own.make({ a: when(true, 'emails', 'max'), b: anyOf('emails', variant('kind', { x: { c: 'max' } })) })",
        "new Schema({ a: when(true, 'emails|max'), b: (value) => !!value }, { kernel: own })",
        "new Validator({}, { kernel: own }).setRules(anyOf('emails'))",
        "own.make({}).extend({ a: when(true, 'emails') })",
        "new Schema({ a: new Schema(when(true, 'emails'), { kernel: own }), b: own.make({ c: anyOf('emails') }) })",
        "const branch = when(true, 'emails'); own.make({ branch })",
        "anyKernel.make({ a: when(true, 'emial') })",
        "const any = <Names,>(one: Kernel<Names>) => one.check({}, { a: when(true, 'email'), b: anyOf('int') })",
      ]),
    ).to.deep.equal([]);
  });

  it('finds the fields that rules name', () => {
    expect(
      refusedOf([
        "new Schema({ a: 'confirmed', b: 'same:a_confirmation' }, { aliases: { a_confirmation: 'Again' } })",
        "new Schema({ 'rows.*.n': '', a: 'same:rows.0.n|in_array:rows.*.n|required_with:rows' }, { aliases: { 'rows.1.n': 'N', '*': 'Any' } })",
        "new Schema({ tags: 'array', a: 'in_array:tags.*', 'v1\\\\.0': '', b: 'same: v1\\\\.0' })",
        "new Schema({ at: new Schema({ city: '' }), a: 'same:at.city' })",
        "new Schema({ a: '', b: '' }).omit('a').extend({ c: 'same:a' })",
        "new Schema({ p: variant('kind', { x: { a: '', b: 'same:a|required_if:kind,x|same:note' } }), 'p.note': '' })",
        "new Schema({ a: '', b: when(true, 'same:a') })",
      ]),
    ).to.deep.equal([]);
  });

  it('takes any spelling that run time takes', () => {
    const texts = [
      ' Required | STRING |',
      'notIn:a|AlphaDash',
      '\n  required|\n  email\n',
      'in:"a|b","c,d",5"|string',
      'in:"a""|b"',
      'starts_with:"|"',
      'default:""',
      'required:',
      'regex:/^(a|b)$/i|string',
      'regex:/[/|]x/',
      'regex:/a\\/|b/',
      'regex:/a\\\\/|string',
      'regex:#a|b#u',
      'regex:{a{2}|b}',
      'regex:(a(b)|c)',
      'regex:/"|x/',
      'NotRegex:/a|b/',
      'all:regex:/a|b/|list',
      'regex:/a/ |string',
      'image:no_svg',
      'url:mailto',
      'timezone:per_country,NO',
      'before:17:44',
      'date_format:H:i',
      'split:,',
      'gt:5',
      'after:unlisted',
      `in:${Array.from({ length: 1500 }, (_, at) => at)}`,
      `regex:/${Array.from({ length: 200 }, (_, at) => `[a-z]\\d${at}`).join('|')}/`,
    ];
    expect(texts.filter((x) => mistakeAtRunTime({ x }))).to.deep.equal([]);
    expect(refusedOf(texts.map((x) => inSchema({ x })))).to.deep.equal([]);
  });

  it('wants as many arguments as run time does', () => {
    const tried = RULE_NAMES.flatMap((name) => [name, `${name}:1`, `${name}:1,2`]).map((x) => ({ x, 1: '', 2: '' }));
    const refused = new Set(errors(tried.map(inSchema).join(';\n')).map(({ line }) => line));
    const differing = tried.filter((rules, at) => {
      const mistake = mistakeAtRunTime(rules);
      // Run time also judges what the arguments say.
      const isAboutCount =
        (!rules.x.includes(':') && !mistake?.includes('a rule beside it')) ||
        (!rules.x.startsWith('dimensions') && /no arguments|at least one value|got ""/.test(mistake ?? ''));
      return refused.has(at) ? !mistake : mistake && isAboutCount;
    });
    expect(differing.map(({ x }) => x)).to.deep.equal([]);
  });

  it('takes every set of rules in the conformance files', () => {
    const lines = [...new Set(CASES.map(({ rules }) => inSchema(rules)))];
    expect(lines).to.have.length.above(200);
    // Some name a field that they give no rules, and that alone is refused.
    const isUndeclared = ({ line, message }) => {
      const [, path] = /names '(.*?)', which has no rules/.exec(message) ?? [];
      return path !== undefined && !lines[line].includes(`"${path}":`);
    };
    expect(errors(lines.join(';\n')).filter((one) => !isUndeclared(one))).to.deep.equal([]);
  });

  it('takes the example of each rule in the reference', () => {
    const maps = ENTRIES.filter(({ names }) => names.length > 0).map(({ rules, fields }) => ({
      // A rule may name only fields that have rules.
      ...Object.fromEntries(fields.map((field) => [field, ''])),
      ...rulesIn(rules),
    }));
    expect(maps).to.have.length.above(100);
    expect(refusedOf(maps.map(inSchema))).to.deep.equal([]);
  });

  it('takes every example in the docs, but those that show a mistake', () => {
    const examples = PAGES.flatMap((page) => examplesIn(page, readPage(page))).filter(
      ({ printed }) => !printed.includes('there is no rule'),
    );
    const sources = Object.fromEntries(examples.map(({ name, source }) => [join(__dirname, `${name}.ts`), source]));
    const files = [...Object.keys(sources), ...ENTRY_PATHS['rulebag/strict']];
    expect(typeCheck(files, sources, { paths: ENTRY_PATHS }).complaints).to.equal('');
  });
});
