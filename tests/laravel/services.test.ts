import { expect } from 'chai';
import { Kernel, Schema } from '../../src';
import { Can, CurrentPassword, laravel } from '../../src/integrations/laravel';
import { de } from '../../src/messages/locales/de';
import { en } from '../../src/messages/locales/en';
import { es } from '../../src/messages/locales/es';
import { fr } from '../../src/messages/locales/fr';
import { ptBR } from '../../src/messages/locales/pt-BR';
import { formOf, rejectionOf } from '../support/run';

describe('current_password and can', () => {
  const kernel = new Kernel().use(laravel);
  const say = async (value, rule, context, options?) =>
    (await kernel.checkAsync({ x: value }, { x: rule }, { context, ...options })).toFlatArray();

  it('current_password asks the service about text, with the guard', async () => {
    const asked: unknown[] = [];
    const currentPassword = async (password, guard) => (asked.push([password, guard]), password === ' secret');
    for (const compile of [false, true]) {
      asked.length = 0;
      const check = (value, rule = 'current_password') => say(value, rule, { currentPassword }, { compile });
      expect(await check(' secret', 'current_password:api')).to.deep.equal([]);
      expect(await check(undefined)).to.deep.equal([]);
      for (const value of ['', [' secret'], null, 1])
        expect(await check(value)).to.deep.equal(['x is not your current password']);
      expect(await check('far too long', 'max:3|currentPassword')).to.have.length(1);
      expect(asked).to.deep.equal([
        [' secret', 'api'],
        ['', undefined],
      ]);
    }
  });

  it('can asks the service about each value as it will come out', async () => {
    const asked: unknown[] = [];
    const can = (ability, value, parameters, { services, field }) => {
      asked.push([ability, value, parameters, field]);
      return value === services.ownId;
    };
    const own = new Kernel().use(laravel).context({ can: () => can });
    const errors = await own.checkAsync(
      formOf(['ids[]', '1'], ['ids[]', '2'], ['ids[]', 'x']),
      { 'ids.*': 'integer|can:update,App\\Models\\Post' },
      { context: { ownId: 1 } },
    );
    expect(errors.violations().map(({ field, code }) => `${field} ${code}`)).to.eql(['ids.1 can', 'ids.2 integer']);
    expect(asked).to.deep.equal([
      ['update', 1, ['App\\Models\\Post'], 'ids.0'],
      ['update', 2, ['App\\Models\\Post'], 'ids.1'],
    ]);
  });

  it('pass on true alone', async () => {
    for (const [rule, name] of Object.entries({ 'can:edit': 'can', current_password: 'currentPassword' })) {
      for (const answer of [false, null, undefined])
        expect(await say('a', rule, { [name]: () => answer })).to.have.length(1);
      for (const answer of [{ allowed: false }, 'hash', 1])
        expect((await rejectionOf(say('a', rule, { [name]: () => answer }))).message).to.include('true or false');
      expect((await rejectionOf(say('a', rule, {}))).message).to.include(`{ context: { ${name} } }`);
      const outage = new Error('down');
      expect(await rejectionOf(say('a', rule, { [name]: () => Promise.reject(outage) }))).to.equal(outage);
    }
  });

  it('are classes too, with a message of their own in each locale', async () => {
    const schema = new Schema({ a: new Can('edit'), b: new CurrentPassword() });
    const context = { can: () => false, currentPassword: () => false };
    for (const locale of [en, de, es, fr, ptBR]) {
      expect((await schema.checkAsync({ a: 1, b: 'x' }, { context, locale })).toFlatArray()).to.deep.equal([
        locale.can!.replace(':attribute', 'a'),
        locale.current_password!.replace(':attribute', 'b'),
      ]);
    }
  });
});
