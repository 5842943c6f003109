import { expect } from 'chai';
import { Enum, Kernel, Password } from '../../src';
import { de } from '../../src/messages/locales/de';
import { en } from '../../src/messages/locales/en';
import { es } from '../../src/messages/locales/es';
import { fr } from '../../src/messages/locales/fr';
import { ptBR } from '../../src/messages/locales/pt-BR';
import { errorsOf, messagesFor } from '../support/run';

describe('messages', () => {
  const firstOf = (data, rules, options?) => Object.values(errorsOf(data, rules, options))[0][0];

  it('are looked up by path, wildcard, rule, locale and then English', () => {
    const messages: Record<string, string> = {
      'rows.0.n.min': 'exact',
      'rows.*.n.min': 'wildcard',
      'min.numeric': 'kind',
      min: 'rule',
    };
    const find = (locale?) =>
      firstOf({ rows: [{ n: 1 }] }, { 'rows.*.n': 'min:2' }, { messages: { ...messages }, locale });
    for (const [key, expected] of Object.entries(messages)) {
      expect(find(de)).to.equal(expected);
      delete messages[key];
    }
    expect([find(de), find({})]).to.deep.equal(['rows.0.n muss mindestens 2 sein', 'rows.0.n must be at least 2']);
  });

  it('are found under the name that was written, and under its synonym', () => {
    for (const key of ['x.length', 'x.size', 'size.string'])
      expect(messagesFor('a', 'length:2', { messages: { [key]: 'm' } })).to.deep.equal(['m']);
    expect(messagesFor(undefined, 'exists', { locale: de })).to.deep.equal(['x ist erforderlich']);
    expect(messagesFor('a', 'digits', { messages: { digits: 'm' } })).to.deep.equal(['m']);
  });

  it('fill every kind of placeholder', () => {
    const messages = {
      max: ':attribute :Attribute :ATTRIBUTE {{attribute}} {{ max }} :input :index :position :second-position :third-index :nope {{maxx}} 10:30',
    };
    expect(
      firstOf({ a: [[], ['ok', 'long']] }, { 'a.*.*': 'max:2' }, { messages, aliases: { 'a.*.*': 'élan :position' } }),
    ).to.equal('élan 2 Élan 2 ÉLAN 2 élan 2 2 long 1 2 2 :third-index :nope {{maxx}} 10:30');
  });

  it('may be functions of the label and the parameters, in any catalogue', () => {
    const max = ({ label, params }) => `${label} > ${params.max} :max`;
    for (const options of [
      { messages: { 'x.max': max } },
      { locale: { max: { string: max } } },
      { kernel: new Kernel().messages({ max }) },
    ]) {
      expect(messagesFor('abc', 'max:2', { ...options, aliases: { x: 'X' } })).to.deep.equal(['X > 2 :max']);
    }
  });

  it('choose plurals by the rules of their language', () => {
    expect([[], '', 5].flatMap((value) => messagesFor(value, value === 5 ? 'decimal:1' : 'min:1'))).to.deep.equal([
      'x must have at least 1 item',
      'x must be at least 1 character',
      'x must have 1 decimal place',
    ]);
    const polish = { $language: 'pl', min: '{min, plural, one {# znak} few {# znaki} other {:min znaków}}' };
    expect([1, 3, 5, 22].flatMap((min) => messagesFor('', `min:${min}`, { locale: polish }))).to.deep.equal([
      '1 znak',
      '3 znaki',
      '5 znaków',
      '22 znaki',
    ]);
    expect(messagesFor('a', 'max:0', { locale: { $language: 'fr' } })).to.deep.equal([
      'x must be at most 0 characters',
    ]);
  });

  it('leave submitted text as it is', () => {
    const messages = { email: ':attribute = :input' };
    expect(firstOf({ m: { ':input $&': ':attribute $1 {{attribute}}' } }, { 'm.*': 'email' }, { messages })).to.equal(
      'm.:input $& = :attribute $1 {{attribute}}',
    );
  });

  it('show any input without calling it', () => {
    const inputs = [[1, [2], null], { toString: 1 }, new Date(0), new Date(NaN), Symbol('s'), 10n, undefined];
    expect(
      inputs.map((input) => messagesFor(input, 'accepted', { messages: { accepted: ':input' } })[0]),
    ).to.deep.equal([
      '1, [Array], null',
      '[Object]',
      '1970-01-01T00:00:00.000Z',
      'Invalid Date',
      'Symbol(s)',
      '10',
      '',
    ]);
  });

  it('show the alias of another field', () => {
    const aliases = { 'rows.*.kind': 'Kind', a: 'A', list: 'List', $: 'Everything' };
    expect(firstOf({ rows: [{ kind: 'b' }] }, { 'rows.*.x': 'required_if:rows.*.kind,a,b' }, { aliases })).to.equal(
      'rows.0.x is required when Kind is b',
    );
    expect(firstOf({ a: 1 }, { x: 'required_with:a,b' }, { aliases })).to.equal('x is required when A / b is present');
    expect(firstOf({ x: 1 }, { x: 'in_array:list.*' }, { aliases })).to.equal('x must be one of the values in List');
    expect(firstOf({ x: 1 }, { x: 'gt:a' }, { aliases })).to.equal('x must be greater than A');
    expect(firstOf(1, 'string', { aliases })).to.equal('Everything must be a string');
  });

  it('name the cause of a near miss', () => {
    const nearMisses = [
      ['1,5', 'numeric', 'a dot'],
      ['1.234,50', 'decimal:2', 'a dot'],
      ['1,000', 'integer', 'no commas'],
      ['9007199254740993', 'integer', 'too large'],
      ['5', 'number', 'not text'],
      ['06/05/2024', 'date', 'ambiguous'],
      ['6.5.24', 'after:today', 'ambiguous'],
      ['example.com', 'url', 'https://'],
      ['//example.com/a', 'url:ftp', 'ftp://'],
      [['a'], 'email', 'not a list'],
      [['a'], 'in:a', 'not a list'],
      [{ a: 1 }, 'max:3', 'not an object'],
      [true, 'max:3', 'not true or false'],
      [new Uint8Array(0), 'mimes:csv', 'an empty file'],
      ['x', 'array:a', 'an object'],
      [{ b: 1 }, 'array:a', 'the keys a'],
    ];
    for (const [value, rule, cause] of nearMisses)
      expect(messagesFor(value, rule).join(), String(rule)).to.include(cause);
    expect(messagesFor('kim@example.com', 'url')).to.deep.equal(['x must be a valid URL']);
    expect(messagesFor('1,5', 'numeric', { messages: { numeric: 'mine' } })).to.deep.equal(['mine']);
  });
});

describe('locales', () => {
  it('count by the rules of their own language', () => {
    const counts = (locale) =>
      ['max:0', 'between:0,1', 'size:2'].map(
        (rule) => /\d [^\d]+$/.exec(messagesFor([1, 2, 3], rule, { locale })[0])![0],
      );
    expect([en, de, es, fr, ptBR].map(counts)).to.deep.equal([
      ['0 items', '1 item', '2 items'],
      ['0 Einträge haben', '1 Eintrag haben', '2 Einträge haben'],
      ['0 elementos', '1 elemento', '2 elementos'],
      ['0 élément', '1 élément', '2 éléments'],
      ['0 item', '1 item', '2 itens'],
    ]);
  });

  it('English has no full stops', () => {
    expect(Object.values(en).filter((text) => text.endsWith('.'))).to.deep.equal([]);
  });

  it('may be flat files with glued suffixes, pipes and keys that are not ours', () => {
    const locale = {
      'between.string': ':Attributeak :minetik :maxra | :Attribute-(e)k',
      in: ':attributeren :valuesetan',
      numeric: ':Attribute zenbakia',
      password: 'Wrong password',
      'password.numbers': ':Attribute 0-9',
      'A sentence. With dots.': 'unused',
    };
    const say = (value, rule) => messagesFor(value, rule, { locale })[0];
    expect(say('a', 'between:2,3')).to.equal('Xak 2etik 3ra | X-(e)k');
    expect(say('z', 'in:a,b')).to.equal('xren a, betan');
    expect([say('1,5', 'numeric'), say('a', 'number'), say('abcdefgh', new Password().numbers())]).to.deep.equal([
      'X zenbakia',
      'X zenbakia',
      'X 0-9',
    ]);
    expect(say('a', 'email')).to.equal('x must be a valid email address');
  });

  it('name the values of a field in :values', () => {
    const locale = { ...de, values: { 'rows.*.pay': { cc: 'Karte', 1: 'Bar' } } };
    const say = (rule) => errorsOf({ rows: [{ pay: 'x' }] }, { 'rows.*.pay': rule }, { locale })['rows.0.pay'][0];
    for (const rule of ['in:cc,1,bank', 'starts_with:cc,1,bank', new Enum(['cc', 1, 'bank'])])
      expect(say(rule)).to.match(/: Karte, Bar, bank$/);
  });

  it('never call an object an array, though Laravel’s files have no word for one', () => {
    const locale = { array: ':attribute muss ein Array sein', not_in: ':attribute ist ungültig' };
    expect(messagesFor([], 'object', { locale })).to.deep.equal(['x ist ungültig']);
  });

  it('may be nested files with custom messages, attributes and values', () => {
    const locale = {
      min: { string: ':attribute: :min+' },
      required_if: ':other = :value',
      custom: { 'rows.*.n': { required: 'Which :attribute?' } },
      attributes: { name: 'Nom', 'rows.*.n': 'nombre' },
      values: { pay: { cc: 'carte' } },
      empty: [],
    };
    const rules = { name: 'min:2', 'rows.*.n': 'required', card: 'required_if:pay,cc' };
    const expected = { name: ['Nom: 2+'], 'rows.0.n': ['Which nombre?'], card: ['pay = carte'] };
    for (const given of [locale, { default: locale }]) {
      expect(errorsOf({ name: 'a', rows: [{}], pay: 'cc' }, rules, { locale: given })).to.deep.equal(expected);
    }
    expect(errorsOf(1, 'string', { locale: fr })).to.deep.equal({ $: ['valeur doit être du texte'] });
  });
});
